package dev.pleat.dictionaries;

import dev.pleat.dictionaries.columns.Rows;
import dev.pleat.internal.columns.Group;
import dev.pleat.strings.StringColumn;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Packs values into a {@link StringColumn}. It needs no model and no settings: it learns from the values, and stores each
 * group of rows in the smallest way. The same values give the same file on every JDK and CPU.
 *
 * <p>Thread-safe. It neither changes nor keeps the values.
 */
@SuppressWarnings("exports") // Exporting JSpecify would make every user's build need it.
public final class ColumnPacker {
    /** The most rows that are packed together. */
    public static final int MAX_GROUP_ROWS = Group.MAX_ROWS;

    /** The most bytes of values that are packed together. A longer value is a group of its own. */
    public static final int MAX_GROUP_BYTES = Rows.MAX_BYTES;

    private ColumnPacker() {}

    /**
     * Packs a column in memory. A value may be null.
     *
     * @throws IllegalArgumentException if a value is over {@link StringColumn#MAX_VALUE_BYTES}
     */
    public static StringColumn pack(List<byte @Nullable []> values) {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        ColumnWriter writer = newWriter(file);
        try {
            for (byte[] value : values) {
                writer.add(value);
            }
            writer.finish();
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return StringColumn.fromBytes(file.toByteArray());
    }

    /** Returns a writer for a column of any size. It writes the same bytes as {@link #pack} gives. */
    public static ColumnWriter newWriter(OutputStream out) {
        return new ColumnWriter(out);
    }
}
