package dev.pleat.bench;

import java.io.IOException;

/** One direction of one codec, with any state that it reuses between calls. */
@FunctionalInterface
public interface Coder {
    /**
     * Converts all of {@code src}, which it must not change, and returns how many bytes it wrote to the start of
     * {@code dst}.
     *
     * @param room how many it may write: to a compressor, 1,024 more than twice the input; to a decompressor, the exact
     *     length
     */
    int apply(byte[] src, byte[] dst, int room) throws IOException;
}
