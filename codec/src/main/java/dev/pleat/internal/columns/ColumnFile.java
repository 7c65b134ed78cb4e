package dev.pleat.internal.columns;

import dev.pleat.CorruptDataException;
import dev.pleat.CorruptDataException.Reason;
import dev.pleat.internal.stored.ContentReader;
import dev.pleat.internal.stored.Envelope;
import java.lang.ref.SoftReference;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/**
 * A column's file, with its checksums checked. Widths are in bytes.
 *
 * <pre>
 * magic:4  version:1  { length:4  group  CRC-32 of the group:4 }...  0:4  CRC-32 of all but the groups:4
 * </pre>
 *
 * <p>The first group is loaded at once. Each other is loaded when it is first used, and gives way when the heap is short.
 */
public final class ColumnFile {
    public static final int MAX_VALUE_BYTES = 1 << 28;
    public static final int MAX_ROWS = Integer.MAX_VALUE;

    static final Envelope ENVELOPE = new Envelope("column", "PCO", 1);

    public final FileBytes bytes;

    private final Stored[] groups;

    /** Each group's first row, and then the number of rows. */
    private final int[] firstRows;

    private final int rows;
    private final @Nullable Group first;

    private static final class Stored {
        private final ByteBuffer content;
        private volatile @Nullable SoftReference<Group> loaded;

        Stored(ByteBuffer content) {
            this.content = content;
        }

        /** Two threads may both load it, and get equal groups. */
        Group get() {
            SoftReference<Group> reference = loaded;
            Group group = reference == null ? null : reference.get();
            if (group == null) {
                group = Group.read(content.duplicate());
                loaded = new SoftReference<>(group);
            }
            return group;
        }
    }

    public ColumnFile(FileBytes bytes) {
        this.bytes = bytes;
        groups = checkedGroups(bytes).stream().map(Stored::new).toArray(Stored[]::new);
        firstRows = new int[groups.length + 1];
        for (int i = 0; i < groups.length; i++) {
            ContentReader in = new ContentReader(ENVELOPE.kind(), groups[i].content.duplicate());
            int most = Math.min(Group.MAX_ROWS, MAX_ROWS - firstRows[i]);
            firstRows[i + 1] = firstRows[i] + in.number(1, most, "its number of rows");
        }
        rows = firstRows[groups.length];
        first = groups.length == 0 ? null : groups[0].get();
    }

    private static List<ByteBuffer> checkedGroups(FileBytes bytes) {
        ENVELOPE.checkMagic(bytes.slice(0, (int) Math.min(bytes.size(), Envelope.VERSION_AT)));
        ENVELOPE.checkVersion(bytes.slice(0, Envelope.CONTENT_AT));
        CRC32 frame = new CRC32();
        frame.update(ENVELOPE.head());
        List<ByteBuffer> groups = new ArrayList<>();
        long at = Envelope.CONTENT_AT;
        for (int length; (length = frameNumber(bytes, at, frame)) != 0; at += length + 2L * Integer.BYTES) {
            if (length < 0 || length > FileBytes.MAX_SLICE) {
                throw damaged("the length of group " + (groups.size() + 1), at);
            }
            ByteBuffer group = bytes.slice(at + Integer.BYTES, length);
            groups.add(group);
            if (frameNumber(bytes, at + Integer.BYTES + length, frame) != Envelope.crc(group.duplicate())) {
                throw damaged("the checksum of group " + groups.size(), at + Integer.BYTES + length);
            }
        }
        if (bytes.slice(at + Integer.BYTES, Integer.BYTES).getInt() != (int) frame.getValue()) {
            throw damaged("its last checksum", at + Integer.BYTES);
        }
        long end = at + 2 * Integer.BYTES;
        if (end < bytes.size()) {
            throw new CorruptDataException(
                    Reason.TRAILING_DATA, (bytes.size() - end) + " bytes follow the end of the column", end);
        }
        return groups;
    }

    private static int frameNumber(FileBytes bytes, long at, CRC32 frame) {
        ByteBuffer number = bytes.slice(at, Integer.BYTES);
        frame.update(number);
        return number.getInt(0);
    }

    private static CorruptDataException damaged(String part, long at) {
        return new CorruptDataException(Reason.CHECKSUM_MISMATCH, "the column is damaged: " + part + " is wrong", at);
    }

    static byte[] number(int number) {
        return ByteBuffer.allocate(Integer.BYTES).putInt(number).array();
    }

    /** Checks the length that a row's codes add up to, before an array is made for it. */
    public static int valueLength(long length) {
        if (length > MAX_VALUE_BYTES) {
            throw ContentReader.invalid(ENVELOPE.kind(), "a row's length", 0);
        }
        return (int) length;
    }

    public int rows() {
        return rows;
    }

    public int groupCount() {
        return groups.length;
    }

    public int groupOf(int row) {
        if (row < firstRows[1]) {
            return 0;
        }
        int found = Arrays.binarySearch(firstRows, row);
        return found >= 0 ? found : ~found - 1;
    }

    /** For the number after the last group, the number of rows. */
    public int firstRow(int group) {
        return firstRows[group];
    }

    public Group group(int number) {
        return number == 0 && first != null ? first : groups[number].get();
    }

    public BitSet find(Filter filter) {
        return collect(group -> group.find(filter));
    }

    public BitSet nulls() {
        return collect(Group::nulls);
    }

    private BitSet collect(Function<Group, BitSet> rowsOf) {
        BitSet all = first == null ? new BitSet() : rowsOf.apply(first);
        for (int number = 1; number < groups.length; number++) {
            BitSet some = rowsOf.apply(group(number));
            for (int from = some.nextSetBit(0), to; from >= 0; from = some.nextSetBit(to)) {
                to = some.nextClearBit(from);
                all.set(firstRows[number] + from, firstRows[number] + to);
            }
        }
        return all;
    }
}
