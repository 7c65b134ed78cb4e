package dev.pleat.corpus.values;

import dev.pleat.corpus.values.ValueFormat.Layout;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Streams one file's values, holding a row at a time. Not thread-safe, and of no use after a failure. */
@SuppressWarnings("exports") // Callers need not read the module of the nullness annotations.
public final class ValueReader implements Closeable {
    private static final Pattern TABLE_NAME = Pattern.compile("(?is).*\\.[ct]sv(\\.gz)?");
    private static final Pattern JSON_NAME = Pattern.compile("(?is).*\\.(jsonl|ndjson)(\\.gz)?");
    private static final Pattern OBJECT_START = Pattern.compile("\\s*+(\\[\\s*+)?\\{\\s*+[\"}]");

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
            Reader text = format.encoding.decode(bytes, format.layout == Layout.NUL);
            return new ValueReader(format, bytes, rows(format, text, fileName));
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

    /** Returns where the last row starts, for a message: "line 3", or between NULs "value 3". */
    public String position() {
        return rows.position();
    }

    /** Returns the header's cells above the chosen columns. It is empty for all but a table with a header. */
    public List<String> headings() {
        return rows.headings();
    }

    /** Closes the source. */
    @Override
    public void close() throws IOException {
        source.close();
    }

    private static Rows rows(ValueFormat format, Reader text, String fileName) throws IOException {
        return switch (format.layout) {
            case LINES, NUL -> new SeparatedRows(text, format);
            case TABLE -> new TableRows(Preview.of(text), format);
            case JSONL -> new JsonRows(text, format);
            case AUTO -> detectRows(format, text, fileName);
        };
    }

    private static Rows detectRows(ValueFormat format, Reader text, String fileName) throws IOException {
        if (JSON_NAME.matcher(fileName).matches()) {
            return new JsonRows(text, format);
        }
        if (format.columns.isEmpty() && !TABLE_NAME.matcher(fileName).matches()) {
            return new SeparatedRows(text, format);
        }
        Preview preview = Preview.of(text);
        return OBJECT_START.matcher(preview.start()).lookingAt()
                ? new JsonRows(preview.all(), format)
                : new TableRows(preview, format);
    }
}
