package dev.pleat.dictionaries.columns;

import dev.pleat.internal.columns.Group;
import dev.pleat.internal.columns.GroupWriter;
import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** The rows that wait to become a group. Row i is {@code bytes[starts[i]..starts[i + 1])}. */
public final class Rows {
    /** What a group's values may have, unless it is one value. Its model then costs about a hundredth. */
    public static final int MAX_BYTES = 8 << 20;

    /** With so many rows for each distinct value, symbols are not tried. */
    private static final int MANY_REPEATS = 32;

    private final BitSet nulls = new BitSet();

    byte[] bytes = new byte[256];
    int[] starts = new int[64];
    int count;

    public boolean isEmpty() {
        return count == 0;
    }

    public boolean hasRoomFor(int length) {
        return count == 0 || (count < Group.MAX_ROWS && length <= MAX_BYTES - size());
    }

    public void add(byte[] value, int offset, int length) {
        int start = size();
        if (start + length > bytes.length) {
            bytes = Arrays.copyOf(bytes, Math.max(start + length, Math.min(MAX_BYTES, 4 * bytes.length)));
        }
        if (count + 1 == starts.length) {
            starts = Arrays.copyOf(starts, Math.min(Group.MAX_ROWS + 1, 4 * starts.length));
        }
        System.arraycopy(value, offset, bytes, start, length);
        starts[++count] = start + length;
    }

    public void addNull() {
        nulls.set(count);
        add(bytes, 0, 0);
    }

    /** Returns the smallest group that holds the rows, and forgets them. */
    public byte[] pack() {
        byte[] group = smallest(new GroupWriter(count, size(), nulls));
        count = 0;
        nulls.clear();
        return group;
    }

    int size() {
        return starts[count];
    }

    private byte[] smallest(GroupWriter writer) {
        DistinctValues distinct = DistinctValues.ifFew(this);
        byte[] ids = distinct == null ? null : distinct.write(writer);
        if (distinct != null && ids != null && distinct.count() * MANY_REPEATS <= count && ids.length < size() / 4) {
            return ids;
        }
        byte[] best = smaller(ids, SymbolTrainer.train(this).write(this, writer));
        return best.length < size() ? best : smaller(writer.plain(bytes, starts), best);
    }

    private static byte[] smaller(byte @Nullable [] preferred, byte[] other) {
        return preferred != null && preferred.length <= other.length ? preferred : other;
    }
}
