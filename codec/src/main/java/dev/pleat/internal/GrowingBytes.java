package dev.pleat.internal;

import java.io.OutputStream;
import java.util.Arrays;

/** Gathers a result of unknown length in borrowed arrays, so that a small one costs no array but its own. */
public final class GrowingBytes extends OutputStream {
    private final PooledBytes storage = new PooledBytes();
    private int length;

    public int length() {
        return length;
    }

    /** Returns the array, with room for this many more bytes. It doubles as it grows, but not past {@code limit}. */
    public byte[] reserve(int more, int limit) {
        byte[] bytes = storage.bytes();
        if (more > Ranges.MAX_ARRAY_LENGTH - length) {
            throw new OutOfMemoryError("the data is too long for an array");
        }
        if (more <= bytes.length - length) {
            return bytes;
        }
        return storage.exchange(Ranges.grownLength(bytes.length, length + more, limit), 0, length);
    }

    /** Takes in what was written to the array itself, where {@code scratch} more bytes may have changed. */
    public void setLength(int newLength, int scratch) {
        length = newLength;
        storage.markUsed((int) Math.min((long) length + scratch, Ranges.MAX_ARRAY_LENGTH));
    }

    @Override
    public void write(int b) {
        write(new byte[] {(byte) b}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int count) {
        System.arraycopy(bytes, offset, reserve(count, Ranges.MAX_ARRAY_LENGTH), length, count);
        setLength(length + count, 0);
    }

    /** Returns the bytes in an array of their own. */
    public byte[] finish() {
        byte[] bytes = storage.bytes();
        boolean isOwn = bytes.length == length && length > PooledBytes.MAX_POOLED_LENGTH;
        byte[] result = isOwn ? bytes : Arrays.copyOf(bytes, length);
        storage.release();
        return result;
    }
}
