package dev.pleat.internal.lz77;

import dev.pleat.internal.Alphabet;

/**
 * A literal or a match, in one int. Both have the same fields, so that they are coded without a branch.
 *
 * <pre>
 * bits 16..28  the distance's extra bits
 * bits  9..13  the distance's symbol plus one; 0 for a literal
 * bits  0..8   the litlen index: a byte, or 256 and up for the lengths from 3
 * </pre>
 */
public final class Token {
    public static final int LITLEN_INDEXES = 512;
    public static final int DISTANCE_INDEXES = 32;

    private static final int DISTANCE_SHIFT = 9;
    private static final int EXTRA_SHIFT = 16;

    private Token() {}

    public static int literal(byte value) {
        return value & 0xFF;
    }

    public static int match(int length, int distance) {
        int extra = (distance - 1) & ~(-1 << Alphabet.extraBitsOfDistance(distance));
        return indexOfLength(length)
                | indexOfDistanceSymbol(Alphabet.distanceSymbol(distance)) << DISTANCE_SHIFT
                | extra << EXTRA_SHIFT;
    }

    public static int indexOfLength(int length) {
        return 256 - Alphabet.MIN_MATCH + length;
    }

    public static int indexOfDistanceSymbol(int symbol) {
        return symbol + 1;
    }

    /** Looks up a table of {@link #LITLEN_INDEXES} entries. Masking by its length spares the bounds check. */
    public static int byLitlen(int[] table, int token) {
        return table[token & (table.length - 1)];
    }

    /** The same for a table of {@link #DISTANCE_INDEXES} entries. */
    public static int byDistance(int[] table, int token) {
        return table[token >>> DISTANCE_SHIFT & (table.length - 1)];
    }

    private static int litlenIndex(int token) {
        return token & (LITLEN_INDEXES - 1);
    }

    private static int distanceIndex(int token) {
        return token >>> DISTANCE_SHIFT & (DISTANCE_INDEXES - 1);
    }

    /** The bytes that a token stands for. */
    public static int length(int token) {
        return distanceIndex(token) == 0 ? 1 : litlenIndex(token) - indexOfLength(0);
    }

    /** Adds a token's symbols to a {@link Histogram} that starts at {@code offset}. */
    public static void count(int token, int[] counts, int offset) {
        if (distanceIndex(token) == 0) {
            counts[offset + token]++;
        } else {
            counts[offset + Alphabet.lengthSymbol(length(token))]++;
            counts[offset + Histogram.DISTANCES + distanceIndex(token) - 1]++;
        }
    }

    public static int distanceExtra(int token) {
        return token >>> EXTRA_SHIFT;
    }
}
