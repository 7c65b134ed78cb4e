package dev.pleat.internal.lz77;

import java.util.Arrays;

/** How the match finders hash a position's first bytes, and size the tables that the hashes index. */
final class Hashes {
    /** 2^64 divided by the golden ratio, which spreads similar keys evenly over the product's top bits. */
    private static final long GOLDEN = 0x9E3779B97F4A7C15L;

    private static final int MIN_BITS = 8;

    private Hashes() {}

    /** The factor for keys of this many bytes. It is shifted, so that the bytes after the key fall off the product. */
    static long factor(int keyLength) {
        return GOLDEN << (Long.SIZE - keyLength * Byte.SIZE);
    }

    /** Two to four entries for each position, so that short data gets a table that is quick to clear. */
    static int bits(int positions, int maxBits) {
        int lengthBits = Integer.SIZE - Integer.numberOfLeadingZeros(Math.max(0, positions - 1));
        return Math.min(Math.max(lengthBits + 1, MIN_BITS), maxBits);
    }

    /** The same for the positions of a window that can be in reach at once. */
    static int bits(Window window, int maxBits) {
        return bits(Math.min(window.end(), window.maxDistance()), maxBits);
    }

    /** Returns {@code table}, or a larger one, with its first {@code size} entries set to {@code value}. */
    static char[] cleared(char[] table, int size, int value) {
        char[] cleared = table.length < size ? new char[size] : table;
        Arrays.fill(cleared, 0, size, (char) value);
        return cleared;
    }
}
