package dev.pleat.dictionaries.columns;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Puts symbols or values in the order that the file wants. */
final class Numbering {
    private static final int KEY_BYTES = 5;

    private Numbering() {}

    /** Returns the strings that {@code codes[0..count)} name, in ascending order, and renumbers the codes to match. */
    static List<byte[]> sortUsed(List<byte[]> strings, char[] codes, int count) {
        boolean[] isUsed = new boolean[strings.size()];
        for (int i = 0; i < count; i++) {
            isUsed[codes[i]] = true;
        }
        // Sorting by the first bytes, as numbers, leaves little for the slow comparisons to do.
        long[] keys = new long[strings.size()];
        int used = 0;
        for (int code = 0; code < isUsed.length; code++) {
            if (isUsed[code]) {
                keys[used++] = start(strings.get(code)) << Character.SIZE | code;
            }
        }
        Arrays.sort(keys, 0, used);
        List<Integer> order = new ArrayList<>(used);
        for (int from = 0, to = 0; from < used; from = to) {
            while (to < used && (keys[to] ^ keys[from]) >>> Character.SIZE == 0) {
                order.add((int) (char) keys[to++]);
            }
            if (to - from > 1) {
                order.subList(from, to).sort((a, b) -> Arrays.compareUnsigned(strings.get(a), strings.get(b)));
            }
        }
        char[] ranks = new char[strings.size()];
        for (int rank = 0; rank < order.size(); rank++) {
            ranks[order.get(rank)] = (char) rank;
        }
        for (int i = 0; i < count; i++) {
            codes[i] = ranks[codes[i]];
        }
        return order.stream().map(strings::get).toList();
    }

    private static long start(byte[] string) {
        long start = 0;
        for (int i = 0; i < KEY_BYTES; i++) {
            start = start << Byte.SIZE | (i < string.length ? string[i] & 0xFF : 0);
        }
        return start;
    }
}
