package dev.pleat.internal.columns;

import dev.pleat.internal.stored.ContentReader;

/** Rows that do not compress. Each byte is its own code. */
final class PlainGroup extends CodedGroup {
    PlainGroup(Head head, ContentReader in) {
        super(head, in, false);
    }

    @Override
    public long length(int from, int to) {
        return (long) RowIndex.end(index.span(to - 1)) - RowIndex.start(index.span(from));
    }

    @Override
    public int get(int row, byte[] dst, int start, int limit) {
        long span = index.span(row);
        return copy(RowIndex.start(span), RowIndex.end(span), dst, start, limit);
    }

    @Override
    public int decode(int from, int to, byte[] values, int start, int[] ends, int offset) {
        int first = RowIndex.start(index.span(from));
        index.ends(from, to, ends, offset);
        int end = copy(first, ends[offset + to - from - 1], values, start, values.length);
        for (int i = offset; i < offset + to - from; i++) {
            ends[i] += start - first;
        }
        return end;
    }

    @Override
    public String encoding() {
        return "plain";
    }

    private int copy(int from, int to, byte[] dst, int start, int limit) {
        if (to - from > limit - start) {
            return NO_ROOM;
        }
        codes.copy(from, dst, start, to - from);
        return start + to - from;
    }
}
