package dev.pleat.internal.lz77;

import dev.pleat.internal.Alphabet;

/** The layout of an {@code int[]} that counts symbols: the literal/length alphabet, then the distance alphabet. */
public final class Histogram {
    public static final int DISTANCES = Alphabet.LITLEN_SYMBOLS;
    public static final int SIZE = DISTANCES + Alphabet.DISTANCE_SYMBOLS;

    private Histogram() {}

    static void countMatch(int[] counts, int length, int distance) {
        counts[Alphabet.lengthSymbol(length)]++;
        counts[DISTANCES + Alphabet.distanceSymbol(distance)]++;
    }

    public static int extraBits(int symbol) {
        if (symbol >= DISTANCES) {
            return Alphabet.distanceExtraBits(symbol - DISTANCES);
        }
        return symbol > Alphabet.END_OF_BLOCK ? Alphabet.lengthExtraBits(symbol) : 0;
    }

    public static int codeLength(int symbol, byte[] litlenLengths, byte[] distanceLengths) {
        return symbol < DISTANCES ? litlenLengths[symbol] : distanceLengths[symbol - DISTANCES];
    }

    public static int sum(int[] counts, int from, int to) {
        int sum = 0;
        for (int symbol = from; symbol < to; symbol++) {
            sum += counts[symbol];
        }
        return sum;
    }
}
