package dev.pleat.internal;

import java.util.Arrays;

/**
 * The layout of a block (RFC 1951, 3.2.3 to 3.2.7), for the encoder and the decoder alike. Widths are in bits.
 *
 * <pre>
 * stored   last:1 type:2  padding to a byte  length:16 ~length:16  bytes
 * fixed    last:1 type:2  tokens  end-of-block
 * dynamic  last:1 type:2  litlens-257:5 distances-1:5 precodes-4:4  precode lengths:3 each
 *                         litlen and distance code lengths, in the precode  tokens  end-of-block
 * </pre>
 *
 * <p>The precode is a small Huffman code for the lengths of the other two: symbols 0 to 15 are a length, and 16 to 18
 * are runs.
 */
@SuppressWarnings("MutablePublicArray") // The package is not exported, and hot loops index these.
public final class BlockFormat {
    public static final int HEADER_BITS = 3;
    public static final int STORED = 0;
    public static final int FIXED = 1;
    public static final int DYNAMIC = 2;

    public static final int MAX_STORED_LENGTH = 0xFFFF;

    public static final int MIN_LITLEN_CODES = 257;
    public static final int MIN_DISTANCE_CODES = 1;
    public static final int MIN_PRECODE_CODES = 4;
    public static final int CODE_COUNTS_BITS = 5 + 5 + 4;

    public static final int PRECODE_SYMBOLS = 19;
    public static final int PRECODE_LENGTH_BITS = 3;
    public static final int MAX_PRECODE_LENGTH = 7;

    /** The order in which precode lengths are sent: those likely to be zero come last, where they can be left off. */
    public static final byte[] PRECODE_ORDER = {16, 17, 18, 0, 8, 7, 9, 6, 10, 5, 11, 4, 12, 3, 13, 2, 14, 1, 15};

    /** The length before, 3 to 6 times. */
    public static final int REPEAT_PREVIOUS = 16;

    /** 3 to 10 zeros. */
    public static final int SHORT_ZERO_RUN = 17;

    /** 11 to 138 zeros. */
    public static final int LONG_ZERO_RUN = 18;

    /** The fixed codes give codewords to two more symbols each than may be used. */
    public static final byte[] FIXED_LITLEN_LENGTHS = new byte[288];

    public static final byte[] FIXED_DISTANCE_LENGTHS = new byte[32];

    static {
        Arrays.fill(FIXED_LITLEN_LENGTHS, 0, 144, (byte) 8);
        Arrays.fill(FIXED_LITLEN_LENGTHS, 144, 256, (byte) 9);
        Arrays.fill(FIXED_LITLEN_LENGTHS, 256, 280, (byte) 7);
        Arrays.fill(FIXED_LITLEN_LENGTHS, 280, 288, (byte) 8);
        Arrays.fill(FIXED_DISTANCE_LENGTHS, (byte) 5);
    }

    private BlockFormat() {}

    public static int precodeExtraBits(int symbol) {
        return switch (symbol) {
            case REPEAT_PREVIOUS -> 2;
            case SHORT_ZERO_RUN -> 3;
            case LONG_ZERO_RUN -> 7;
            default -> 0;
        };
    }

    public static int shortestRun(int symbol) {
        return symbol == LONG_ZERO_RUN ? 11 : 3;
    }

    public static int longestRun(int symbol) {
        return shortestRun(symbol) + (1 << precodeExtraBits(symbol)) - 1;
    }
}
