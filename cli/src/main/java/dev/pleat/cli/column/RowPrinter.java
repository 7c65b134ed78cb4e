package dev.pleat.cli.column;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import dev.pleat.CorruptDataException;
import dev.pleat.cli.flags.FlagParser;
import dev.pleat.cli.flags.FlagParser.Parsed;
import dev.pleat.cli.flags.UsageException;
import dev.pleat.cli.io.Environment;
import dev.pleat.cli.io.Messages;
import dev.pleat.cli.io.NativeText;
import dev.pleat.cli.values.ValueFlags;
import dev.pleat.corpus.values.ValueFormat;
import dev.pleat.corpus.values.ValueWriter;
import dev.pleat.strings.StringColumn;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/** Prints rows so that {@code pack} with the same flags would read their values back. */
final class RowPrinter implements Closeable {
    /** Room for a row's number and its colon. */
    private static final int NUMBER_BYTES = 11;

    private final Messages messages;
    private final boolean numbers;
    private final ValueWriter writer;

    /** JSON has a word for null, and a number needs a field of its own there. */
    private final @Nullable JsonGenerator json;

    private byte @Nullable [] nullText;

    RowPrinter(Parsed flags, FlagParser parser, Environment environment, Messages messages)
            throws IOException, UsageException {
        this.messages = messages;
        numbers = flags.has("-n");
        ValueFormat format = ValueFlags.OUTPUT.format(flags, parser);
        try {
            writer = format.maxValueBytes(StringColumn.MAX_VALUE_BYTES + NUMBER_BYTES)
                    .newWriter(environment.out());
        } catch (IllegalArgumentException e) {
            throw parser.refusal(String.valueOf(e.getMessage()));
        }
        boolean isJson = flags.has("--json") || "jsonl".equalsIgnoreCase(flags.value("--format"));
        if (isJson && (flags.has("--encoding") || flags.has("--null-as"))) {
            throw parser.refusal("JSON is written in UTF-8 and has its own null; leave out --encoding and --null-as");
        }
        json = isJson
                ? new JsonFactory()
                        .setRootValueSeparator(null)
                        .createGenerator(new OutputStreamWriter(environment.out(), UTF_8))
                : null;
        String given = flags.value("--null-as");
        nullText = given == null ? null : NativeText.encode(given);
    }

    static FlagParser addFlags(FlagParser parser) {
        return ValueFlags.OUTPUT
                .addTo(parser.flag("print each row's number and a colon before it", "-n", "--line-number"))
                .option("print this for a null; nothing by default", "TEXT", "--null-as");
    }

    /** Returns the length of the row's value. */
    int print(StringColumn column, int row) throws IOException {
        byte[] value = column.get(row);
        try {
            if (json != null) {
                printJson(json, row + 1, column.getString(row));
            } else {
                printPlain(row + 1, value == null ? nullText() : value);
            }
        } catch (CorruptDataException notUtf8) {
            throw new IOException("row " + (row + 1) + ": the value is not UTF-8; give --encoding bytes, not --json");
        } catch (IOException unfit) {
            throw new IOException("row " + (row + 1) + ": " + unfit.getMessage());
        }
        return value == null ? 0 : value.length;
    }

    @Override
    public void close() throws IOException {
        writer.flush();
        if (json != null) {
            json.flush();
        }
    }

    private void printPlain(int number, byte[] value) throws IOException {
        if (numbers) {
            byte[] prefix = (number + ":").getBytes(UTF_8);
            byte[] line = new byte[prefix.length + value.length];
            ByteBuffer.wrap(line).put(prefix).put(value);
            writer.write(line);
        } else {
            writer.write(value);
        }
    }

    private void printJson(JsonGenerator out, int number, @Nullable String value) throws IOException {
        if (numbers) {
            out.writeStartObject();
            out.writeNumberField("row", number);
            out.writeStringField("value", value);
            out.writeEndObject();
        } else {
            out.writeString(value);
        }
        out.writeRaw('\n');
    }

    private byte[] nullText() {
        if (nullText == null) {
            messages.note("nulls are printed as empty values; --json or --null-as tells them apart");
            nullText = new byte[0];
        }
        return nullText;
    }
}
