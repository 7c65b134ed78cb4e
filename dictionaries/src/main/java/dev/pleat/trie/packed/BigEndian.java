package dev.pleat.trie.packed;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Loads at any offset. The JIT always inlines these, on the heap and in a map alike, unlike a buffer's own methods. */
final class BigEndian {
    private static final VarHandle IN_BUFFER =
            MethodHandles.byteBufferViewVarHandle(long[].class, ByteOrder.BIG_ENDIAN);
    private static final VarHandle IN_ARRAY = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.BIG_ENDIAN);

    private BigEndian() {}

    static long word(ByteBuffer buffer, int offset) {
        return (long) IN_BUFFER.get(buffer, offset);
    }

    static long word(byte[] bytes, int offset) {
        return (long) IN_ARRAY.get(bytes, offset);
    }

    /** Returns an unsigned number of one to four bytes. Eight must be readable. */
    static int number(ByteBuffer buffer, int offset, int bytes) {
        return (int) (word(buffer, offset) >>> (Long.SIZE - bytes * Byte.SIZE));
    }

    /** Returns the 57 bits or more that start at a bit, in the top of the result. */
    static long bits(ByteBuffer buffer, long bit) {
        return word(buffer, (int) (bit >>> 3)) << (bit & 7);
    }
}
