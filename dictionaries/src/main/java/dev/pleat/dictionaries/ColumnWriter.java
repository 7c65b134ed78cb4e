package dev.pleat.dictionaries;

import dev.pleat.dictionaries.columns.Rows;
import dev.pleat.internal.columns.ColumnFile;
import dev.pleat.internal.columns.ColumnOutput;
import dev.pleat.strings.StringColumn;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Writes the file of a {@link StringColumn} as its rows arrive. It holds one group of rows at a time, so its memory does
 * not grow with the column.
 *
 * <pre>{@code
 * try (OutputStream out = Files.newOutputStream(path)) {
 *     ColumnWriter writer = ColumnPacker.newWriter(out);
 *     for (byte[] value : values) {
 *         writer.add(value);
 *     }
 *     writer.finish();
 * }
 * }</pre>
 *
 * <p>Only {@link #finish} writes a valid end, so a file that an error cut short is never taken for whole. After that call,
 * or once the stream has failed, every method throws {@link IllegalStateException}. The stream is never closed.
 *
 * <p>Not thread-safe.
 */
@SuppressWarnings("exports") // Exporting JSpecify would make every user's build need it.
public final class ColumnWriter {
    private final ColumnOutput out;
    private final Rows waiting = new Rows();
    private int rows;
    private boolean isOpen = true;

    ColumnWriter(OutputStream out) {
        this.out = new ColumnOutput(Objects.requireNonNull(out));
    }

    /**
     * Adds a row, which may be null.
     *
     * @throws IllegalArgumentException if the value is over {@link StringColumn#MAX_VALUE_BYTES}
     * @throws IllegalStateException if the column has 2,147,483,647 rows already
     */
    public void add(byte @Nullable [] value) throws IOException {
        if (value == null) {
            startRow(0);
            waiting.addNull();
        } else {
            add(value, 0, value.length);
        }
    }

    /**
     * Adds a row with a copy of a range.
     *
     * @throws IllegalArgumentException if the value is over {@link StringColumn#MAX_VALUE_BYTES}
     * @throws IllegalStateException if the column has 2,147,483,647 rows already
     * @throws IndexOutOfBoundsException if the range is not inside its array
     */
    public void add(byte[] value, int offset, int length) throws IOException {
        Objects.checkFromIndexSize(offset, length, value.length);
        if (length > StringColumn.MAX_VALUE_BYTES) {
            throw new IllegalArgumentException(
                    "row " + rows + " has " + length + " bytes, and the limit is " + StringColumn.MAX_VALUE_BYTES);
        }
        startRow(length);
        waiting.add(value, offset, length);
    }

    /** Writes the last rows and the end of the file, and flushes the stream. */
    public void finish() throws IOException {
        requireOpen();
        isOpen = false;
        if (!waiting.isEmpty()) {
            out.write(waiting.pack());
        }
        out.finish();
    }

    private void startRow(int length) throws IOException {
        requireOpen();
        if (rows == ColumnFile.MAX_ROWS) {
            throw new IllegalStateException("a column has at most " + ColumnFile.MAX_ROWS + " rows; start another");
        }
        if (!waiting.hasRoomFor(length)) {
            // If this fails the group is lost, and the writer stays shut.
            isOpen = false;
            out.write(waiting.pack());
            isOpen = true;
        }
        rows++;
    }

    private void requireOpen() {
        if (!isOpen) {
            throw new IllegalStateException("the column is finished, or writing it has failed");
        }
    }
}
