package dev.pleat.cli.gzip;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The first bytes of an input, which tell its format. */
final class Signature {
    static final int LENGTH = 4;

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
        return firstTwo == 0x1F8B;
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
