package dev.pleat.internal;

import java.nio.ByteBuffer;
import java.nio.ReadOnlyBufferException;
import java.util.Objects;

/** The argument checks of every method that reads one range and writes another. */
public final class Ranges {
    /** The longest array that every JVM allows. */
    public static final int MAX_ARRAY_LENGTH = Integer.MAX_VALUE - 8;

    public static final byte[] NO_BYTES = {};

    private Ranges() {}

    /** Requires two ranges that lie inside their arrays and share no byte. */
    public static void check(byte[] src, int srcOffset, int srcLength, byte[] dst, int dstOffset, int dstLength) {
        Objects.checkFromIndexSize(srcOffset, srcLength, src.length);
        Objects.checkFromIndexSize(dstOffset, dstLength, dst.length);
        if (src == dst && Math.max(srcOffset, dstOffset) < Math.min(srcOffset + srcLength, dstOffset + dstLength)) {
            throw new IllegalArgumentException("the source and the destination overlap");
        }
    }

    /** Requires a writable destination that shares no byte with the source, as far as buffers let that be seen. */
    @SuppressWarnings("ReferenceEquality") // Two buffers with equal contents are fine; one in both roles is not.
    public static void check(ByteBuffer src, ByteBuffer dst) {
        if (dst.isReadOnly()) {
            throw new ReadOnlyBufferException();
        }
        if (src == dst && src.hasRemaining()) {
            throw new IllegalArgumentException("the source and the destination are the same buffer");
        }
        if (src.hasArray() && dst.hasArray()) {
            check(
                    src.array(),
                    src.arrayOffset() + src.position(),
                    src.remaining(),
                    dst.array(),
                    dst.arrayOffset() + dst.position(),
                    dst.remaining());
        }
    }

    /** Returns the length that an array grows to: at least {@code needed}, and doubling while under {@code limit}. */
    public static int grownLength(int length, int needed, int limit) {
        return Math.max(needed, (int) Math.min(2L * length, limit));
    }
}
