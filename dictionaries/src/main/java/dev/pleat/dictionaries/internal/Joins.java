package dev.pleat.dictionaries.internal;

import java.util.Arrays;
import java.util.function.IntFunction;

/** Names a candidate for a symbol by one int: an old symbol, or two of them joined. Symbols are numbered below 65,535. */
public final class Joins {
    private static final int ALONE = 0xFFFF;

    private Joins() {}

    public static int of(int symbol) {
        return of(symbol, ALONE);
    }

    public static int of(int first, int second) {
        return first << Character.SIZE | second;
    }

    public static byte[] bytes(int join, IntFunction<byte[]> symbols) {
        byte[] head = symbols.apply(join >>> Character.SIZE);
        if ((char) join == ALONE) {
            return head;
        }
        byte[] tail = symbols.apply((char) join);
        byte[] joined = Arrays.copyOf(head, head.length + tail.length);
        System.arraycopy(tail, 0, joined, head.length, tail.length);
        return joined;
    }
}
