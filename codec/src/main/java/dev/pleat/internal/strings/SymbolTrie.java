package dev.pleat.internal.strings;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Queue;
import java.util.stream.IntStream;

/**
 * Finds all symbols that start at each position of a value, in one backward pass. It is a trie of the reversed symbols
 * with Aho and Corasick's fallback links: where a node has no child for the next byte, the search goes on from the
 * longest part of what it has read that is a node too.
 *
 * <p>The nodes lie in a double array. A node's child for a byte is at its base plus that byte, if the node there names
 * it as its parent.
 */
final class SymbolTrie {
    static final int ROOT = 0;
    static final int NONE = -1;

    private static final int BASE = 0;
    private static final int PARENT = 1;
    private static final int FALLBACK = 2;
    private static final int SYMBOL = 3;
    private static final int FIELDS = 4;
    private static final int ALPHABET = 256;

    /** How far back a node with several children looks for gaps. It keeps building linear in time. */
    private static final int SEARCH_SPAN = 1024;

    /** For each symbol, the next shorter one that it starts with, or {@link #NONE}. */
    final int[] shorter;

    private int[] nodes = {};

    /** The symbols {@code sorted[from..to)}, which end with the same {@code depth} bytes. */
    private record Pending(int node, int depth, int from, int to) {}

    SymbolTrie(Codebook book) {
        byte[][] reversed = new byte[book.size()][];
        Arrays.setAll(reversed, index -> reverse(book.symbol(index)));
        int[] sorted = IntStream.range(0, book.size())
                .boxed()
                .sorted(Comparator.comparing(index -> reversed[index], Arrays::compareUnsigned))
                .mapToInt(Integer::intValue)
                .toArray();
        shorter = new int[book.size()];
        build(reversed, sorted);
    }

    /** The node after reading one more byte, which comes before those read so far. */
    int step(int node, byte value) {
        int[] all = nodes;
        // The root has every byte as a child, so this ends.
        for (int from = node; ; from = all[from + FALLBACK]) {
            int child = all[from + BASE] + (value & 0xFF) * FIELDS;
            if (all[child + PARENT] == from) {
                return child;
            }
        }
    }

    /** The longest symbol that starts at the byte last read. */
    int longest(int node) {
        return nodes[node + SYMBOL];
    }

    /** Goes breadth first, so that a node's fallback, which is nearer the root, is complete before it is needed. */
    private void build(byte[][] reversed, int[] sorted) {
        Slots slots = new Slots();
        Queue<Pending> queue = new ArrayDeque<>();
        growTo(0);
        nodes[ROOT + SYMBOL] = NONE;
        queue.add(new Pending(ROOT, 0, 0, sorted.length));
        int[] labels = new int[ALPHABET];
        int[] starts = new int[ALPHABET + 1];
        while (!queue.isEmpty()) {
            Pending at = queue.remove();
            int count = 0;
            for (int i = at.from; i < at.to; i++) {
                byte[] symbol = reversed[sorted[i]];
                if (symbol.length > at.depth && (count == 0 || labels[count - 1] != (symbol[at.depth] & 0xFF))) {
                    labels[count] = symbol[at.depth] & 0xFF;
                    starts[count++] = i;
                }
            }
            starts[count] = at.to;
            int base = count == 0 ? 0 : slots.take(labels, count);
            growTo(base);
            nodes[at.node + BASE] = base * FIELDS;
            for (int i = 0; i < count; i++) {
                int child = (base + labels[i]) * FIELDS;
                // Of two equal symbols the first has the lower index, and so the code that is no longer.
                int first = sorted[starts[i]];
                addChild(at.node, child, (byte) labels[i], reversed[first].length == at.depth + 1 ? first : NONE);
                queue.add(new Pending(child, at.depth + 1, starts[i], starts[i + 1]));
            }
        }
    }

    private void addChild(int parent, int child, byte label, int symbol) {
        int fallback = parent == ROOT ? ROOT : step(nodes[parent + FALLBACK], label);
        nodes[child + PARENT] = parent;
        nodes[child + FALLBACK] = fallback;
        nodes[child + SYMBOL] = symbol == NONE ? longest(fallback) : symbol;
        if (symbol != NONE) {
            shorter[symbol] = longest(fallback);
        }
    }

    private void growTo(int base) {
        int known = nodes.length;
        if ((base + ALPHABET) * FIELDS > known) {
            nodes = Arrays.copyOf(nodes, (base + base / 4 + ALPHABET) * FIELDS);
            Arrays.fill(nodes, known, nodes.length, NONE);
        }
    }

    private static byte[] reverse(byte[] symbol) {
        byte[] reversed = new byte[symbol.length];
        for (int i = 0; i < symbol.length; i++) {
            reversed[i] = symbol[symbol.length - 1 - i];
        }
        return reversed;
    }

    /** The places in the array. Those below {@code ALPHABET} are not handed out, so no base is negative. */
    private static final class Slots {
        private final BitSet taken = new BitSet();
        private int firstFree = ALPHABET;

        /** Returns a base that puts every label in a free place, and takes those places. */
        int take(int[] labels, int count) {
            firstFree = taken.nextClearBit(firstFree);
            int first = taken.nextClearBit(count == 1 ? firstFree : Math.max(firstFree, taken.length() - SEARCH_SPAN));
            while (!fits(first - labels[0], labels, count)) {
                first = taken.nextClearBit(first + 1);
            }
            int base = first - labels[0];
            for (int i = 0; i < count; i++) {
                taken.set(base + labels[i]);
            }
            return base;
        }

        private boolean fits(int base, int[] labels, int count) {
            for (int i = 1; i < count; i++) {
                if (taken.get(base + labels[i])) {
                    return false;
                }
            }
            return true;
        }
    }
}
