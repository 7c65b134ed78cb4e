package dev.pleat.zip;

import java.nio.ByteBuffer;
import java.nio.ReadOnlyBufferException;

/** Argument checks, with the exception types of {@code java.util.zip}. */
final class Buffers {
    /** The JDK's 512 bytes would spend most of the time between calls. */
    static final int STREAM_BUFFER_SIZE = 16_384;

    private Buffers() {}

    static ByteBuffer empty() {
        return ByteBuffer.allocate(0);
    }

    static ByteBuffer wrap(byte[] bytes, int offset, int length) {
        if (offset < 0 || length < 0 || offset > bytes.length - length) {
            throw new ArrayIndexOutOfBoundsException(
                    length + " bytes at " + offset + " do not fit in an array of " + bytes.length);
        }
        return ByteBuffer.wrap(bytes, offset, length);
    }

    static byte[] ofSize(int size) {
        if (size <= 0) {
            throw new IllegalArgumentException("the buffer's size must be positive, not " + size);
        }
        return new byte[size];
    }

    static void requireWritable(ByteBuffer output) {
        if (output.isReadOnly()) {
            throw new ReadOnlyBufferException();
        }
    }

    /** Moves what fits, and returns whether that was everything. */
    static boolean move(ByteBuffer from, ByteBuffer to) {
        while (from.hasRemaining() && to.hasRemaining()) {
            to.put(from.get());
        }
        return !from.hasRemaining();
    }

    /** Returns a view of the bytes from {@code start} up to the buffer's position. */
    static ByteBuffer since(int start, ByteBuffer buffer) {
        return buffer.slice(start, buffer.position() - start);
    }

    /** Returns the array followed by the rest of the buffer. */
    static byte[] join(byte[] first, ByteBuffer rest) {
        return ByteBuffer.allocate(first.length + rest.remaining())
                .put(first)
                .put(rest.duplicate())
                .array();
    }
}
