package dev.pleat.internal.strings;

import java.util.Arrays;
import java.util.List;

/** Sorts many strings as unsigned bytes, by comparing numbers that hold a few bytes of each. Equal ones keep their order. */
public final class StringOrder {
    /*
     * A key is
     *   bits 23..62  five bytes of a string, with zeros past its end
     *   bits 20..22  how many of those it has
     *   bits  0..19  its index
     */
    private static final int KEY_BYTES = 5;
    private static final int INDEX_BITS = 20;
    private static final int COUNT_BITS = 3;

    /** Strings that agree further than this are compared whole, which bounds the recursion. */
    private static final int MAX_DEPTH = 40;

    private final List<byte[]> strings;
    private final long[] keys;

    private StringOrder(List<byte[]> strings) {
        this.strings = strings;
        keys = new long[strings.size()];
        Arrays.setAll(keys, index -> index);
    }

    /** Returns the indexes of up to 2^20 strings, in the strings' order. */
    public static int[] of(List<byte[]> strings) {
        StringOrder order = new StringOrder(strings);
        order.sort(0, strings.size(), 0);
        int[] indexes = new int[strings.size()];
        Arrays.setAll(indexes, place -> index(order.keys[place]));
        return indexes;
    }

    /** Sorts strings that agree in their first {@code depth} bytes. */
    private void sort(int from, int to, int depth) {
        if (depth == MAX_DEPTH) {
            sortWhole(from, to);
            return;
        }
        for (int place = from; place < to; place++) {
            keys[place] = key(index(keys[place]), depth);
        }
        Arrays.sort(keys, from, to);
        for (int start = from, end = from; start < to; start = end) {
            while (end < to && (keys[end] ^ keys[start]) >>> INDEX_BITS == 0) {
                end++;
            }
            if (end - start > 1 && strings.get(index(keys[start])).length >= depth + KEY_BYTES) {
                sort(start, end, depth + KEY_BYTES);
            }
        }
    }

    private void sortWhole(int from, int to) {
        long[] sorted = Arrays.stream(keys, from, to)
                .boxed()
                .sorted((a, b) -> Arrays.compareUnsigned(strings.get(index(a)), strings.get(index(b))))
                .mapToLong(Long::longValue)
                .toArray();
        System.arraycopy(sorted, 0, keys, from, sorted.length);
    }

    private long key(int index, int depth) {
        byte[] string = strings.get(index);
        int count = Math.min(KEY_BYTES, string.length - depth);
        long bytes = 0;
        for (int i = 0; i < count; i++) {
            bytes = bytes << Byte.SIZE | (string[depth + i] & 0xFF);
        }
        return (bytes << ((KEY_BYTES - count) * Byte.SIZE + COUNT_BITS) | count) << INDEX_BITS | index;
    }

    private static int index(long key) {
        return (int) key & ((1 << INDEX_BITS) - 1);
    }
}
