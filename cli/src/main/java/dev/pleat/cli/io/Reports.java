package dev.pleat.cli.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.List;
import org.apache.commons.csv.CSVFormat;

/** Writes results to standard output, in UTF-8, so that a label stays text in every format. */
public final class Reports {
    public static final CSVFormat CSV =
            CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get();

    public interface Body<T> {
        void write(T out) throws IOException;
    }

    private Reports() {}

    public static String text(byte[] bytes) {
        return new String(bytes, UTF_8);
    }

    /** For a line of a terminal. */
    public static String oneLine(String label) {
        return label.replaceAll("\\p{Cc}", " ");
    }

    public static void print(Environment environment, Body<Writer> body) {
        try {
            Writer out = new BufferedWriter(new OutputStreamWriter(environment.out(), UTF_8));
            body.write(out);
            out.flush();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static void printJson(Environment environment, Body<JsonGenerator> fields) {
        print(environment, out -> {
            JsonGenerator json = new JsonFactory().createGenerator(out);
            json.writeStartObject();
            fields.write(json);
            json.writeEndObject();
            json.flush();
            out.write('\n');
        });
    }

    public static void writeStrings(JsonGenerator json, String name, List<String> strings) throws IOException {
        json.writeFieldName(name);
        json.writeArray(strings.toArray(String[]::new), 0, strings.size());
    }

    /** A spreadsheet takes a cell that starts with an apostrophe as text. */
    public static String notAFormula(String label) {
        return label.matches("(?s)[\\t\\r].*|\\s*[-=+@].*") ? "'" + label : label;
    }
}
