package dev.pleat.internal.columns;

import java.util.Arrays;

/**
 * Finds the rows that contain a needle, by Baeza-Yates and Gonnet's shift-or, a symbol at a time.
 *
 * <p>Bit j of the state, counted from the top, is 0 if the text so far ends in the needle's first j + 1 bytes. The needle
 * is taken to go on with bytes that match anything, so a match that ends inside a symbol still shows after it. A symbol's
 * step is then one shift and one OR. All codes are scanned with no regard to rows, and only a row in which a match ends is
 * looked at alone.
 */
final class SubstringSearch {
    /** A step's lowest bits hold its symbol's length, and are all that a shift looks at. */
    private static final int LENGTH_BITS = 6;

    /** Of a longer needle only the start is looked for. */
    static final int MAX_NEEDLE = Long.SIZE - LENGTH_BITS - (Symbols.MAX_LENGTH - 1);

    private static final int STEP = 4;
    private static final long NOTHING = -1;

    private final CodedGroup group;
    private final long[] steps;

    /** The bits of the state of which a 0 means that a match ended in the last symbol. */
    private final long matchBits;

    SubstringSearch(CodedGroup group, byte[] needle) {
        this.group = group;
        int length = Math.min(needle.length, MAX_NEEDLE);
        long[] byteSteps = new long[256];
        Arrays.fill(byteSteps, ~(-1L >>> length));
        for (int i = 0; i < length; i++) {
            byteSteps[needle[i] & 0xFF] &= ~(Long.MIN_VALUE >>> i);
        }
        matchBits = ~(-1L >>> Symbols.MAX_LENGTH) >>> (length - 1);
        steps = new long[1 << group.codes.width];
        fillSteps(group.symbols, byteSteps);
    }

    /** Symbols ascend, so the step for most of a symbol is known from the one before. */
    private void fillSteps(Symbols symbols, long[] byteSteps) {
        long[] stepsOfStarts = new long[Symbols.MAX_LENGTH + 1];
        long previous = 0;
        for (int code = 0; code < symbols.count; code++) {
            long head = symbols.head(code);
            int count = Symbols.length(head);
            int shared = Math.min(Long.numberOfTrailingZeros(head ^ previous) >>> 3, Symbols.length(previous));
            int at = Math.min(shared, Symbols.SHORT_LENGTH);
            long step = stepsOfStarts[at];
            for (; at < count; at++) {
                stepsOfStarts[at + 1] = step = step >>> 1 | byteSteps[symbols.byteOf(code, at)];
            }
            // The match bits that lie further back than this symbol are set, so that a match shows only once.
            steps[code] = step | (matchBits & matchBits >>> count) | count;
            previous = head;
        }
        Arrays.fill(steps, symbols.count, steps.length, matchBits);
    }

    void run(long[] hits) {
        RowIndex index = group.index;
        int row = 0;
        for (int at = 0; (at = skip(at, index.total)) < index.total; ) {
            row = index.rowOf(at, row);
            // Where matches are dense, going on row by row saves finding each one twice.
            boolean isMatch;
            do {
                long span = index.span(row);
                at = RowIndex.end(span);
                isMatch = hasMatch(RowIndex.start(span), at);
                hits[row >>> 6] |= (isMatch ? 1L : 0) << row;
            } while (++row < group.rows && isMatch);
        }
    }

    /** The first code in which a match ends that starts at {@code from} or later. If none, {@code to} or more. */
    private int skip(int from, int to) {
        long[] table = steps;
        Packed codes = group.codes;
        int mask = table.length - 1;
        int width = codes.width;
        long state = NOTHING;
        int at = from;
        for (; at < to - STEP; at += 2 * STEP) {
            long word = codes.word(at);
            long a = next(state, table[(int) word & mask]);
            long b = next(a, table[(int) (word >>>= width) & mask]);
            long c = next(b, table[(int) (word >>>= width) & mask]);
            long d = next(c, table[(int) (word >>> width) & mask]);
            long all = a & b & c & d;
            word = codes.word(at + STEP);
            a = next(d, table[(int) word & mask]);
            b = next(a, table[(int) (word >>>= width) & mask]);
            c = next(b, table[(int) (word >>>= width) & mask]);
            d = next(c, table[(int) (word >>> width) & mask]);
            if (shows(all & a & b & c & d)) {
                break;
            }
            state = d;
        }
        return matchEnd(state, at, to);
    }

    private boolean hasMatch(int from, int to) {
        return matchEnd(NOTHING, from, to) < to;
    }

    /** As {@link #skip}, from a given state and a code at a time. */
    private int matchEnd(long start, int from, int to) {
        long state = start;
        int at = from;
        for (; at < to; at++) {
            state = next(state, steps[(int) group.codes.word(at) & (steps.length - 1)]);
            if (shows(state)) {
                break;
            }
        }
        return at;
    }

    private boolean shows(long state) {
        return (~state & matchBits) != 0;
    }

    private static long next(long state, long step) {
        return state >>> step | step;
    }
}
