package dev.pleat.corpus.values;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.pleat.corpus.values.ValueFormat.Layout;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Streams one file's values, holding a row at a time. Not thread-safe, and of no use after a failure. */
@SuppressWarnings("exports") // Callers need not read the module of the nullness annotations.
public final class ValueReader implements Closeable {
    private final ValueFormat format;
    private final InputStream source;
    private final Rows rows;

    private ValueReader(ValueFormat format, InputStream source, Rows rows) {
        this.format = format;
        this.source = source;
        this.rows = rows;
    }

    static ValueReader open(ValueFormat format, InputStream source, String fileName) throws IOException {
        InputStream bytes = source;
        try {
            bytes = Gunzip.ifGzipped(source);
            return new ValueReader(format, bytes, rows(format, bytes, fileName));
        } catch (IOException | RuntimeException e) {
            try {
                bytes.close();
            } catch (IOException alsoFailed) {
                e.addSuppressed(alsoFailed);
            }
            throw e;
        }
    }

    /** Returns the next row's values, one for each chosen column or else just one, or null at the end. */
    public @Nullable List<byte[]> nextRow() throws IOException {
        List<String> texts = rows.next();
        if (texts == null) {
            return null;
        }
        List<byte[]> values = new ArrayList<>(texts.size());
        for (String text : texts) {
            byte[] value = format.encoding.toValue(text);
            if (value.length > format.maxValueBytes) {
                throw new BadInput(position() + ": " + BadInput.overLimit(format.maxValueBytes));
            }
            values.add(value);
        }
        return values;
    }

    /** Returns the next row's first value, or null at the end. */
    public byte @Nullable [] next() throws IOException {
        List<byte[]> row = nextRow();
        return row == null ? null : row.get(0);
    }

    /** Returns where the last row starts, for a message: "line 3", in a workbook "row 3", or between NULs "value 3". */
    public String position() {
        return rows.position();
    }

    /** Returns the header's cells above the chosen columns. It is empty for all but a table with a header,
     * and JSON objects read with {@link ValueFormat#everyColumn}. */
    public List<String> headings() {
        return rows.headings();
    }

    /** Returns the last FASTA or FASTQ record's first line, without its mark. It is null for other layouts. */
    public @Nullable String sequenceTitle() {
        return rows.title();
    }

    /**
     * Returns what a user should be told of how the rows so far were read, such as how many were left out. Show these
     * after the last row.
     */
    public List<String> notes() {
        List<String> notes = new ArrayList<>();
        rows.addNotesTo(notes);
        return List.copyOf(notes);
    }

    /** Closes the source. */
    @Override
    public void close() throws IOException {
        source.close();
    }

    private static Rows rows(ValueFormat format, InputStream bytes, String fileName) throws IOException {
        PushbackInputStream peeking = new PushbackInputStream(bytes, Encoding.SIGNATURE_BYTES);
        if ((format.layout == Layout.AUTO || format.layout == Layout.TABLE) && !format.encoding.isRaw()) {
            byte[] start = peeking.readNBytes(Encoding.SIGNATURE_BYTES);
            peeking.unread(start);
            if (new String(start, ISO_8859_1).equals(BinaryFiles.ZIP_START)) {
                return workbookRows(peeking, format);
            }
        }
        Reader text = format.encoding.decode(peeking, format.layout == Layout.NUL);
        if (format.hints.sheet() != null) {
            throw new BadInput("only an .xlsx workbook has sheets; leave out --sheet");
        }
        return switch (format.layout) {
            case LINES, NUL -> new SeparatedRows(text, format);
            case TABLE -> TableRows.ofText(Preview.of(text), format);
            case JSONL -> new JsonRows(text, format);
            case FASTA, FASTQ -> new SequenceRows(text, format.layout == Layout.FASTQ, format);
            case AUTO -> Detection.rowsOf(text, fileName, format);
        };
    }

    /** The library for workbooks is optional, so that a program that reads only text need not carry it. */
    private static Rows workbookRows(InputStream bytes, ValueFormat format) throws IOException {
        try {
            return Workbook.open(bytes, format);
        } catch (NoClassDefFoundError absent) {
            throw new IOException(
                    "this is a zip archive or a workbook; to read workbooks, add org.dhatim:fastexcel-reader", absent);
        }
    }
}
