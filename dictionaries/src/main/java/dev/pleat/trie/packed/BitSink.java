package dev.pleat.trie.packed;

import java.nio.ByteBuffer;
import java.util.Arrays;

/** Collects bits, the top bit of a byte first. */
final class BitSink {
    private byte[] bytes = new byte[256];
    private int size;
    private long pending;
    private int pendingBits;

    static byte[] toArray(ByteBuffer buffer) {
        byte[] array = new byte[buffer.remaining()];
        buffer.get(array);
        return array;
    }

    /** Returns the size of so many bits when {@link #padded}. */
    static long paddedBytes(long bits) {
        return (bits + Byte.SIZE - 1) / Byte.SIZE + Long.BYTES;
    }

    /** Adds the {@code count} bits of a value, up to 32. */
    void bits(int value, int count) {
        pending = pending << count | Integer.toUnsignedLong(value);
        for (pendingBits += count; pendingBits >= Byte.SIZE; pendingBits -= Byte.SIZE) {
            if (size == bytes.length) {
                bytes = Arrays.copyOf(bytes, (int) Math.min(TrieFile.MAX_BYTES, size + size / 2L));
                TrieFile.requireRoom(size + 1L);
            }
            bytes[size++] = (byte) (pending >>> (pendingBits - Byte.SIZE));
        }
    }

    void number(int value) {
        bits(value, Integer.SIZE);
    }

    void bytes(ByteBuffer more) {
        for (int i = more.position(); i < more.limit(); i++) {
            bits(Byte.toUnsignedInt(more.get(i)), Byte.SIZE);
        }
    }

    /** Fills the last byte with zeros, and returns the number of bytes. */
    int align() {
        bits(0, -pendingBits & 7);
        return size;
    }

    /** Ends with the zeros that let {@link BigEndian} read at any place before them. */
    ByteBuffer padded() {
        align();
        number(0);
        number(0);
        return toBuffer();
    }

    ByteBuffer toBuffer() {
        int length = align();
        return ByteBuffer.wrap(bytes, 0, length);
    }
}
