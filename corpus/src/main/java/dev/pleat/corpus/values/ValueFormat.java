package dev.pleat.corpus.values;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.util.List;

/**
 * How values lie in a file. Immutable: each setting returns a copy.
 *
 * <p>What a file leaves open is an {@link IOException} that names the place, the cause, and the flag of the {@code
 * pleat} command that settles it. Each such flag has a method here.
 */
public final class ValueFormat {
    /** The default limit on one value's size. */
    public static final int MAX_VALUE_BYTES = 16 << 20;

    /** What separates values. */
    public enum Layout {
        /**
         * With columns, JSON Lines if the text starts with an object, else a table. Without, JSON Lines for the names
         * {@code *.jsonl} and {@code *.ndjson}, a request for a column for {@code *.csv} and {@code *.tsv}, else lines.
         */
        AUTO,
        /** One value a line. Spaces and empty lines are data. */
        LINES,
        /** A NUL after each value. */
        NUL,
        /** CSV or TSV. */
        TABLE,
        /** A JSON string a line, or with columns an object. */
        JSONL
    }

    final Layout layout;
    final List<String> columns;
    final Encoding encoding;
    final TableHints hints;
    final int maxValueBytes;

    private ValueFormat(Layout layout, List<String> columns, Encoding encoding, TableHints hints, int maxValueBytes) {
        this.layout = layout;
        this.columns = columns;
        this.encoding = encoding;
        this.hints = hints;
        this.maxValueBytes = maxValueBytes;
    }

    /** Returns the format with this layout, for UTF-8 or whatever a byte-order mark declares. */
    public static ValueFormat of(Layout layout) {
        return new ValueFormat(layout, List.of(), Encoding.UNSTATED, TableHints.NONE, MAX_VALUE_BYTES);
    }

    /** Chooses the values of each row: a table's columns by name or by number from 1, or an object's fields. */
    public ValueFormat columns(List<String> chosen) {
        if (!chosen.isEmpty() && (layout == Layout.LINES || layout == Layout.NUL)) {
            throw new IllegalArgumentException("only tables and JSON Lines have columns");
        }
        return new ValueFormat(layout, List.copyOf(chosen), encoding, hints, maxValueBytes);
    }

    /** Sets the encoding of files without a byte-order mark. Values are UTF-8 all the same. */
    public ValueFormat encoding(Charset charset) {
        return new ValueFormat(layout, columns, Encoding.of(charset), hints, maxValueBytes);
    }

    /** Takes bytes as they are: none is invalid, and a byte-order mark or a CR at a line's end is data. */
    public ValueFormat rawBytes() {
        return new ValueFormat(layout, columns, Encoding.RAW, hints, maxValueBytes);
    }

    /** Sets what separates a table's cells, which is otherwise detected. */
    public ValueFormat separator(char separator) {
        if (separator == '"' || separator == '\n' || separator == '\r') {
            throw new IllegalArgumentException("a quote or a line end cannot separate cells");
        }
        return with(new TableHints(Separator.exactly(separator), hints.headerLine(), hints.quotes()));
    }

    /** Sets the line, counted from 1, on which a table's header starts. It is otherwise detected. */
    public ValueFormat headerLine(int line) {
        if (line < 1) {
            throw new IllegalArgumentException("lines are counted from 1");
        }
        return with(new TableHints(hints.separator(), line, hints.quotes()));
    }

    /** Takes a table's first row as data. */
    public ValueFormat noHeader() {
        return with(new TableHints(hints.separator(), TableHints.NO_HEADER, hints.quotes()));
    }

    /** Takes the quotes in a table as data. */
    public ValueFormat noQuotes() {
        return with(new TableHints(hints.separator(), hints.headerLine(), false));
    }

    /** Sets the limit on one value's size, which bounds a reader's memory. */
    public ValueFormat maxValueBytes(int limit) {
        if (limit < 1) {
            throw new IllegalArgumentException("the limit must be positive, not " + limit);
        }
        return new ValueFormat(layout, columns, encoding, hints, limit);
    }

    /**
     * Starts reading plain or gzipped data. The reader owns {@code source}, which is closed if this fails.
     *
     * @param fileName serves {@link Layout#AUTO} alone, and may be empty
     */
    public ValueReader newReader(InputStream source, String fileName) throws IOException {
        return ValueReader.open(this, source, fileName);
    }

    /**
     * Starts writing lines, NUL-separated values or JSON strings. {@link Layout#AUTO} gives lines.
     *
     * @throws IllegalArgumentException for a table or columns, JSON as raw bytes, or a charset that only decodes
     */
    public ValueWriter newWriter(OutputStream sink) {
        return new ValueWriter(this, sink);
    }

    private ValueFormat with(TableHints changed) {
        return new ValueFormat(layout, columns, encoding, changed, maxValueBytes);
    }
}
