package dev.pleat.internal.columns;

import dev.pleat.internal.Words;
import dev.pleat.internal.stored.ContentReader;
import java.util.Arrays;

/** Rows with few distinct values. Those are stored once, and each row is the number of one. */
final class IdGroup extends Group {
    static final int MAX_WIDTH = 16;

    private final int distinct;
    private final byte[] text;

    /** Where each id's value starts in the text, and then its end. An id past the last value is empty. */
    private final int[] starts;

    private final Packed ids;

    IdGroup(Head head, ContentReader in) {
        super(head);
        int width = head.width();
        in.require(width <= MAX_WIDTH, "the width of its ids");
        Strings values =
                head.tables().sortedStrings(1 << width, GroupWriter.MAX_DISTINCT_BYTES, GroupWriter.MAX_DISTINCT_BYTES);
        distinct = values.count();
        text = values.text();
        starts = Arrays.copyOf(values.starts(), (1 << width) + 1);
        Arrays.fill(starts, distinct, starts.length, starts[distinct]);
        ids = new Packed(in, rows, width);
    }

    @Override
    public long length(int from, int to) {
        long length = 0;
        for (int row = from; row < to; row++) {
            int id = ids.get(row);
            length += starts[id + 1] - starts[id];
        }
        return length;
    }

    @Override
    public int get(int row, byte[] dst, int start, int limit) {
        int id = ids.get(row);
        int source = starts[id];
        int length = starts[id + 1] - source;
        if (length <= Strings.PADDING && limit - start >= Strings.PADDING) {
            Words.putLong(dst, start, Words.getLong(text, source));
            Words.putLong(dst, start + 8, Words.getLong(text, source + 8));
            Words.putLong(dst, start + 16, Words.getLong(text, source + 16));
            Words.putLong(dst, start + 24, Words.getLong(text, source + 24));
        } else if (length <= limit - start) {
            System.arraycopy(text, source, dst, start, length);
        } else {
            return NO_ROOM;
        }
        return start + length;
    }

    @Override
    public int decode(int from, int to, byte[] values, int start, int[] ends, int offset) {
        int out = start;
        for (int row = from; row < to && out != NO_ROOM; row++) {
            out = get(row, values, out, values.length);
            ends[offset + row - from] = out;
        }
        return out;
    }

    @Override
    public String encoding() {
        return ids.width + "-bit ids";
    }

    @Override
    public int lengthBytes() {
        return 0;
    }

    @Override
    public int codeBytes() {
        return ids.size();
    }

    @Override
    void find(Filter filter, long[] hits) {
        byte[] passes = new byte[1 << ids.width];
        for (int id = 0; id < distinct; id++) {
            passes[id] = (byte) (filter.passes(text, starts[id], starts[id + 1]) ? 1 : 0);
        }
        for (int first = 0; first < rows; first += Long.SIZE) {
            long word = 0;
            for (int row = first; row < Math.min(rows, first + Long.SIZE); row++) {
                word |= (long) passes[ids.get(row)] << row;
            }
            hits[first / Long.SIZE] = word;
        }
    }
}
