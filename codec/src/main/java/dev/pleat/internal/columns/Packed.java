package dev.pleat.internal.columns;

import dev.pleat.internal.Words;
import dev.pleat.internal.stored.ContentReader;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Numbers of one width, up to 16 bits, read where they lie in the file. The first takes a byte's lowest bits. */
final class Packed {
    /** Zeros after the last number, so that a whole word can be loaded at any of them. */
    static final int PADDING = Long.BYTES;

    final int width;
    final int mask;
    private final ByteBuffer bytes;

    Packed(ContentReader in, int count, int width) {
        this.width = width;
        mask = (1 << width) - 1;
        bytes = in.slice(size(count, width)).order(ByteOrder.LITTLE_ENDIAN);
    }

    static long size(int count, int width) {
        return ((long) count * width + Byte.SIZE - 1) / Byte.SIZE + PADDING;
    }

    /** The bits that a number up to {@code max} needs. */
    static int widthOf(int max) {
        return Integer.SIZE - Integer.numberOfLeadingZeros(max);
    }

    static void write(char[] numbers, int count, int width, ByteArrayOutputStream out) {
        byte[] packed = new byte[(int) size(count, width)];
        long bits = 0;
        int held = 0;
        for (int i = 0, at = 0; i < count; i++) {
            bits |= (long) numbers[i] << held;
            held += width;
            Words.putLong(packed, at, bits);
            at += held >>> 3;
            bits >>>= held & ~7;
            held &= 7;
        }
        out.writeBytes(packed);
    }

    int get(int index) {
        return (int) word(index) & mask;
    }

    /** At least 57 bits that start with this number. */
    long word(int index) {
        // No group has more than 2^28 numbers, so this fits 32 bits without a sign.
        int bit = index * width;
        return bytes.getLong(bit >>> 3) >>> (bit & 7);
    }

    /** Eight numbers take {@code width} bytes, so every eighth starts a byte. */
    long wordAtByte(int at) {
        return bytes.getLong(at);
    }

    /** Copies numbers whose width is a byte. */
    void copy(int index, byte[] dst, int offset, int count) {
        bytes.get(index, dst, offset, count);
    }

    int size() {
        return bytes.limit();
    }
}
