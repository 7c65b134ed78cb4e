package dev.pleat;

import java.util.stream.IntStream;

/** The RFC's tables, written again for the tests so that they share no mistake with the codec. */
final class Rfc1951 {
    static final int STORED = 0;
    static final int FIXED = 1;
    static final int DYNAMIC = 2;
    static final int END_OF_BLOCK = 256;
    static final int FIRST_LENGTH_SYMBOL = 257;
    static final int LAST_LENGTH_SYMBOL = 285;
    static final int DISTANCE_SYMBOLS = 30;
    static final int MAX_CODE_LENGTH = 15;
    static final int[] PRECODE_ORDER = {16, 17, 18, 0, 8, 7, 9, 6, 10, 5, 11, 4, 12, 3, 13, 2, 14, 1, 15};
    static final int[] FIXED_LITERAL_LENGTHS = IntStream.range(0, 288)
            .map(symbol -> symbol < 144 ? 8 : symbol < 256 ? 9 : symbol < 280 ? 7 : 8)
            .toArray();
    static final int[] FIXED_DISTANCE_LENGTHS =
            IntStream.generate(() -> 5).limit(32).toArray();

    private Rfc1951() {}

    static int lengthExtraBits(int symbol) {
        return symbol == LAST_LENGTH_SYMBOL ? 0 : Math.max(0, (symbol - 261) / 4);
    }

    static int lengthBase(int symbol) {
        if (symbol == LAST_LENGTH_SYMBOL) {
            return 258;
        }
        int index = symbol - FIRST_LENGTH_SYMBOL;
        return 3 + (index < 4 ? index : (4 + index % 4) << lengthExtraBits(symbol));
    }

    static int distanceExtraBits(int symbol) {
        return Math.max(0, symbol / 2 - 1);
    }

    static int distanceBase(int symbol) {
        return 1 + (symbol < 2 ? symbol : (2 + symbol % 2) << distanceExtraBits(symbol));
    }

    /** Returns each symbol's codeword, by section 3.2.2. */
    static int[] codewords(int[] lengths) {
        int[] codewords = new int[lengths.length];
        int next = 0;
        for (int length = 1; length <= MAX_CODE_LENGTH; length++, next <<= 1) {
            for (int symbol = 0; symbol < lengths.length; symbol++) {
                if (lengths[symbol] == length) {
                    codewords[symbol] = next++;
                }
            }
        }
        return codewords;
    }
}
