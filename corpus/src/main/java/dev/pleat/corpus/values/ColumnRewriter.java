package dev.pleat.corpus.values;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.pleat.corpus.values.ValueFormat.Layout;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PushbackInputStream;
import java.io.StringReader;
import java.io.Writer;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Copies a table, or JSON objects, with the values of one column changed. All else stays as it is written: the other cells
 * and their quotes, titles, blank rows, line ends and the encoding. Empty values stay too. It holds a row at a time.
 */
public final class ColumnRewriter {
    private static final String MARK = "\uFEFF";

    /** UTF-32LE's byte-order mark starts with UTF-16LE's, so it goes first. */
    private static final List<String> MARKED = List.of("UTF-8", "UTF-32LE", "UTF-32BE", "UTF-16LE", "UTF-16BE");

    /** What becomes of a value. */
    @FunctionalInterface
    public interface Change {
        /** Returns the new value. The message of what it throws is passed on after the row's place. */
        byte[] apply(byte[] value) throws IOException;
    }

    private ColumnRewriter() {}

    /**
     * Copies plain or gzipped CSV, TSV or JSON. It closes the source, and flushes the sink even after an error.
     *
     * @param format how the source is read, with one column chosen
     * @param fileName serves {@link Layout#AUTO} alone, and may be empty
     * @return what a user should be told of how the rows were read
     * @throws IOException also if a new value cannot be written in its place
     * @throws IllegalArgumentException if the format does not have one column
     */
    public static List<String> rewrite(
            ValueFormat format, InputStream source, String fileName, OutputStream sink, Change change)
            throws IOException {
        try (source;
                PushbackInputStream bytes =
                        new PushbackInputStream(Gunzip.ifGzipped(source), Encoding.SIGNATURE_BYTES)) {
            if (format.choice.columns().size() != 1) {
                throw new IllegalArgumentException("choose the one column to rewrite");
            }
            Optional<Charset> marked = markedCharset(bytes, format);
            Charset charset = marked.orElse(format.encoding.charset());
            if (!charset.canEncode()) {
                throw new BadInput(charset + " can be read, but not written");
            }
            Preview preview = Preview.of(format.encoding.decode(bytes, false));
            boolean isJson = isJson(preview, fileName, format);
            Writer out = new BufferedWriter(new OutputStreamWriter(sink, charset), 1 << 16);
            try {
                out.write(marked.isPresent() ? MARK : "");
                Splicer text = new Splicer(preview.all(), out, charset, format, change);
                List<String> notes = new ArrayList<>();
                if (isJson) {
                    new JsonRewriter(text, format).run(notes);
                } else {
                    new TableRewriter(text, TableShape.detect(preview, format), format).run(notes);
                }
                return List.copyOf(notes);
            } finally {
                out.flush();
            }
        }
    }

    private static Optional<Charset> markedCharset(PushbackInputStream bytes, ValueFormat format) throws IOException {
        byte[] start = bytes.readNBytes(Encoding.SIGNATURE_BYTES);
        bytes.unread(start);
        String signature = new String(start, ISO_8859_1);
        if (signature.equals(BinaryFiles.ZIP_START) || format.hints.sheet() != null) {
            throw new BadInput("a workbook can be read, but not written back; save the sheet as CSV");
        }
        Stream<String> names = format.encoding.isRaw() ? Stream.empty() : MARKED.stream();
        return names.map(Charset::forName)
                .filter(charset -> signature.startsWith(new String(MARK.getBytes(charset), ISO_8859_1)))
                .findFirst();
    }

    /** Asks the readers, so that a file is taken for the same thing here as there. */
    private static boolean isJson(Preview preview, String fileName, ValueFormat format) throws IOException {
        StringReader start = new StringReader(preview.start());
        Rows rows =
                switch (format.layout) {
                    case AUTO -> Detection.rowsOf(start, fileName, format);
                    case JSONL -> new JsonRows(start, format);
                    case TABLE -> TableRows.ofText(Preview.of(start), format);
                    default -> null;
                };
        if (!(rows instanceof JsonRows || rows instanceof TableRows)) {
            throw new BadInput("only CSV, TSV and JSON can be written back");
        }
        return rows instanceof JsonRows;
    }
}
