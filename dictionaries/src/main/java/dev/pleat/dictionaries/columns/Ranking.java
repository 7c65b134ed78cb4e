package dev.pleat.dictionaries.columns;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Candidates for symbols, each an old symbol or two of them joined, by what they would save. */
final class Ranking {
    /** In place of a second symbol. */
    static final int ALONE = 0xFFFF;

    private static final int GRADE_BITS = 12;
    private static final int GRADES = 1 << GRADE_BITS;

    /** Each is its gain as a float, whose bits sort as it does, above its two symbols. */
    private long[] entries = new long[256];

    private int size;

    /** A candidate that would save nothing is dropped. */
    void add(double gain, int first, int second) {
        if (gain > 0) {
            if (size == entries.length) {
                entries = Arrays.copyOf(entries, 2 * size);
            }
            entries[size++] =
                    (long) Float.floatToIntBits((float) gain) << Integer.SIZE | (long) first << Character.SIZE | second;
        }
    }

    /** Gains that differ by less than a sixteenth may count as equal, which saves sorting them. */
    List<byte[]> best(int limit, List<byte[]> symbols) {
        int[] room = new int[GRADES];
        for (int i = 0; i < size; i++) {
            room[grade(entries[i])]++;
        }
        for (int grade = GRADES - 1, left = limit; grade >= 0; grade--) {
            room[grade] = Math.min(room[grade], left);
            left -= room[grade];
        }
        List<byte[]> best = new ArrayList<>();
        for (int i = 0; i < size; i++) {
            if (room[grade(entries[i])]-- > 0) {
                byte[] head = symbols.get((char) (entries[i] >>> Character.SIZE));
                int second = (char) entries[i];
                best.add(second == ALONE ? head : joined(head, symbols.get(second)));
            }
        }
        return best;
    }

    /** The exponent of the gain, and the four bits after it. */
    private static int grade(long entry) {
        return (int) (entry >>> (Long.SIZE - 1 - GRADE_BITS));
    }

    private static byte[] joined(byte[] head, byte[] tail) {
        byte[] joined = Arrays.copyOf(head, head.length + tail.length);
        System.arraycopy(tail, 0, joined, head.length, tail.length);
        return joined;
    }
}
