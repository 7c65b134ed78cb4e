package dev.pleat.internal;

/**
 * DEFLATE's symbols (RFC 1951, 3.2.5).
 *
 * <p>The literal/length alphabet, "litlen" for short, holds the 256 bytes, the end of a block and 29 ranges of match
 * lengths. The distance alphabet holds 30 ranges of distances. A range is a base plus some extra bits, which follow
 * the symbol's codeword as a plain number.
 */
public final class Alphabet {
    public static final int MIN_MATCH = 3;
    public static final int MAX_MATCH = 258;
    public static final int MAX_DISTANCE = 32768;

    public static final int END_OF_BLOCK = 256;
    public static final int FIRST_LENGTH_SYMBOL = 257;
    public static final int LITLEN_SYMBOLS = 286;
    public static final int DISTANCE_SYMBOLS = 30;

    /** The longest codeword of either alphabet, in bits. */
    public static final int MAX_CODE_LENGTH = 15;

    /** The longest match has a symbol of its own, outside the pattern of the others. */
    private static final int MAX_MATCH_SYMBOL = 285;

    private static final char[] LENGTH_SYMBOL = new char[MAX_MATCH + 1];

    static {
        for (int symbol = FIRST_LENGTH_SYMBOL; symbol < LITLEN_SYMBOLS; symbol++) {
            for (int extra = 0; extra < 1 << lengthExtraBits(symbol); extra++) {
                LENGTH_SYMBOL[lengthBase(symbol) + extra] = (char) symbol;
            }
        }
    }

    private Alphabet() {}

    public static int lengthSymbol(int length) {
        return LENGTH_SYMBOL[length];
    }

    /** After the first eight, the ranges of lengths double in size every four symbols. */
    public static int lengthExtraBits(int symbol) {
        return symbol == MAX_MATCH_SYMBOL ? 0 : Math.max(0, (symbol - FIRST_LENGTH_SYMBOL) / 4 - 1);
    }

    public static int lengthBase(int symbol) {
        if (symbol == MAX_MATCH_SYMBOL) {
            return MAX_MATCH;
        }
        int extraBits = lengthExtraBits(symbol);
        return MIN_MATCH + ((symbol - FIRST_LENGTH_SYMBOL - 4 * extraBits) << extraBits);
    }

    public static int distanceSymbol(int distance) {
        int extraBits = extraBitsOfDistance(distance);
        return 2 * extraBits + ((distance - 1) >>> extraBits);
    }

    /** The symbol tells the top two bits of {@code distance - 1}, and the rest are extra. */
    public static int extraBitsOfDistance(int distance) {
        return Integer.SIZE - 2 - Integer.numberOfLeadingZeros((distance - 1) | 2);
    }

    /** After the first four, the ranges of distances double in size every two symbols. */
    public static int distanceExtraBits(int symbol) {
        return Math.max(0, symbol / 2 - 1);
    }

    public static int distanceBase(int symbol) {
        int extraBits = distanceExtraBits(symbol);
        return 1 + ((symbol - 2 * extraBits) << extraBits);
    }
}
