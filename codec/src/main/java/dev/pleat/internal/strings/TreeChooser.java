package dev.pleat.internal.strings;

import java.util.List;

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

    /** A model that learns within the value spends its time on that, and chooses sooner. */
    private static final int MAX_BYTES_IF_HASTY = 64;

    private static final int MAX_LAG_IF_HASTY = 7 * BIT;

    /** The rough prices of four trees share a word. Those of {@link #MAX_BYTES} bytes add up to less than 2^16. */
    private static final int LANES = Long.SIZE / Character.SIZE;

    private final int[] running = new int[SHORTLIST + 1];
    private final int[] contexts = new int[ContextTree.MAX_TREES];
    private final int[] prices = new int[ContextTree.MAX_TREES];

    /** For each four trees, and in that for each byte, a word of their rough prices. */
    static long[][] packRoughPrices(List<ContextTree> trees) {
        long[][] packed = new long[(trees.size() + LANES - 1) / LANES][256];
        for (int tree = 0; tree < trees.size(); tree++) {
            for (int value = 0; value < 256; value++) {
                long price = trees.get(tree).roughPrices[value] & 0xFF;
                packed[tree / LANES][value] |= price << (tree % LANES * Character.SIZE);
            }
        }
        return packed;
    }

    int choose(ContextTable[] trees, long[][] roughPrices, boolean isHasty, byte[] src, int from, int to) {
        int count = makeShortlist(trees, roughPrices, src, from, from + Math.min(to - from, MAX_BYTES));
        int end = from + Math.min(to - from, isHasty ? MAX_BYTES_IF_HASTY : MAX_BYTES);
        int maxLag = isHasty ? MAX_LAG_IF_HASTY : MAX_LAG;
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
                kept += prices[running[i]] <= prices[best] + maxLag ? 1 : 0;
            }
            count = kept;
        }
        return best;
    }

    /** Puts the roughly cheapest trees in the running, cheapest first, and returns their number. */
    private int makeShortlist(ContextTable[] trees, long[][] roughPrices, byte[] src, int from, int to) {
        long eighths = 0;
        for (int tree = 0; tree < trees.length; tree++, eighths >>>= Character.SIZE) {
            if (tree % LANES == 0) {
                eighths = sum(roughPrices[tree / LANES], src, from, to);
            }
            prices[tree] = (char) eighths * (BIT / 8) - log(trees[tree].share);
            int place = Math.min(tree, SHORTLIST);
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

    private static long sum(long[] prices, byte[] src, int from, int to) {
        long sum = 0;
        for (int in = from; in < to; in++) {
            sum += prices[src[in] & 0xFF];
        }
        return sum;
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
    static int log(int n) {
        int zeros = Integer.numberOfLeadingZeros(n);
        return (Integer.SIZE - 1 - zeros) * BIT + (n << zeros << 1 >>> (Integer.SIZE - Byte.SIZE));
    }
}
