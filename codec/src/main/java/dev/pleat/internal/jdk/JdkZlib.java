package dev.pleat.internal.jdk;

import dev.pleat.internal.framing.ZlibHeader;
import java.util.zip.DataFormatException;

/** The {@link ZlibHeader} by itself, for callers whose level may change and whose dictionary may come late. */
public final class JdkZlib {
    private JdkZlib() {}

    public static short header(int level, boolean hasDictionary) {
        return (short) ZlibHeader.of(level, ZlibHeader.MAX_WINDOW_BITS, hasDictionary);
    }

    /** Checks a header, and returns whether a dictionary's id follows. The messages are zlib's: programs match on them. */
    public static boolean readHeader(char header) throws DataFormatException {
        if (!ZlibHeader.hasRightCheck(header)) {
            throw new DataFormatException("incorrect header check");
        }
        if (!ZlibHeader.namesDeflate(header)) {
            throw new DataFormatException("unknown compression method");
        }
        if (ZlibHeader.windowBits(header) > ZlibHeader.MAX_WINDOW_BITS) {
            throw new DataFormatException("invalid window size");
        }
        return ZlibHeader.namesDictionary(header);
    }
}
