package dev.pleat.internal.columns;

import dev.pleat.internal.stored.ContentReader;
import java.nio.ByteBuffer;
import java.util.BitSet;

/**
 * Rows that were packed together, ready to be read. Rows count from the group's first, and are checked already. A null
 * is stored as the empty value and marked. Widths are in bytes.
 *
 * <pre>
 * rows:4  bytes of all values:4  kind:1  width:1  length of the tables:4  tables  row lengths  codes
 * </pre>
 */
public abstract sealed class Group permits CodedGroup, IdGroup {
    public static final int NO_ROOM = -1;
    public static final int MAX_ROWS = 1 << 20;

    static final int PLAIN = 0;
    static final int SYMBOLS = 1;
    static final int IDS = 2;

    public final int rows;

    /** What the writer counted. Nothing but reports relies on it. */
    public final int valueBytes;

    public final int tableBytes;

    private final BitSet nulls;

    /** The fields that every kind starts with. */
    record Head(int rows, int valueBytes, int width, TableReader tables) {}

    Group(Head head) {
        rows = head.rows;
        valueBytes = head.valueBytes;
        tableBytes = head.tables.storedSize;
        nulls = BitSet.valueOf(head.tables.bytes(head.tables.number(MAX_ROWS / Byte.SIZE, "its nulls")));
        head.tables.require(nulls.length() <= rows, "its nulls");
    }

    static Group read(ByteBuffer content) {
        ContentReader in = new ContentReader(ColumnFile.ENVELOPE.kind(), content);
        int rows = in.number(1, MAX_ROWS, "a group's number of rows");
        int valueBytes = in.number(0, ColumnFile.MAX_VALUE_BYTES, "the length of a group's values");
        int kind = Byte.toUnsignedInt(in.bytes(1)[0]);
        if (kind > IDS) {
            throw ColumnFile.ENVELOPE.tooNew("a group of kind " + kind);
        }
        Head head = new Head(rows, valueBytes, Byte.toUnsignedInt(in.bytes(1)[0]), new TableReader(in));
        Group group =
                switch (kind) {
                    case PLAIN -> new PlainGroup(head, in);
                    case SYMBOLS -> new SymbolGroup(head, in);
                    default -> new IdGroup(head, in);
                };
        head.tables.requireEnd();
        in.requireEnd();
        return group;
    }

    public final boolean isNull(int row) {
        return nulls.get(row);
    }

    public final int nullCount() {
        return nulls.cardinality();
    }

    /** The length of the values of the rows from {@code from} up to {@code to}. */
    public abstract long length(int from, int to);

    /** Decodes a row into {@code dst[start..limit)}, and returns where it ends, or {@link #NO_ROOM}. */
    public abstract int get(int row, byte[] dst, int start, int limit);

    /**
     * Decodes one row or more into {@code values} from {@code start} on, and returns where they end, or
     * {@link #NO_ROOM}. Each row's end goes in {@code ends}, from {@code offset} on.
     */
    public abstract int decode(int from, int to, byte[] values, int start, int[] ends, int offset);

    /** How the rows are stored, in a few words. */
    public abstract String encoding();

    /** What the rows' lengths take in the file, outside the tables. */
    public abstract int lengthBytes();

    public abstract int codeBytes();

    /** Sets the bit of each row that passes, whether it is null or not. */
    abstract void find(Filter filter, long[] hits);

    /** The rows that pass. */
    final BitSet find(Filter filter) {
        long[] words = new long[(rows + Long.SIZE - 1) / Long.SIZE];
        find(filter, words);
        BitSet hits = BitSet.valueOf(words);
        hits.andNot(nulls);
        return hits;
    }

    final BitSet nulls() {
        return (BitSet) nulls.clone();
    }
}
