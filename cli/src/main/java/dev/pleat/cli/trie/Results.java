package dev.pleat.cli.trie;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import dev.pleat.cli.flags.FlagParser;
import dev.pleat.cli.flags.FlagParser.Parsed;
import dev.pleat.cli.io.Environment;
import dev.pleat.cli.io.NativeText;
import dev.pleat.cli.io.Reports;
import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.util.ArrayList;
import java.util.List;

/** Prints results one a line, with tabs between their fields, and refuses one that would read as something else. */
final class Results implements Closeable {
    private static final JsonFactory JSON = new JsonFactory()
            .disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET)
            .disable(JsonGenerator.Feature.FLUSH_PASSED_TO_STREAM);

    private final OutputStream out;
    private final boolean isJson;
    private final char end;

    Results(Parsed flags, Environment environment) {
        out = new BufferedOutputStream(environment.out(), 1 << 16);
        isJson = flags.has("--json");
        end = flags.has("-0") ? '\0' : '\n';
    }

    static FlagParser addFlags(FlagParser parser) {
        return parser.flag("print each result as JSON", "--json").flag("end each result with a NUL", "-0", "--null");
    }

    /** Prints a key, once for each of its values if it has any. */
    void entry(byte[] key, List<byte[]> values) throws IOException {
        entry(List.of(), json -> {}, key, values);
    }

    /** Prints a key's values, and as JSON the key too. */
    void values(byte[] key, List<byte[]> values) throws IOException {
        if (isJson) {
            entry(key, values);
            return;
        }
        for (byte[] value : values) {
            line(List.of(value), false);
        }
    }

    /** Prints a key once, and as JSON its distance and values too. */
    void nearKey(int edits, byte[] key, List<byte[]> values) throws IOException {
        entry(List.of(), json -> json.writeNumberField("edits", edits), key, isJson ? values : List.of());
    }

    void occurrence(long line, int column, byte[] key, List<byte[]> values) throws IOException {
        Reports.Body<JsonGenerator> place = json -> {
            json.writeNumberField("line", line);
            json.writeNumberField("column", column);
        };
        entry(List.of((line + ":" + column).getBytes(UTF_8)), place, key, values);
    }

    /** Prints pieces of text, one a line or else all on one. */
    void split(List<String> pieces, boolean onOneLine) throws IOException {
        List<byte[]> fields = pieces.stream().map(NativeText::encode).toList();
        if (isJson) {
            json(json -> writeArray(json, fields));
        } else if (onOneLine) {
            line(fields, true);
        } else {
            for (byte[] field : fields) {
                line(List.of(field), false);
            }
        }
    }

    @Override
    public void close() throws IOException {
        out.flush();
    }

    private void entry(List<byte[]> place, Reports.Body<JsonGenerator> placeAsJson, byte[] key, List<byte[]> values)
            throws IOException {
        if (isJson) {
            String keyText = text(key);
            json(json -> {
                json.writeStartObject();
                placeAsJson.write(json);
                json.writeStringField("key", keyText);
                if (!values.isEmpty()) {
                    json.writeFieldName("values");
                    writeArray(json, values);
                }
                json.writeEndObject();
            });
            return;
        }
        List<byte[]> fields = new ArrayList<>(place);
        fields.add(key);
        if (values.isEmpty()) {
            line(fields, false);
        }
        for (byte[] value : values) {
            fields.add(value);
            line(fields, false);
            fields.remove(fields.size() - 1);
        }
    }

    /** The last field may hold tabs, unless the number of fields varies. */
    private void line(List<byte[]> fields, boolean isOpenEnded) throws IOException {
        for (int i = 0; i < fields.size(); i++) {
            for (byte next : fields.get(i)) {
                if (next == end) {
                    throw new IOException(
                            end == 0
                                    ? "a result holds a NUL; give --json"
                                    : "a result holds a line break; give --json or -0");
                } else if (next == '\t' && (isOpenEnded || i < fields.size() - 1)) {
                    throw new IOException("a key holds a tab; give --json");
                }
            }
        }
        for (int i = 0; i < fields.size(); i++) {
            if (i > 0) {
                out.write('\t');
            }
            out.write(fields.get(i));
        }
        out.write(end);
    }

    private void json(Reports.Body<JsonGenerator> body) throws IOException {
        JsonGenerator json = JSON.createGenerator(out);
        body.write(json);
        json.close(); // Not after a failure: that would print a part of the result as if it were whole.
        out.write(end);
    }

    private static void writeArray(JsonGenerator json, List<byte[]> strings) throws IOException {
        json.writeStartArray();
        for (byte[] string : strings) {
            json.writeString(text(string));
        }
        json.writeEndArray();
    }

    private static String text(byte[] bytes) throws IOException {
        try {
            return UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
        } catch (CharacterCodingException e) {
            throw new IOException("a result is not UTF-8, which JSON needs; leave out --json", e);
        }
    }
}
