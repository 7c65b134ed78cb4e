package dev.pleat.cli.gzip;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The first bytes of an input, which tell its format. */
final class Signature {
    static final int LENGTH = 4;

    private static final int GZIP = 0x1F8B;
    private static final int DEFLATE = 8;
    private static final int SEARCH_BYTES = 64 * 1024;
    private static final byte[] ZIP = {'P', 'K', 3, 4};
    private static final int ZLIB_CHECK_DIVISOR = 31;

    private final byte[] bytes;
    private final int firstTwo;

    /** Takes {@link #LENGTH} bytes, or all of a shorter input. */
    Signature(byte[] bytes) {
        this.bytes = bytes;
        firstTwo = bytes.length < 2 ? 0 : Byte.toUnsignedInt(bytes[0]) << 8 | Byte.toUnsignedInt(bytes[1]);
    }

    boolean isGzip() {
        return firstTwo == GZIP;
    }

    /** Whether it is gzip with an extra field and no other option. */
    boolean mayBeBgzf() {
        return isGzip() && bytes.length == LENGTH && bytes[3] == 4;
    }

    /** Whether this is, or with one damaged byte could be, the start of any compressed data that has a header. */
    boolean mayBeCompressed() {
        boolean isNearlyGzip = bytes.length > 2 && bytes[2] == DEFLATE && (bytes[0] == 0x1F || bytes[1] == (byte) 0x8B);
        return isGzip() || isNearlyGzip || mayBeZlib() || foreignFormat() != null;
    }

    /** Reads on until it finds the first three bytes of a gzip member. */
    static boolean findsGzip(InputStream in) throws IOException {
        byte[] buffer = new byte[SEARCH_BYTES];
        int lastThree = 0;
        for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
            for (int i = 0; i < count; i++) {
                lastThree = (lastThree << 8 | Byte.toUnsignedInt(buffer[i])) & 0xFF_FFFF;
                if (lastThree == (GZIP << 8 | DEFLATE)) {
                    return true;
                }
            }
        }
        return false;
    }

    /** RFC 1950 asks for method 8, a window within 32 KiB and a check. Text can pass this too, as "x^" does. */
    boolean mayBeZlib() {
        return (firstTwo & 0x8F00) == 0x0800 && firstTwo % ZLIB_CHECK_DIVISOR == 0;
    }

    /** Names a format that GNU gzip reads and Pleat does not. Such data must never be copied as if it were plain. */
    @Nullable
    String foreignFormat() {
        return switch (firstTwo) {
            case 0x1F1E -> "pack";
            case 0x1F9D -> "compress (.Z)";
            case 0x1F9E -> "gzip 0.5";
            case 0x1FA0 -> "LZH";
            default -> Arrays.equals(bytes, ZIP) ? "zip" : null;
        };
    }
}
