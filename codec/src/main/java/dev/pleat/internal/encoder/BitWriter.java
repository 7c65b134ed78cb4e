package dev.pleat.internal.encoder;

import dev.pleat.internal.PooledBytes;
import dev.pleat.internal.Ranges;
import dev.pleat.internal.Words;
import java.nio.ByteBuffer;

/** The encoder's output: packs bits into bytes, lowest bit first, and holds the bytes until they are taken. */
public final class BitWriter {
    private final PooledBytes storage = new PooledBytes();

    byte[] bytes = Ranges.NO_BYTES;
    int position;

    /** The {@code count} bits, fewer than eight, that do not fill a byte yet. */
    long bits;

    int count;

    private int taken;

    /** Drops everything. */
    public void reset() {
        skip(available());
        releaseIfEmpty();
        bits = 0;
        count = 0;
    }

    /** Gives the array back, unless bytes wait in it. */
    public void releaseIfEmpty() {
        if (position == 0 && bytes.length > 0) {
            storage.markUsed(Long.BYTES);
            bytes = storage.release();
        }
    }

    /** Keeps the array from ever being lent again. */
    public void abandon() {
        storage.abandon();
    }

    /** Makes room for this many bytes of {@link #write}s, and for the whole word that the last of them stores. */
    public void reserve(int length) {
        int needed = position + length + 1 + Long.BYTES;
        if (needed > bytes.length) {
            storage.markUsed(position + Long.BYTES);
            bytes = storage.exchange(Math.max(needed, bytes.length + bytes.length / 2), 0, position);
        }
    }

    /** Writes a value that fits in {@code width} bits, at most 32, into reserved room. */
    public void write(int value, int width) {
        bits |= Integer.toUnsignedLong(value) << count;
        count += width;
        Words.putLong(bytes, position, bits);
        position += count >>> 3;
        bits >>>= count & ~7;
        count &= 7;
    }

    void padToByteBoundary() {
        write(0, -count & 7);
    }

    /** Writes bytes at a byte boundary. */
    public void writeBytes(byte[] source, int offset, int length) {
        reserve(length);
        System.arraycopy(source, offset, bytes, position, length);
        position += length;
    }

    /** The whole bytes written and not yet taken. They start at {@link #start} of {@link #bytes()}. */
    public int available() {
        return position - taken;
    }

    public byte[] bytes() {
        return bytes;
    }

    public int start() {
        return taken;
    }

    /** Marks bytes as taken. */
    public void skip(int length) {
        taken += length;
        if (taken == position) {
            storage.markUsed(position + Long.BYTES);
            taken = 0;
            position = 0;
        }
    }

    /** Moves all the bytes, which must fit, and returns their number. */
    public int drainTo(byte[] dst, int offset) {
        int length = available();
        System.arraycopy(bytes, taken, dst, offset, length);
        skip(length);
        return length;
    }

    /** Moves as many bytes as fit, and returns their number. */
    public int drainTo(ByteBuffer dst) {
        int length = Math.min(available(), dst.remaining());
        dst.put(bytes, taken, length);
        skip(length);
        return length;
    }
}
