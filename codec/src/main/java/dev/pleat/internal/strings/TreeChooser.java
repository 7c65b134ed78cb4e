package dev.pleat.internal.strings;

/**
 * Picks the tree that suits a value. Rough prices make a shortlist. The trees on it then price the value's first bytes
 * side by side, and one that falls far behind drops out. The choice is part of the code, so every number here is fixed
 * for good.
 */
final class TreeChooser {
    private static final int BIT = 256;
    private static final int MAX_BYTES = 256;
    private static final int SHORTLIST = 3;
    private static final int MAX_LAG = 24 * BIT;

    private final int[] running = new int[ContextTree.MAX_TREES];
    private final int[] contexts = new int[ContextTree.MAX_TREES];
    private final int[] prices = new int[ContextTree.MAX_TREES];

    int choose(ContextTable[] trees, byte[] src, int from, int to) {
        int end = from + Math.min(to - from, MAX_BYTES);
        int count = makeShortlist(trees, src, from, end);
        int best = running[0];
        for (int in = from; in < end && count > 1; in++) {
            best = running[0];
            for (int i = 0; i < count; i++) {
                int tree = running[i];
                advance(trees[tree], tree, src[in] & 0xFF);
                best = prices[tree] < prices[best] ? tree : best;
            }
            int kept = 0;
            for (int i = 0; i < count; i++) {
                running[kept] = running[i];
                kept += prices[running[i]] <= prices[best] + MAX_LAG ? 1 : 0;
            }
            count = kept;
        }
        return best;
    }

    /** Puts the roughly cheapest trees in the running, cheapest first, and returns their number. */
    private int makeShortlist(ContextTable[] trees, byte[] src, int from, int to) {
        for (int tree = 0; tree < trees.length; tree++) {
            byte[] rough = trees[tree].roughPrices;
            int eighths = 0;
            for (int in = from; in < to; in++) {
                eighths += rough[src[in] & 0xFF] & 0xFF;
            }
            prices[tree] = eighths * (BIT / 8) - log(trees[tree].share);
            int place = tree;
            for (; place > 0 && prices[running[place - 1]] > prices[tree]; place--) {
                running[place] = running[place - 1];
            }
            running[place] = tree;
        }
        int count = Math.min(trees.length, SHORTLIST);
        for (int i = 0; i < count; i++) {
            int tree = running[i];
            contexts[tree] = trees[tree].start;
            prices[tree] = -log(trees[tree].share);
        }
        return count;
    }

    /** Takes the steps that {@link ContextCoder} would, and adds up their prices. */
    private void advance(ContextTable table, int tree, int value) {
        int hidden = 0;
        for (int context = contexts[tree]; ; ) {
            int row = table.rowFrom(context, value);
            boolean found = table.byteOf(row) == value;
            int taken = found ? row : table.escapeRow(context);
            prices[tree] += log(table.total(context) - hidden) - log(table.weight(taken));
            context = table.next(taken);
            if (found) {
                contexts[tree] = context;
                return;
            }
            hidden = table.hiddenBefore(taken);
        }
    }

    /** The binary logarithm in 256ths, drawn straight between the powers of two. */
    private static int log(int n) {
        int zeros = Integer.numberOfLeadingZeros(n);
        return (Integer.SIZE - 1 - zeros) * BIT + (n << zeros << 1 >>> (Integer.SIZE - Byte.SIZE));
    }
}
