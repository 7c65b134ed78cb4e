package dev.pleat.strings;

import dev.pleat.BufferTooSmallException;
import dev.pleat.CorruptDataException;
import dev.pleat.OutputLimitException;
import dev.pleat.internal.Ranges;
import dev.pleat.internal.columns.ColumnFile;
import dev.pleat.internal.columns.FileBytes;
import dev.pleat.internal.columns.Filter;
import dev.pleat.internal.columns.Filter.Place;
import dev.pleat.internal.columns.Group;
import dev.pleat.internal.columns.LikePattern;
import dev.pleat.internal.strings.Utf8;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A compressed column of values in one file. Any row can be read alone, and searches run on the compressed form.
 * {@code ColumnPacker}, in the module {@code dev.pleat.dictionaries}, makes one.
 *
 * <pre>{@code
 * StringColumn urls = StringColumn.open(Path.of("urls.column"));
 * urls.like("https://%.org/%").stream().forEach(row -> System.out.println(urls.getString(row)));
 * }</pre>
 *
 * <p>Rows count from 0, and a row outside the column gives {@link IndexOutOfBoundsException}. A value is any bytes, or
 * null. Searches compare bytes and never match a null. A file that was forged, with its checksums mended, may give
 * {@link CorruptDataException} from any method.
 *
 * <p>Immutable and thread-safe. The methods that take a destination allocate nothing once the rows' group is loaded.
 */
@SuppressWarnings("exports") // Exporting JSpecify would make every user's build need it.
public final class StringColumn {
    /** The length of the longest value. */
    public static final int MAX_VALUE_BYTES = ColumnFile.MAX_VALUE_BYTES;

    private static final int COPY_BYTES = 1 << 16;

    private final ColumnFile file;

    private StringColumn(FileBytes bytes) {
        file = new ColumnFile(bytes);
    }

    /**
     * Reads what {@link #toBytes} returned, in this release or an earlier one, and keeps a copy.
     *
     * @throws CorruptDataException if it is no column, is damaged, or comes from a later version of the format
     */
    public static StringColumn fromBytes(byte[] file) {
        return new StringColumn(FileBytes.of(file.clone()));
    }

    /**
     * Maps a file of any size into memory, and reads it once for its checksums. Only the decoding tables go on the heap.
     * The map lasts until the column is collected, and meanwhile the file may be replaced by renaming, but not written to.
     * What cannot be mapped, such as a file inside a jar, is read onto the heap.
     *
     * @throws CorruptDataException if it is no column, is damaged, or comes from a later version of the format
     */
    public static StringColumn open(Path file) throws IOException {
        return new StringColumn(FileBytes.open(file));
    }

    /**
     * Returns the column's file.
     *
     * @throws OutputLimitException if it is too long for an array; {@link #writeTo} has no limit
     */
    public byte[] toBytes() {
        if (file.bytes.size() > Ranges.MAX_ARRAY_LENGTH) {
            throw new OutputLimitException(
                    "the column is too long for an array; call writeTo", Ranges.MAX_ARRAY_LENGTH);
        }
        byte[] bytes = new byte[(int) file.bytes.size()];
        file.bytes.slice(0, bytes.length).get(bytes);
        return bytes;
    }

    /** Writes the column's file, and leaves the stream open. */
    public void writeTo(OutputStream out) throws IOException {
        byte[] buffer = new byte[COPY_BYTES];
        for (long at = 0; at < file.bytes.size(); at += buffer.length) {
            int length = (int) Math.min(buffer.length, file.bytes.size() - at);
            file.bytes.slice(at, length).get(buffer, 0, length);
            out.write(buffer, 0, length);
        }
    }

    /** Returns the number of rows. */
    public int size() {
        return file.rows();
    }

    /** Returns whether the row is null. */
    public boolean isNull(int row) {
        int number = groupOf(row);
        return file.group(number).isNull(row - file.firstRow(number));
    }

    /** Returns the rows that are null. */
    public BitSet nulls() {
        return file.nulls();
    }

    /** Returns the row's value, or null. */
    public byte @Nullable [] get(int row) {
        if (isNull(row)) {
            return null;
        }
        byte[] value = new byte[ColumnFile.valueLength(decodedLength(row, row + 1))];
        get(row, value, 0, value.length);
        return value;
    }

    /**
     * Returns the row's value as text, or null.
     *
     * @throws CorruptDataException if the value is not UTF-8
     */
    public @Nullable String getString(int row) {
        byte[] value = get(row);
        return value == null ? null : Utf8.decode(value, "read it as bytes");
    }

    /**
     * Decodes a row into a range, and returns the value's length, or -1 for null. A range of the exact size is enough. The
     * rest of it may be used as scratch; nothing outside it changes.
     *
     * @throws BufferTooSmallException if the value does not fit
     * @throws IndexOutOfBoundsException if the range is not inside its array
     */
    public int get(int row, byte[] dst, int offset, int length) {
        Objects.checkFromIndexSize(offset, length, dst.length);
        int number = groupOf(row);
        Group group = file.group(number);
        int rowInGroup = row - file.firstRow(number);
        int end = group.get(rowInGroup, dst, offset, offset + length);
        if (end == Group.NO_ROOM) {
            throw tooSmall(row, row + 1, length);
        }
        return end == offset && group.isNull(rowInGroup) ? -1 : end - offset;
    }

