package dev.pleat.corpus.values;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pleat.corpus.values.ColumnRewriter.Change;
import java.io.IOException;
import java.io.Reader;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.util.Arrays;

/** Keeps the text that a parser reads through it until that is copied out or replaced. Places count from its start. */
final class Splicer extends Reader {
    static final int END = -1;

    private static final int SLACK_CHARS = 1 << 20;

    private final Reader text;
    private final Writer out;
    private final CharsetEncoder encoder;
    private final ValueFormat format;
    private final Change change;
    private final StringBuilder kept = new StringBuilder();
    private long keptFrom;

    /** All before this place has been written. */
    private long done;

    Splicer(Reader text, Writer out, Charset charset, ValueFormat format, Change change) {
        this.text = text;
        this.out = out;
        this.format = format;
        this.change = change;
        encoder = charset.newEncoder();
    }

    @Override
    public int read(char[] target, int offset, int length) throws IOException {
        kept.delete(0, (int) (done - keptFrom));
        keptFrom = done;
        // JSON may spell a byte in six characters.
        if (kept.length() > Math.min(6L * format.maxValueBytes + SLACK_CHARS, 1 << 30)) {
            throw new BadInput("a row is too long to be written back; " + BadInput.overLimit(format.maxValueBytes));
        }
        int read = text.read(target, offset, length);
        kept.append(target, offset, Math.max(0, read));
        return read;
    }

    /** The character at a place that is not written yet, or {@link #END} past what the parser has read. */
    int charAt(long place) {
        return place - keptFrom < kept.length() ? kept.charAt((int) (place - keptFrom)) : END;
    }

    void copyUpTo(long place) throws IOException {
        out.append(kept, (int) (done - keptFrom), (int) (place - keptFrom));
        done = place;
    }

    void copyRest() throws IOException {
        copyUpTo(keptFrom + kept.length());
    }

    void replace(long from, long to, String replacement) throws IOException {
        copyUpTo(from);
        out.write(replacement);
        done = to;
    }

    /** Returns the text that a value becomes. The position is for errors. */
    String changed(String old, String position) throws BadInput {
        byte[] value;
        try {
            value = change.apply(format.encoding.toValue(old));
        } catch (IOException e) {
            throw new BadInput(position + ": " + e.getMessage());
        }
        String changed = new String(value, format.encoding.isRaw() ? ISO_8859_1 : UTF_8);
        if (!Arrays.equals(format.encoding.toValue(changed), value)) {
            throw new BadInput(position + ": the value is not UTF-8; give --encoding bytes to write it as it is");
        } else if (!encoder.charset().equals(UTF_8) && !encoder.canEncode(changed)) {
            throw new BadInput(position + ": the value cannot be written in " + encoder.charset());
        }
        return changed;
    }

    @Override
    public void close() throws IOException {
        text.close();
    }
}
