package dev.pleat.trie.packed;

import java.util.Arrays;
import java.util.PriorityQueue;
import java.util.Queue;

/** Unpacks a {@link Crown} from checked nodes, the heaviest first, until its slots or the room for labels run out. */
final class CrownBuilder extends TextReader {
    private static final int MAX_SLOTS = 1 << 12;
    private static final int MAX_LABEL_BYTES = 1 << 15;
    private static final int BYTE_VALUES = 1 << Byte.SIZE;

    /** A node that has a slot, and whose children have none yet. */
    private record Open(int slot, Node node, int firstId, int count) implements Comparable<Open> {
        @Override
        public int compareTo(Open other) {
            return Integer.compare(other.count, count);
        }
    }

    private final long[] links;
    private final long[] targets;
    private final FreeSlots slots = new FreeSlots(Crown.ROOT + 1);
    private final BitSink labels = new BitSink();
    private final Queue<Open> open = new PriorityQueue<>();
    private final int[] branches = new int[BYTE_VALUES];
    private final int[] firstBytes = new int[BYTE_VALUES];

    private CrownBuilder(PackedKeys keys) {
        super(keys);
        // Any base plus any byte is a slot.
        links = new long[Math.min(MAX_SLOTS, keys.size() + BYTE_VALUES) + BYTE_VALUES];
        targets = new long[links.length];
        Arrays.fill(links, Crown.link(Crown.NOBODY, 0, 0));
    }

    static Crown build(PackedKeys keys) {
        CrownBuilder builder = new CrownBuilder(keys);
        builder.add(Crown.OUTSIDE, new Open(Crown.ROOT, Node.at(keys.tree, keys.root), 0, keys.size()));
        while (!builder.open.isEmpty() && builder.slots.end() < builder.links.length - BYTE_VALUES) {
            builder.addChildren(builder.open.remove());
        }
        return new Crown(builder.links, builder.targets, BitSink.toArray(builder.labels.padded()));
    }

    private void addChildren(Open parent) {
        Node node = parent.node();
        int count = 0;
        for (int branch = 0; branch < node.branches(); branch++) {
            if (node.keysIn(branch) > Math.max(keys.runKeys, keys.size() / MAX_SLOTS)) {
                branches[count] = branch;
                firstBytes[count++] = node.firstByte(branch);
            }
        }
        int base = slots.take(firstBytes, count);
        links[parent.slot()] = Crown.withBase(links[parent.slot()], base);
        for (int i = 0; i < count; i++) {
            Node child = Node.at(keys.tree, node.placeOf(branches[i]));
            int firstId = parent.firstId() + node.keysBefore(branches[i]);
            add(parent.slot(), new Open(base + firstBytes[i], child, firstId, node.keysIn(branches[i])));
        }
    }

    private void add(int parent, Open child) {
        int offset = labels.align();
        if (child.node().hasLabel() && !unpackLabel(child.node())) {
            return;
        }
        links[child.slot()] = Crown.link(parent, offset, labels.align() - offset);
        targets[child.slot()] = Crown.target(child.node().place(), child.firstId());
        open.add(child);
    }

    /** Returns whether there was room. */
    private boolean unpackLabel(Node node) {
        moveTo(node.labelPlace());
        while (labels.align() < MAX_LABEL_BYTES) {
            int phrase = nextPhrase();
            for (int i = 0; i < length(phrase); i++) {
                labels.bits(Byte.toUnsignedInt(keys.tables.text[offset(phrase) + i]), Byte.SIZE);
            }
            if (ends(phrase)) {
                return true;
            }
        }
        return false;
    }
}
