package dev.pleat.dictionaries.columns;

import dev.pleat.dictionaries.internal.IntList;
import dev.pleat.internal.columns.GroupWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;

/** Numbers the distinct values of some rows, and gives up when there are too many for ids to pay. */
final class DistinctValues {
    private static final int MIN_REPEATS = 3;

    /** Values that were made to collide end the attempt, which bounds its time. */
    private static final int MAX_PROBES = 128;

    private final Rows rows;
    private final char[] ids;

    /** The row in which each id first comes. */
    private final IntList firstRows = new IntList();

    private DistinctValues(Rows rows) {
        this.rows = rows;
        ids = new char[rows.count];
    }

    static @Nullable DistinctValues ifFew(Rows rows) {
        DistinctValues values = new DistinctValues(rows);
        return values.number(Math.min(GroupWriter.MAX_DISTINCT_VALUES, rows.count / MIN_REPEATS)) ? values : null;
    }

    int count() {
        return firstRows.size();
    }

    byte[] write(GroupWriter writer) {
        List<byte[]> values = new ArrayList<>();
        for (int id = 0; id < count(); id++) {
            int row = firstRows.get(id);
            values.add(Arrays.copyOfRange(rows.bytes, rows.starts[row], rows.starts[row + 1]));
        }
        return writer.ids(Numbering.sortUsed(values, ids, ids.length), ids);
    }

    private boolean number(int maxCount) {
        int[] table = new int[4 * Integer.highestOneBit(maxCount + 1)];
        int mask = table.length - 1;
        CRC32C hash = new CRC32C();
        int bytes = 0;
        for (int row = 0; row < rows.count; row++) {
            int length = rows.starts[row + 1] - rows.starts[row];
            hash.reset();
            hash.update(rows.bytes, rows.starts[row], length);
            int slot = (((int) hash.getValue() * 0x9E3779B1) >>> Integer.numberOfLeadingZeros(mask));
            for (int probes = 0; table[slot] != 0 && !areEqual(row, firstRows.get(table[slot] - 1)); probes++) {
                if (probes == MAX_PROBES) {
                    return false;
                }
                slot = (slot + 1) & mask;
            }
            if (table[slot] == 0) {
                bytes += length;
                if (count() == maxCount || bytes > GroupWriter.MAX_DISTINCT_BYTES) {
                    return false;
                }
                firstRows.add(row);
                table[slot] = count();
            }
            ids[row] = (char) (table[slot] - 1);
        }
        return true;
    }

    private boolean areEqual(int row, int other) {
        int[] starts = rows.starts;
        return Arrays.equals(rows.bytes, starts[row], starts[row + 1], rows.bytes, starts[other], starts[other + 1]);
    }
}
