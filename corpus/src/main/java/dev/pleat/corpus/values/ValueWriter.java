package dev.pleat.corpus.values;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import dev.pleat.corpus.values.ValueFormat.Layout;
import java.io.BufferedWriter;
import java.io.ByteArrayInputStream;
import java.io.Flushable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.Charset;
import java.util.Arrays;

/**
 * Writes values so that a reader of the same format gives them back. It buffers, and never closes its sink.
 *
 * <p>Not thread-safe. The sink stays the caller's to close.
 */
public final class ValueWriter implements Flushable {
    private final ValueFormat format;
    private final Charset charset;
    private final Writer out;

    /** All that was written, for as long as that is too short to settle how a reader takes the file. */
    private String opening = "";

    private boolean isOpeningSettled;

    ValueWriter(ValueFormat format, OutputStream sink) {
        this.format = format.layout == Layout.AUTO ? format.asLines() : format;
        charset = format.encoding.charset();
        if (format.layout == Layout.TABLE || format.choice.wantsColumns()) {
            throw new IllegalArgumentException("tables and columns can be read, but not written");
        } else if (format.layout == Layout.FASTA || format.layout == Layout.FASTQ) {
            throw new IllegalArgumentException(format.layout + " can be read, but not written");
        } else if (format.layout == Layout.JSONL && format.encoding.isRaw()) {
            throw new IllegalArgumentException(JsonRows.NOT_RAW);
        } else if (!charset.canEncode()) {
            throw new IllegalArgumentException(charset + " can be read, but not written");
        }
        out = new BufferedWriter(new OutputStreamWriter(sink, charset), 1 << 16);
    }

    /**
     * Writes a value and what ends it.
     *
     * @throws IOException also if the value would not read back the same, and then nothing of it is written
     */
    public void write(byte[] value) throws IOException {
        if (value.length > format.maxValueBytes) {
            throw new BadInput(BadInput.overLimit(format.maxValueBytes));
        }
        String entry = frame(toText(value));
        boolean holdsAnyText = format.encoding.isRaw() || charset.equals(UTF_8);
        if (!holdsAnyText && !new String(entry.getBytes(charset), charset).equals(entry)) {
            throw new BadInput("the value cannot be written in " + charset + "; leave out --encoding");
        }
        if (!isOpeningSettled) {
            String longer = opening + entry;
            if (!endsInValue(longer, value)) {
                throw unfit("starts like a byte-order mark, UTF-16 or a binary file", "--json, or --encoding bytes");
            }
            isOpeningSettled = longer.length() >= Encoding.SIGNATURE_BYTES;
            opening = isOpeningSettled ? "" : longer;
        }
        out.write(entry);
    }

    @Override
    public void flush() throws IOException {
        out.flush();
    }

    private String toText(byte[] value) throws BadInput {
        String text = new String(value, format.encoding.isRaw() ? ISO_8859_1 : UTF_8);
        if (text.indexOf('\uFFFD') >= 0 && !Arrays.equals(text.getBytes(UTF_8), value)) {
            throw new BadInput("the value is not UTF-8; give --encoding bytes to write it as it is");
        }
        return text;
    }

    private String frame(String text) throws BadInput {
        if (format.layout == Layout.JSONL) {
            StringBuilder json = new StringBuilder("\"");
            JsonStringEncoder.getInstance().quoteAsString(text, json);
            return json.append("\"\n").toString();
        } else if (format.layout == Layout.NUL) {
            if (text.indexOf('\0') >= 0) {
                throw unfit("holds a NUL", "--json");
            }
            return text + '\0';
        } else if (text.indexOf('\n') >= 0) {
            throw unfit("holds a line break", "--json or -0");
        } else if (text.endsWith("\r") && !format.encoding.isRaw()) {
            throw unfit("ends in a carriage return", "--json or -0");
        }
        return text + '\n';
    }

    /** Asks the reader itself, so that its rules for a file's first bytes are stated once. */
    private boolean endsInValue(String file, byte[] value) {
        try (ValueReader reader = format.newReader(new ByteArrayInputStream(file.getBytes(charset)), "")) {
            byte[] last = null;
            for (byte[] next = reader.next(); next != null; next = reader.next()) {
                last = next;
            }
            return Arrays.equals(last, value);
        } catch (IOException refused) {
            return false;
        }
    }

    private static BadInput unfit(String trait, String flags) {
        return new BadInput("the value " + trait + ", so it would not read back the same; give " + flags);
    }
}
