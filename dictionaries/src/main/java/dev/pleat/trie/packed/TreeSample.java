package dev.pleat.trie.packed;

import dev.pleat.trie.packed.TreeShape.Branch;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/** Looks over all that a trie will have to code, and learns the codes from a sample of it. */
final class TreeSample implements TreeShape.Visitor {
    private static final int MAX_SAMPLE = 1 << 22;

    /** Of a longer text only the start is sampled, so that it cannot crowd the others out. */
    private static final int MAX_TEXT = 1 << 12;

    private final SortedKeys keys;
    private final StringBuilder sample = new StringBuilder();
    private final SplittableRandom dice = new SplittableRandom(0);
    private final boolean[] occurs = new boolean[Phrases.END + 1];
    private final long[] sharedCounts = new long[Phrases.LONG_SHARE + 1];
    private final double chance;
    private long allLength;

    private TreeSample(SortedKeys keys) {
        this.keys = keys;
        long length = 1;
        for (int id = 0; id < keys.size(); id++) {
            length += Math.min(MAX_TEXT, keys.length(id) - keys.sharedWithPrevious(id)) + 1;
        }
        chance = (double) MAX_SAMPLE / length;
        // A code needs two symbols.
        occurs[0] = true;
        occurs[Phrases.END] = true;
        sharedCounts[0] = 1;
        sharedCounts[1] = 1;
    }

    static Phrases learn(SortedKeys keys) {
        TreeSample seen = new TreeSample(keys);
        TreeShape.visit(keys, seen);
        List<String> alphabet = new ArrayList<>();
        for (char symbol = 0; symbol <= Phrases.END; symbol++) {
            if (seen.occurs[symbol]) {
                alphabet.add(String.valueOf(symbol));
            }
        }
        char[] sample = seen.sample.toString().toCharArray();
        PhraseTrainer trainer = new PhraseTrainer(sample, (seen.allLength + 1.0) / (sample.length + 1), alphabet);
        return new Phrases(trainer.phrases(), trainer.code(), PrefixCode.of(seen.sharedCounts));
    }

    @Override
    public int run(int from, int to, int depth) {
        text(from, depth + 1, keys.length(from));
        for (int id = from + 1; id < to; id++) {
            sharedCounts[Math.min(Phrases.LONG_SHARE, keys.sharedWithPrevious(id) - depth)]++;
            text(id, keys.sharedWithPrevious(id), keys.length(id));
        }
        return 0;
    }

    @Override
    public int node(int from, int labelStart, int labelEnd, boolean isKey, List<Branch> branches) {
        if (labelEnd > labelStart) {
            text(from, labelStart, labelEnd);
        }
        return 0;
    }

    private void text(int id, int from, int to) {
        byte[] page = keys.page(id);
        int start = keys.start(id);
        for (int i = from; i < to; i++) {
            occurs[Byte.toUnsignedInt(page[start + i])] = true;
        }
        allLength += to - from + 1;
        if (dice.nextDouble() < chance) {
            for (int i = from; i < Math.min(to, from + MAX_TEXT); i++) {
                sample.append((char) Byte.toUnsignedInt(page[start + i]));
            }
            sample.append(Phrases.END);
        }
    }
}
