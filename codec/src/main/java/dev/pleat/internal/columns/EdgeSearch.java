package dev.pleat.internal.columns;

import dev.pleat.internal.Words;
import dev.pleat.internal.columns.Filter.Place;
import java.util.Arrays;

/**
 * Finds the rows that start with, end in or equal a needle. A table of codes rules most rows out by their first or last
 * code alone. The others have their symbols compared with the needle, a word at a time.
 */
final class EdgeSearch {
    /** A symbol may reach this far past either end of the needle. */
    private static final int MARGIN = Symbols.SLOT;

    private static final int BATCH = 8 * Long.SIZE;

    private final CodedGroup group;
    private final Place place;
    private final int length;

    /** The needle between its margins, and ones where it lies. */
    private final byte[] padded;

    private final byte[] inside;

    /** For each code, 1 if a matching row can have it at its edge. */
    private final byte[] possible;

    EdgeSearch(CodedGroup group, byte[] needle, Place place) {
        this.group = group;
        this.place = place;
        length = needle.length;
        padded = new byte[MARGIN + length + MARGIN];
        inside = new byte[padded.length];
        System.arraycopy(needle, 0, padded, MARGIN, length);
        Arrays.fill(inside, MARGIN, MARGIN + length, (byte) -1);
        Symbols symbols = group.symbols;
        possible = new byte[1 << group.codes.width];
        if (length == 0) {
            Arrays.fill(possible, (byte) 1);
        } else if (place == Place.END) {
            for (int code = 0; code < symbols.count; code++) {
                possible[code] = (byte) (agrees(code, length - symbols.lengthOf(code)) ? 1 : 0);
            }
        } else {
            int first = needle[0] & 0xFF;
            for (int code = symbols.firstFrom(first), end = symbols.firstFrom(first + 1); code < end; code++) {
                possible[code] = (byte) (agrees(code, 0) ? 1 : 0);
            }
        }
    }

    void run(long[] hits) {
        int[] starts = new int[BATCH + 1];
        for (int first = 0; first < group.rows; first += BATCH) {
            int count = Math.min(BATCH, group.rows - first);
            starts[0] = starts[BATCH];
            group.index.ends(first, first + count, starts, 1);
            for (int row = 0; row < count; row += Long.SIZE) {
                int stop = Math.min(count, row + Long.SIZE);
                long candidates = place == Place.END ? byLastCode(starts, row, stop) : byFirstCode(starts, row, stop);
                hits[(first + row) / Long.SIZE] = matches(candidates, starts, row);
            }
        }
    }

    /** An empty row is judged by a neighbour's code. That is harmless, since it matches only when all codes pass. */
    private long byFirstCode(int[] starts, int from, int to) {
        Packed codes = group.codes;
        byte[] table = possible;
        long rows = 0;
        for (int row = to - 1; row >= from; row--) {
            rows = 2 * rows + table[(int) codes.word(starts[row]) & (table.length - 1)];
        }
        return rows;
    }

    private long byLastCode(int[] starts, int from, int to) {
        Packed codes = group.codes;
        byte[] table = possible;
        long rows = 0;
        for (int row = to; row > from; row--) {
            rows = 2 * rows + table[(int) codes.word(Math.max(0, starts[row] - 1)) & (table.length - 1)];
        }
        return rows;
    }

    private long matches(long candidates, int[] starts, int first) {
        long rows = 0;
        for (long left = candidates; left != 0; left &= left - 1) {
            int row = first + Long.numberOfTrailingZeros(left);
            int from = starts[row];
            int to = starts[row + 1];
            if (place == Place.END ? endsInNeedle(from, to) : startsWithNeedle(from, to)) {
                rows |= 1L << row;
            }
        }
        return rows;
    }

    private boolean startsWithNeedle(int from, int to) {
        int covered = 0;
        int at = from;
        for (; covered < length; at++) {
            int code = group.codes.get(at);
            if (at == to || !agrees(code, covered)) {
                return false;
            }
            covered += group.symbols.lengthOf(code);
        }
        return place == Place.START || (covered == length && at == to);
    }

    private boolean endsInNeedle(int from, int to) {
        for (int left = length, at = to - 1; left > 0; at--) {
            if (at < from) {
                return false;
            }
            int code = group.codes.get(at);
            left -= group.symbols.lengthOf(code);
            if (!agrees(code, left)) {
                return false;
            }
        }
        return true;
    }

    /** Whether a symbol that starts at this index of the needle has the same bytes wherever the two overlap. */
    private boolean agrees(int code, int index) {
        long head = group.symbols.head(code);
        int count = Symbols.length(head);
        return (differences(head, MARGIN + index) & Symbols.headMask(count)) == 0
                && (count <= Symbols.SHORT_LENGTH || tailAgrees(code, count, index + Symbols.SHORT_LENGTH));
    }

    private boolean tailAgrees(int code, int count, int index) {
        return (differences(group.symbols.tail(code), MARGIN + index) & Symbols.tailMask(count)) == 0;
    }

    private long differences(long word, int at) {
        return (word ^ Words.getLong(padded, at)) & Words.getLong(inside, at);
    }
}
