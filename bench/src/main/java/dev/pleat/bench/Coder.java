package dev.pleat.bench;

import java.io.IOException;
import java.util.Arrays;

/** One direction of one library, with any state that it reuses between calls. */
@FunctionalInterface
interface Coder {
    /** Returns the bytes written to the start of {@code dst}. To a decompressor, {@code room} is the exact length. */
    int apply(byte[] src, byte[] dst, int room) throws IOException;

    default byte[] applyToCopy(byte[] src, int room) throws IOException {
        byte[] dst = new byte[room];
        return Arrays.copyOf(dst, apply(src, dst, room));
    }
}
