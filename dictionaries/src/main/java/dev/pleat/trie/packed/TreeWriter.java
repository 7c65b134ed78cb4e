package dev.pleat.trie.packed;

import dev.pleat.trie.packed.TreeShape.Branch;
import java.nio.ByteBuffer;
import java.util.List;

/** Writes what {@link PackedKeys} reads. */
final class TreeWriter implements TreeShape.Visitor {
    private final SortedKeys keys;
    private final Phrases codes;
    private final PhraseParser parser;
    private final BitSink tree = new BitSink();
    private char[] text = new char[64];

    private TreeWriter(SortedKeys keys, Phrases codes) {
        this.keys = keys;
        this.codes = codes;
        parser = PhraseTrainer.parserFor(codes);
    }

    /** Returns the pieces of a key set, to be joined in order. */
    static List<ByteBuffer> write(SortedKeys keys) {
        TreeWriter writer = new TreeWriter(keys, TreeSample.learn(keys));
        int root = TreeShape.visit(keys, writer);
        int longest = 0;
        for (int id = 0; id < keys.size(); id++) {
            longest = Math.max(longest, keys.length(id));
        }
        byte[] codes = writer.codes.toBytes();
        ByteBuffer tree = writer.tree.padded();
        BitSink header = new BitSink();
        for (int field : new int[] {keys.size(), longest, TreeShape.runKeys(keys), codes.length, tree.limit(), root}) {
            header.number(field);
        }
        return List.of(header.toBuffer(), ByteBuffer.wrap(codes), tree);
    }

    @Override
    public int run(int from, int to, int depth) {
        int place = tree.align();
        text(from, depth + 1, keys.length(from));
        for (int id = from + 1; id < to; id++) {
            int shared = keys.sharedWithPrevious(id) - depth;
            codes.sharedCode().write(Math.min(Phrases.LONG_SHARE, shared), tree);
            if (shared >= Phrases.LONG_SHARE) {
                tree.bits(shared, Phrases.LONG_SHARE_BITS);
            }
            text(id, keys.sharedWithPrevious(id), keys.length(id));
        }
        return place;
    }

    @Override
    public int node(int from, int labelStart, int labelEnd, boolean isKey, List<Branch> branches) {
        int place = tree.align();
        int count = branches.size();
        int endBytes = count == 0 ? 1 : bytesFor(branches.get(count - 1).end() - from);
        int distanceBytes = count == 0 ? 1 : bytesFor(place - branches.get(0).place());
        tree.bits(Node.header(count, isKey, labelEnd > labelStart, endBytes, distanceBytes), Character.SIZE);
        branches.forEach(branch -> tree.bits(branch.firstByte(), Byte.SIZE));
        branches.forEach(branch -> tree.bits(branch.end() - from, endBytes * Byte.SIZE));
        branches.forEach(branch -> tree.bits(place - branch.place(), distanceBytes * Byte.SIZE));
        if (labelEnd > labelStart) {
            text(from, labelStart, labelEnd);
        }
        return place;
    }

    private static int bytesFor(int positive) {
        return Integer.BYTES - Integer.numberOfLeadingZeros(positive) / Byte.SIZE;
    }

    private void text(int id, int from, int to) {
        int length = to - from;
        if (length >= text.length) {
            text = new char[Math.max(length + 1, 2 * text.length)];
        }
        byte[] page = keys.page(id);
        int start = keys.start(id) + from;
        for (int i = 0; i < length; i++) {
            text[i] = (char) Byte.toUnsignedInt(page[start + i]);
        }
        text[length] = Phrases.END;
        parser.parse(text, 0, length + 1);
        for (int offset = 0; offset <= length; offset += parser.length(parser.phraseAt(offset))) {
            codes.phraseCode().write(parser.phraseAt(offset), tree);
        }
    }
}