    /** Returns the length of all values from {@code fromRow} up to {@code toRow}, which {@link #decode} needs room for. */
    public long decodedLength(int fromRow, int toRow) {
        Objects.checkFromToIndex(fromRow, toRow, size());
        long length = 0;
        for (int row = fromRow, stop; row < toRow; row = stop) {
            int number = file.groupOf(row);
            int first = file.firstRow(number);
            stop = Math.min(toRow, file.firstRow(number + 1));
            length += file.group(number).length(row - first, stop - first);
        }
        return length;
    }

    /**
     * Decodes the rows from {@code fromRow} up to {@code toRow} as Apache Arrow lays them out: row {@code fromRow + i} is
     * {@code values[offsets[i]..offsets[i + 1])}. A null is empty there; see {@link #validity}. An array of the exact size
     * is enough, and all of {@code values} may be used as scratch.
     *
     * @param offsets receives one more than the number of rows, starting with 0
     * @return the length of all values
     * @throws BufferTooSmallException if the values do not fit
     * @throws IndexOutOfBoundsException if there is no room for the offsets
     */
    public int decode(int fromRow, int toRow, byte[] values, int[] offsets) {
        Objects.checkFromToIndex(fromRow, toRow, size());
        Objects.checkIndex(toRow - fromRow, offsets.length);
        offsets[0] = 0;
        int end = 0;
        for (int row = fromRow, stop; row < toRow; row = stop) {
            int number = file.groupOf(row);
            int first = file.firstRow(number);
            stop = Math.min(toRow, file.firstRow(number + 1));
            end = file.group(number).decode(row - first, stop - first, values, end, offsets, row - fromRow + 1);
            if (end == Group.NO_ROOM) {
                throw tooSmall(fromRow, toRow, values.length);
            }
        }
        return end;
    }

    /**
     * Writes Arrow's validity bitmap for the rows from {@code fromRow} up to {@code toRow}: a 1 for each that is not null,
     * from the lowest bit of the first byte on.
     *
     * @return the number of nulls
     * @throws IndexOutOfBoundsException if there is no room for the bits
     */
    public int validity(int fromRow, int toRow, byte[] bitmap) {
        Objects.checkFromToIndex(fromRow, toRow, size());
        Objects.checkFromIndexSize(0, (toRow - fromRow + Byte.SIZE - 1) >>> 3, bitmap.length);
        int nulls = 0;
        int bits = 0;
        for (int i = 0; i < toRow - fromRow; i++) {
            int isValid = isNull(fromRow + i) ? 0 : 1;
            bits = ((i & 7) == 0 ? 0 : bits) | isValid << (i & 7);
            bitmap[i >>> 3] = (byte) bits;
            nulls += 1 - isValid;
        }
        return nulls;
    }

    /** Returns the rows that have this value. */
    public BitSet equalTo(byte[] value) {
        return file.find(new Filter(Place.WHOLE, value));
    }

    /** Returns the rows whose values start with these bytes. */
    public BitSet startingWith(byte[] prefix) {
        return file.find(new Filter(Place.START, prefix));
    }

    /** Returns the rows whose values end with these bytes. */
    public BitSet endingWith(byte[] suffix) {
        return file.find(new Filter(Place.END, suffix));
    }

    /** Returns the rows whose values contain these bytes. */
    public BitSet containing(byte[] part) {
        return file.find(new Filter(Place.ANYWHERE, part));
    }

    /**
     * Returns the rows that match a pattern of SQL's {@code LIKE}, with a backslash as the escape, as in PostgreSQL.
     *
     * @throws IllegalArgumentException if the pattern ends in a lone backslash, or has an unpaired surrogate
     */
    public BitSet like(String pattern) {
        return like(pattern, '\\');
    }

    /**
     * Returns the rows that match a pattern of SQL's {@code LIKE}. {@code %} stands for any text, {@code _} for one
     * character of UTF-8, and any character after the escape for itself. Letter case counts. In a value that is not UTF-8,
     * a byte that is part of no character counts as one.
     *
     * @throws IllegalArgumentException if the pattern ends in a lone escape, or has an unpaired surrogate
     */
    public BitSet like(String pattern, char escape) {
        return file.find(LikePattern.filter(pattern, escape));
    }

    /** Returns what the column holds, and where its bytes go. */
    public ColumnStats stats() {
        Map<String, Long> parts = new LinkedHashMap<>();
        Map<String, Integer> encodings = new LinkedHashMap<>();
        long tables = 0;
        long lengths = 0;
        long codes = 0;
        long valueBytes = 0;
        int nulls = 0;
        for (int number = 0; number < file.groupCount(); number++) {
            Group group = file.group(number);
            tables += group.tableBytes;
            lengths += group.lengthBytes();
            codes += group.codeBytes();
            valueBytes += group.valueBytes;
            nulls += group.nullCount();
            encodings.merge(group.encoding(), group.rows, Integer::sum);
        }
        long bytes = file.bytes.size();
        parts.put("codes", codes);
        parts.put("lengths", lengths);
        parts.put("tables", tables);
        parts.put("headers", bytes - codes - lengths - tables);
        return new ColumnStats(
                size(),
                nulls,
                file.groupCount(),
                valueBytes,
                bytes,
                Collections.unmodifiableMap(parts),
                Collections.unmodifiableMap(encodings));
    }

    @Override
    public String toString() {
        return "StringColumn[" + size() + " rows, " + file.bytes.size() + " bytes]";
    }

    private int groupOf(int row) {
        return file.groupOf(Objects.checkIndex(row, size()));
    }

    private BufferTooSmallException tooSmall(int fromRow, int toRow, int room) {
        return new BufferTooSmallException(decodedLength(fromRow, toRow) + " bytes do not fit in " + room);
    }
}
