package dev.pleat.internal.columns;

import dev.pleat.internal.Pool;
import dev.pleat.internal.Words;
import dev.pleat.internal.stored.ContentReader;

/**
 * Rows of codes that stand for symbols. Many rows are decoded in two passes. The first copies symbols with no regard to
 * where rows end, and notes where each one went. The second looks the rows' ends up in those notes.
 */
final class SymbolGroup extends CodedGroup {
    /** The codes in one load. */
    private static final int STEP = 4;

    /** What copying so many symbols may write. */
    private static final int STEP_ROOM = STEP * Symbols.SLOT;

    /** The codes, and the rows, that are worked on at a time. Their notes stay in the nearest cache. */
    private static final int CHUNK = 2048;

    private static final Pool<int[]> PLACES = new Pool<>(() -> new int[CHUNK + 1]);

    SymbolGroup(Head head, ContentReader in) {
        super(head, in, true);
    }

    @Override
    public long length(int from, int to) {
        long length = 0;
        for (int at = RowIndex.start(index.span(from)), end = RowIndex.end(index.span(to - 1)); at < end; at++) {
            length += symbols.lengthOf(codes.get(at));
        }
        return length;
    }

    @Override
    public int get(int row, byte[] dst, int start, int limit) {
        long span = index.span(row);
        int at = RowIndex.start(span);
        int end = RowIndex.end(span);
        int out = start;
        while (limit - out >= STEP_ROOM) {
            out = symbols.areShort ? stepShort(at, end, dst, out) : stepAny(at, end, dst, out);
            at += STEP;
            if (at >= end) {
                return out;
            }
        }
        for (; at < end && out != NO_ROOM; at++) {
            out = copyWithin(codes.get(at), dst, out, limit);
        }
        return out;
    }

    @Override
    public int decode(int from, int to, byte[] values, int start, int[] ends, int offset) {
        int out = start;
        try (Pool.Loan<int[]> places = PLACES.borrow()) {
            for (int row = from; row < to && out != NO_ROOM; row += CHUNK) {
                int stop = Math.min(to, row + CHUNK);
                out = decodeRows(row, stop, values, out, ends, offset + row - from, places.item());
            }
        }
        return out;
    }

    @Override
    public String encoding() {
        return codes.width + "-bit codes";
    }

    /** Each row's end starts out counted in codes, and is replaced once that code has its place. */
    private int decodeRows(int from, int to, byte[] values, int start, int[] ends, int offset, int[] places) {
        index.ends(from, to, ends, offset);
        int stop = offset + to - from;
        int lastCode = ends[stop - 1];
        int at = RowIndex.start(index.span(from));
        int row = offset;
        places[0] = start;
        while (true) {
            int room = values.length - places[0];
            int count = Math.min(Math.min(CHUNK, lastCode - at), room / Symbols.SLOT) & -STEP;
            if (symbols.areShort) {
                copyShort(at, count, values, places);
            } else {
                copyAny(at, count, values, places);
            }
            if (count == 0 && at < lastCode) {
                places[++count] = copyWithin(codes.get(at), values, places[0], values.length);
                if (places[count] == NO_ROOM) {
                    return NO_ROOM;
                }
            }
            row = place(ends, row, stop, at, count, places);
            at += count;
            if (at == lastCode) {
                return places[count];
            }
            places[0] = places[count];
        }
    }

    /** Replaces the ends that lie among {@code count} codes from {@code at} on, and returns the first that does not. */
    private static int place(int[] ends, int from, int to, int at, int count, int[] places) {
        int stop = from;
        for (int high = to; stop < high; ) {
            int middle = (stop + high) >>> 1;
            if (ends[middle] - at <= count) {
                stop = middle + 1;
            } else {
                high = middle;
            }
        }
        for (int row = from; row < stop; row++) {
            ends[row] = places[ends[row] - at];
        }
        return stop;
    }

