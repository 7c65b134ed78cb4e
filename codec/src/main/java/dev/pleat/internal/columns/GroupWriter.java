package dev.pleat.internal.columns;

import java.io.ByteArrayOutputStream;
import java.util.BitSet;
import java.util.List;

/** Writes some rows as a {@link Group} of any kind. Row i runs from {@code starts[i]} up to {@code starts[i + 1]}. */
public final class GroupWriter {
    public static final int MAX_DISTINCT_VALUES = 1 << IdGroup.MAX_WIDTH;
    public static final int MAX_DISTINCT_BYTES = 1 << 20;

    private final int rows;
    private final int valueBytes;
    private final byte[] nulls;

    public GroupWriter(int rows, int valueBytes, BitSet nulls) {
        this.rows = rows;
        this.valueBytes = valueBytes;
        this.nulls = nulls.toByteArray();
    }

    /** The width of the codes for so many symbols. */
    public static int widthFor(int symbols) {
        return Packed.widthOf(Math.max(1, symbols - 1));
    }

    public byte[] plain(byte[] values, int[] starts) {
        TableWriter tables = newTables();
        ByteArrayOutputStream out = withLengths(Group.PLAIN, Byte.SIZE, tables, starts);
        out.write(values, 0, valueBytes);
        out.writeBytes(new byte[Packed.PADDING]);
        return out.toByteArray();
    }

    /** The symbols must ascend, and a code is an index of them. */
    public byte[] coded(List<byte[]> symbols, char[] codes, int[] starts) {
        int width = widthFor(symbols.size());
        TableWriter tables = newTables();
        tables.sortedStrings(symbols);
        ByteArrayOutputStream out = withLengths(Group.SYMBOLS, width, tables, starts);
        Packed.write(codes, starts[rows], width, out);
        return out.toByteArray();
    }

    /** The values must ascend, and an id is an index of them. */
    public byte[] ids(List<byte[]> values, char[] ids) {
        int width = Packed.widthOf(values.size() - 1);
        TableWriter tables = newTables();
        tables.sortedStrings(values);
        ByteArrayOutputStream out = start(Group.IDS, width, tables);
        Packed.write(ids, rows, width, out);
        return out.toByteArray();
    }

    private TableWriter newTables() {
        TableWriter tables = new TableWriter();
        tables.number(nulls.length);
        tables.bytes(nulls, 0, nulls.length);
        return tables;
    }

    private ByteArrayOutputStream withLengths(int kind, int width, TableWriter tables, int[] starts) {
        ByteArrayOutputStream lengths = new ByteArrayOutputStream();
        RowIndex.write(starts, rows, tables, lengths);
        ByteArrayOutputStream out = start(kind, width, tables);
        out.writeBytes(lengths.toByteArray());
        return out;
    }

    private ByteArrayOutputStream start(int kind, int width, TableWriter tables) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        out.writeBytes(ColumnFile.number(rows));
        out.writeBytes(ColumnFile.number(valueBytes));
        out.write(kind);
        out.write(width);
        tables.writeTo(out);
        return out;
    }
}
