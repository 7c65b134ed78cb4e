package dev.pleat.corpus.values;

import dev.pleat.corpus.values.TableHints.Quoting;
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
         * Told from the file's name and start. Workbooks, JSON arrays, FASTA and FASTQ are known by their content. Other
         * text with columns is JSON Lines if it starts with an object, else a table. Without, it is JSON Lines for the
         * names {@code *.jsonl} and {@code *.ndjson}, a request for a column for {@code *.csv} and {@code *.tsv}, else
         * lines.
         */
        AUTO,
        /** One value a line. Spaces and empty lines are data. */
        LINES,
        /** A NUL after each value. */
        NUL,
        /** CSV, TSV or an {@code .xlsx} workbook. */
        TABLE,
        /** A JSON string a line, or with columns an object. One array of those is read too. */
        JSONL,
        /** Sequences, unwrapped and in upper case. The columns are name, description and sequence. */
        FASTA,
        /** As {@link #FASTA}, with the further column quality. */
        FASTQ
    }

    final Layout layout;
    final Choice choice;
    final Encoding encoding;
    final TableHints hints;
    final int maxValueBytes;

    private ValueFormat(Layout layout, Choice choice, Encoding encoding, TableHints hints, int maxValueBytes) {
        this.layout = layout;
        this.choice = choice;
        this.encoding = encoding;
        this.hints = hints;
        this.maxValueBytes = maxValueBytes;
    }

    /** Returns the format with this layout, for UTF-8 or whatever a byte-order mark declares. */
    public static ValueFormat of(Layout layout) {
        return new ValueFormat(layout, Choice.NONE, Encoding.UNSTATED, TableHints.NONE, MAX_VALUE_BYTES);
    }

    /** Chooses the values of each row: a table's columns by name or by number from 1, or an object's fields. */
    public ValueFormat columns(List<String> chosen) {
        return with(new Choice(List.copyOf(chosen), false, choice.skipsMissing()));
    }

    /**
     * Chooses all columns, to see what a file holds. A cell or field that is missing, null or nested is then empty. The
     * fields of JSON objects join the {@link ValueReader#headings} as they are met, so later rows may be longer.
     */
    public ValueFormat everyColumn() {
        return with(new Choice(List.of(), true, choice.skipsMissing()));
    }

    /**
     * Leaves out the rows in which a chosen field is null or missing, or a chosen cell is empty or missing. {@link
     * ValueReader#notes} has their count.
     */
    public ValueFormat skipMissing() {
        return with(new Choice(choice.columns(), choice.isEveryColumn(), true));
    }

    /** Chooses a workbook's sheet, by name or by number from 1. The default is the first visible one that has rows. */
    public ValueFormat sheet(String nameOrNumber) {
        return with(hints.withSheet(nameOrNumber));
    }

    /** Sets the encoding of files without a byte-order mark. Values are UTF-8 all the same. */
    public ValueFormat encoding(Charset charset) {
        return new ValueFormat(layout, choice, Encoding.of(charset), hints, maxValueBytes);
    }

    /** Takes bytes as they are: none is invalid, and a byte-order mark or a CR at a line's end is data. */
    public ValueFormat rawBytes() {
        return new ValueFormat(layout, choice, Encoding.RAW, hints, maxValueBytes);
    }

    /** Sets what separates a table's cells, which is otherwise detected. */
    public ValueFormat separator(char separator) {
        if (separator == '"' || separator == '\n' || separator == '\r') {
            throw new IllegalArgumentException("a quote or a line end cannot separate cells");
        }
        return with(hints.with(Separator.exactly(separator)));
    }

    /** Sets the line, counted from 1, on which a table's header starts. It is otherwise detected. */
    public ValueFormat headerLine(int line) {
        if (line < 1) {
            throw new IllegalArgumentException("lines are counted from 1");
        }
        return with(hints.withHeaderLine(line));
    }

    /** Takes a table's first row as data. */
    public ValueFormat noHeader() {
        return with(hints.withHeaderLine(TableHints.NO_HEADER));
    }

    /** Takes the quotes in a table as data. */
    public ValueFormat noQuotes() {
        return with(hints.with(Quoting.NONE));
    }

    /** Takes a quoted cell as one cell without a doubt, even if its lines look like rows of the table. */
    public ValueFormat quotes() {
        return with(hints.with(Quoting.STATED));
    }

    /** Sets the limit on one value's size, which bounds a reader's memory. */
    public ValueFormat maxValueBytes(int limit) {
        if (limit < 1) {
            throw new IllegalArgumentException("the limit must be positive, not " + limit);
        }
        return new ValueFormat(layout, choice, encoding, hints, limit);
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
     * @throws IllegalArgumentException for a table, sequences or columns, JSON as raw bytes, or a charset that only decodes
     */
    public ValueWriter newWriter(OutputStream sink) {
        return new ValueWriter(this, sink);
    }

    ValueFormat asLines() {
        return new ValueFormat(Layout.LINES, choice, encoding, hints, maxValueBytes);
    }

    private ValueFormat with(Choice changed) {
        if (changed.wantsColumns() && (layout == Layout.LINES || layout == Layout.NUL)) {
            throw new IllegalArgumentException(
                    "only tables and JSON Lines have columns, as do workbooks, JSON arrays, FASTA and FASTQ");
        }
        return new ValueFormat(layout, changed, encoding, hints, maxValueBytes);
    }

    private ValueFormat with(TableHints changed) {
        return new ValueFormat(layout, choice, encoding, changed, maxValueBytes);
    }
}
