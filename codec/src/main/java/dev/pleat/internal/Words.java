package dev.pleat.internal;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** Little-endian words at any offset of a byte array. The JIT turns each call into a bounds check and one move. */
public final class Words {
    private static final VarHandle CHAR = MethodHandles.byteArrayViewVarHandle(char[].class, ByteOrder.LITTLE_ENDIAN);
    private static final VarHandle INT = MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.LITTLE_ENDIAN);
    private static final VarHandle LONG = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

    private Words() {}

    public static char getChar(byte[] bytes, int offset) {
        return (char) CHAR.get(bytes, offset);
    }

    public static void putChar(byte[] bytes, int offset, char value) {
        CHAR.set(bytes, offset, value);
    }

    public static void putInt(byte[] bytes, int offset, int value) {
        INT.set(bytes, offset, value);
    }

    public static int getInt(byte[] bytes, int offset) {
        return (int) INT.get(bytes, offset);
    }

    public static long getLong(byte[] bytes, int offset) {
        return (long) LONG.get(bytes, offset);
    }

    /** Returns a bit for each byte of the word that is not zero, in the same order. */
    public static long nonZeroBytes(long word) {
        long lowBits = 0x7F7F7F7F7F7F7F7FL;
        long topBits = (((word & lowBits) + lowBits) | word) & ~lowBits;
        // The product gathers the eight top bits in its highest byte.
        return (topBits * 0x0002040810204081L) >>> 56;
    }

    public static void putLong(byte[] bytes, int offset, long value) {
        LONG.set(bytes, offset, value);
    }
}