    /** Symbols past the row's end are copied too, and not counted. That costs less than a loop's uncertain end. */
    private int stepShort(int at, int end, byte[] dst, int start) {
        long[] words = symbols.words;
        int width = codes.width;
        long word = codes.word(at);
        long a = head(words, (int) word);
        long b = head(words, (int) (word >>>= width));
        long c = head(words, (int) (word >>>= width));
        long d = head(words, (int) (word >>> width));
        int past = at - end;
        int out = start + (put(a, dst, start) & past >> 31);
        out += put(b, dst, out) & (past + 1) >> 31;
        out += put(c, dst, out) & (past + 2) >> 31;
        return out + (put(d, dst, out) & (past + 3) >> 31);
    }

    private int stepAny(int at, int end, byte[] dst, int start) {
        long[] words = symbols.words;
        int width = codes.width;
        long word = codes.word(at) << 1;
        int past = at - end;
        int out = start + (putBoth(words, (int) word, dst, start) & past >> 31);
        out += putBoth(words, (int) (word >>>= width), dst, out) & (past + 1) >> 31;
        out += putBoth(words, (int) (word >>>= width), dst, out) & (past + 2) >> 31;
        return out + (putBoth(words, (int) (word >>> width), dst, out) & (past + 3) >> 31);
    }

    /** Copies whole steps, and notes each symbol's end. The stores set the pace, so short symbols have their own loop. */
    private void copyShort(int first, int count, byte[] dst, int[] places) {
        long[] words = symbols.words;
        Packed source = codes;
        int width = source.width;
        int out = places[0];
        for (int i = 0; i < count; i += STEP) {
            long word = source.word(first + i);
            long a = head(words, (int) word);
            long b = head(words, (int) (word >>>= width));
            long c = head(words, (int) (word >>>= width));
            long d = head(words, (int) (word >>> width));
            places[i + 1] = out += put(a, dst, out);
            places[i + 2] = out += put(b, dst, out);
            places[i + 3] = out += put(c, dst, out);
            places[i + 4] = out += put(d, dst, out);
        }
    }

    private void copyAny(int first, int count, byte[] dst, int[] places) {
        long[] words = symbols.words;
        Packed source = codes;
        int width = source.width;
        int out = places[0];
        for (int i = 0; i < count; i += STEP) {
            long word = source.word(first + i) << 1;
            places[i + 1] = out += putBoth(words, (int) word, dst, out);
            places[i + 2] = out += putBoth(words, (int) (word >>>= width), dst, out);
            places[i + 3] = out += putBoth(words, (int) (word >>>= width), dst, out);
            places[i + 4] = out += putBoth(words, (int) (word >>> width), dst, out);
        }
    }

    /** The short symbol whose code is in the lowest of these bits. */
    private static long head(long[] words, int bits) {
        return words[bits & (words.length - 1)];
    }

    /** Writes a head, and returns its symbol's length. */
    private static int put(long head, byte[] dst, int out) {
        Words.putLong(dst, out, head);
        return Symbols.length(head);
    }

    /** Writes the symbol whose code is in these bits, above the lowest, and returns its length. */
    private static int putBoth(long[] words, int bits, byte[] dst, int out) {
        long head = words[bits & -2 & (words.length - 1)];
        long tail = words[(bits | 1) & (words.length - 1)];
        Words.putLong(dst, out, head);
        Words.putLong(dst, out + Symbols.SHORT_LENGTH, tail);
        return Symbols.length(head);
    }

    private int copyWithin(int code, byte[] dst, int out, int limit) {
        int length = symbols.lengthOf(code);
        if (limit - out >= Symbols.SLOT) {
            return out
                    + (symbols.areShort
                            ? put(symbols.head(code), dst, out)
                            : putBoth(symbols.words, 2 * code, dst, out));
        }
        if (limit - out < length) {
            return NO_ROOM;
        }
        for (int i = 0; i < length; i++) {
            dst[out + i] = (byte) symbols.byteOf(code, i);
        }
        return out + length;
    }
}
