package dev.pleat.internal.huffman;

import dev.pleat.internal.Words;

/** Finds the symbols that a block uses, which in a short block are few. A mask of them takes no branch and no store. */
public final class UsedSymbols {
    private UsedSymbols() {}

    /** Returns a bit for each positive count from {@code from} on: 64 of them, or as many as there are before {@code to}. */
    public static long mask(int[] counts, int from, int to) {
        long mask = 0;
        for (int symbol = Math.min(from + Long.SIZE, to) - 1; symbol >= from; symbol--) {
            mask = 2 * mask + (-counts[symbol] >>> 31);
        }
        return mask;
    }

    /** The same for positive codeword lengths. */
    static long mask(byte[] lengths, int from) {
        int to = Math.min(from + Long.SIZE, lengths.length);
        long mask = 0;
        int symbol = from;
        for (; symbol <= to - Long.BYTES; symbol += Long.BYTES) {
            mask |= Words.nonZeroBytes(Words.getLong(lengths, symbol)) << (symbol - from);
        }
        for (; symbol < to; symbol++) {
            mask |= (long) (-lengths[symbol] >>> 31) << (symbol - from);
        }
        return mask;
    }
}
