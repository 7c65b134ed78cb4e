package dev.pleat.corpus.values;

import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Iterator;
import org.apache.commons.csv.CSVException;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.apache.commons.csv.QuoteMode;
import org.jspecify.annotations.Nullable;

/** Parses a table's rows in bounded memory. The only class that knows the CSV library. */
final class RowParser implements Grid {
    /** Covers what the library reads ahead, and a row's small cells. */
    private static final int SLACK_CHARS = 1 << 16;

    private final CSVParser parser;
    private final Iterator<CSVRecord> records;
    private final int maxValueBytes;
    private long line;
    private long rowChars;

    RowParser(Reader text, Separator separator, ValueFormat format) throws IOException {
        maxValueBytes = format.maxValueBytes;
        parser = CSVFormat.RFC4180
                .builder()
                .setDelimiter(separator.mark())
                .setIgnoreSurroundingSpaces(separator.isPadded())
                .setQuote(format.hints.quotes() ? Character.valueOf('"') : null)
                // In this mode an empty cell without quotes comes as null.
                .setQuoteMode(QuoteMode.ALL_NON_NULL)
                .get()
                .parse(new Bounded(
                        format.hints.quotes() ? new SpacedQuotes(text, separator.mark(), maxRowChars()) : text));
        records = parser.iterator();
    }

    @Override
    public @Nullable Row next() throws IOException {
        line = parser.getCurrentLineNumber() + 1;
        rowChars = 0;
        try {
            if (!records.hasNext()) {
                return null;
            }
        } catch (UncheckedIOException e) {
            throw explain(e);
        }
        String[] cells = records.next().values();
        boolean isBareLine = cells.length == 1 && cells[0] == null;
        for (int i = 0; i < cells.length; i++) {
            cells[i] = cells[i] == null ? "" : cells[i];
        }
        return new Row(line, Arrays.asList(cells), isBareLine);
    }

    private long maxRowChars() {
        return 2L * maxValueBytes + SLACK_CHARS;
    }

    private IOException explain(UncheckedIOException failure) {
        IOException cause = failure.getCause();
        if (cause instanceof CSVException) {
            String fault = String.valueOf(cause.getMessage()).contains("EOF")
                    ? "a quote is never closed"
                    : "text follows a closing quote";
            return BadInput.atLine(line, fault + "; give --no-quotes if the table's quotes are data");
        }
        return cause == null ? new IOException(failure) : cause;
    }

    /** The library would gather a cell of any size. This stops it at twice the limit, as quotes are doubled. */
    private final class Bounded extends Reader {
        private final Reader text;

        Bounded(Reader text) {
            this.text = text;
        }

        @Override
        public int read(char[] target, int offset, int length) throws IOException {
            if (rowChars > maxRowChars()) {
                throw BadInput.atLine(line, BadInput.overLimit(maxValueBytes) + ", or a quote is never closed");
            }
            int read = text.read(target, offset, length);
            rowChars += Math.max(read, 0);
            return read;
        }

        @Override
        public void close() throws IOException {
            text.close();
        }
    }
}
