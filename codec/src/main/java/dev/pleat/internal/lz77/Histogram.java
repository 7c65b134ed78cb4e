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

    public static int sum(int[] counts, int from, int to) {
        int sum = 0;
        for (int symbol = from; symbol < to; symbol++) {
            sum += counts[symbol];
        }
        return sum;
    }
}
