package dev.pleat.zip;

import java.nio.ByteBuffer;
import java.nio.ReadOnlyBufferException;
import java.util.zip.Checksum;

/** Argument checks, with the exception types of {@code java.util.zip}. */
final class Buffers {
    static final byte[] NO_BYTES = {};

    /** It has no state that could change, so all threads share it. */
    static final ByteBuffer EMPTY = ByteBuffer.wrap(NO_BYTES);

    private Buffers() {}

    static ByteBuffer wrap(byte[] bytes, int offset, int length) {
        checkRange(bytes, offset, length);
        return ByteBuffer.wrap(bytes, offset, length);
    }

    static void checkRange(byte[] bytes, int offset, int length) {
        if (offset < 0 || length < 0 || offset > bytes.length - length) {
            throw new ArrayIndexOutOfBoundsException(
                    length + " bytes at " + offset + " do not fit in an array of " + bytes.length);
        }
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

    /** Adds the bytes from {@code start} up to the buffer's position to a checksum. */
    static void sumSince(int start, ByteBuffer buffer, Checksum checksum) {
        if (buffer.hasArray()) {
            checksum.update(buffer.array(), buffer.arrayOffset() + start, buffer.position() - start);
        } else {
            checksum.update(buffer.slice(start, buffer.position() - start));
        }
    }

    /** Returns the array followed by the rest of the buffer. */
    static byte[] join(byte[] first, ByteBuffer rest) {
        return ByteBuffer.allocate(first.length + rest.remaining())
                .put(first)
                .put(rest.duplicate())
                .array();
    }
}
