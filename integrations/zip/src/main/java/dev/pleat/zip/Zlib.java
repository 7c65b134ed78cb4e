package dev.pleat.zip;

import java.util.zip.DataFormatException;

/** The two bytes that open zlib data (RFC 1950). These classes frame raw data themselves, as their level may change. */
final class Zlib {
    static final int HAS_DICTIONARY = 1 << 5;

    private static final int DEFLATE_METHOD = 8;
    private static final int FULL_WINDOW = 7;
    private static final int CHECK_DIVISOR = 31;

    private Zlib() {}

    static short header(int level, boolean hasDictionary) {
        int effort = level < 2 ? 0 : level < 6 ? 1 : level == 6 ? 2 : 3;
        int bits = FULL_WINDOW << 12 | DEFLATE_METHOD << 8 | effort << 6 | (hasDictionary ? HAS_DICTIONARY : 0);
        return (short) (bits + CHECK_DIVISOR - bits % CHECK_DIVISOR);
    }

    /** The messages are zlib's, since programs match on them. */
    static void check(int header) throws DataFormatException {
        if (header % CHECK_DIVISOR != 0) {
            throw new DataFormatException("incorrect header check");
        }
        if ((header >>> 8 & 0xF) != DEFLATE_METHOD) {
            throw new DataFormatException("unknown compression method");
        }
        if (header >>> 12 > FULL_WINDOW) {
            throw new DataFormatException("invalid window size");
        }
    }
}
