package dev.pleat.internal.huffman;

import dev.pleat.internal.Alphabet;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Finds the codeword lengths that code given symbol counts in the fewest bits, with no codeword over a limit.
 *
 * <p>Huffman's algorithm runs first, since its code is optimal and usually fits. The slower {@link PackageMerge} runs
 * only when it does not. The code is always complete, which some decoders insist on.
 */
public final class CodeBuilder {
    /** A leaf is its count above its symbol, so that a count must be below 2^22. */
    private static final int SYMBOL_BITS = 9;

    private static final int SYMBOL_MASK = (1 << SYMBOL_BITS) - 1;
    private static final int DIGIT_BITS = 8;
    private static final int DIGIT_MASK = (1 << DIGIT_BITS) - 1;
    private static final int MAX_SYMBOLS = Alphabet.LITLEN_SYMBOLS;

    private int[] leaves = new int[1 << SYMBOL_BITS];
    private int[] spare = new int[1 << SYMBOL_BITS];
    private final int[] digitStarts = new int[1 << DIGIT_BITS];
    private final int[] weights = new int[MAX_SYMBOLS + 1];
    private final int[] branchWeights = new int[MAX_SYMBOLS];
    private final int[] branchParents = new int[MAX_SYMBOLS];
    private final int[] leafParents = new int[MAX_SYMBOLS];
    private final int[] depths = new int[MAX_SYMBOLS];
    private @Nullable PackageMerge packageMerge;

    /**
     * Fills {@code lengths} for the symbols whose counts start at {@code counts[offset]}. Unused symbols get 0. Returns
     * the bits of all the counted codewords.
     */
    public int build(int[] counts, int offset, byte[] lengths, int maxLength) {
        Arrays.fill(lengths, (byte) 0);
        int used = 0;
        int allCountBits = 0;
        int[] found = leaves;
        for (int first = 0; first < lengths.length; first += Long.SIZE) {
            long mask = UsedSymbols.mask(counts, offset + first, offset + lengths.length);
            for (; mask != 0; mask &= mask - 1) {
                int symbol = first + Long.numberOfTrailingZeros(mask);
                int count = counts[offset + symbol];
                found[used++] = count << SYMBOL_BITS | symbol;
                allCountBits |= count;
            }
        }
        if (used < 2) {
            // One codeword alone would leave half of the code space empty.
            int symbol = used == 0 ? 0 : leaves[0] & SYMBOL_MASK;
            lengths[symbol] = 1;
            lengths[symbol == 0 ? 1 : 0] = 1;
            return allCountBits;
        }
        sortLeaves(used, allCountBits);
        for (int i = 0; i < used; i++) {
            weights[i] = leaves[i] >>> SYMBOL_BITS;
        }
        huffmanDepths(used);
        if (depths[0] > maxLength) {
            if (packageMerge == null) {
                packageMerge = new PackageMerge(MAX_SYMBOLS);
            }
            packageMerge.depths(weights, used, maxLength, depths);
        }
        int bits = 0;
        for (int i = 0; i < used; i++) {
            lengths[leaves[i] & SYMBOL_MASK] = (byte) depths[i];
            bits += weights[i] * depths[i];
        }
        return bits;
    }

    /** A radix sort by count. Small blocks have small counts, and so need one short pass. */
    private void sortLeaves(int used, int allCountBits) {
        int shift = SYMBOL_BITS;
        for (int rest = allCountBits; rest != 0; rest >>>= DIGIT_BITS, shift += DIGIT_BITS) {
            int[] from = leaves;
            int[] to = spare;
            int digits = (rest & DIGIT_MASK) + 1;
            Arrays.fill(digitStarts, 0, digits, 0);
            for (int i = 0; i < used; i++) {
                digitStarts[from[i] >>> shift & DIGIT_MASK]++;
            }
            for (int digit = 0, start = 0; digit < digits; digit++) {
                int size = digitStarts[digit];
                digitStarts[digit] = start;
                start += size;
            }
            for (int i = 0; i < used; i++) {
                to[digitStarts[from[i] >>> shift & DIGIT_MASK]++] = from[i];
            }
            leaves = to;
            spare = from;
        }
    }

    /**
     * Joins the two lightest nodes until one is left. Branches are made in order of weight, so the lightest node is at
     * the head of the leaves or of the branches, and no heap is needed. The first leaf ends up deepest.
     */
    private void huffmanDepths(int used) {
        int root = used - 2;
        int leaf = 0;
        int branch = 0;
        weights[used] = Integer.MAX_VALUE;
        for (int parent = 0; parent <= root; parent++) {
            branchWeights[parent] = Integer.MAX_VALUE;
            int weight = 0;
            for (int child = 0; child < 2; child++) {
                if (weights[leaf] <= branchWeights[branch]) {
                    weight += weights[leaf];
                    leafParents[leaf++] = parent;
                } else {
                    weight += branchWeights[branch];
                    branchParents[branch++] = parent;
                }
            }
            branchWeights[parent] = weight;
        }
        int[] branchDepths = branchWeights;
        branchDepths[root] = 0;
        for (int i = root - 1; i >= 0; i--) {
            branchDepths[i] = branchDepths[branchParents[i]] + 1;
        }
        for (int i = 0; i < used; i++) {
            depths[i] = branchDepths[leafParents[i]] + 1;
        }
    }
}
