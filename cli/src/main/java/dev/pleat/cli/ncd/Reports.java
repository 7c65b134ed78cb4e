package dev.pleat.cli.ncd;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import dev.pleat.cli.io.Environment;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;

/** Writes results to standard output, in UTF-8, so that a label stays text in every format. */
final class Reports {
    private static final CSVFormat CSV =
            CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get();

    interface Body<T> {
        void write(T out) throws IOException;
    }

    private Reports() {}

    static String text(byte[] bytes) {
        return new String(bytes, UTF_8);
    }

    static String number(double distance) {
        return String.format(Locale.ROOT, "%.6f", distance);
    }

    /** For a line of a terminal. */
    static String oneLine(String label) {
        return label.replaceAll("\\p{Cc}", " ");
    }

    static void print(Environment environment, Body<Writer> body) {
        try {
            Writer out = new BufferedWriter(new OutputStreamWriter(environment.out(), UTF_8));
            body.write(out);
            out.flush();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static void printJson(Environment environment, Body<JsonGenerator> fields) {
        print(environment, out -> {
            JsonGenerator json = new JsonFactory().createGenerator(out);
            json.writeStartObject();
            fields.write(json);
            json.writeEndObject();
            json.flush();
            out.write('\n');
        });
    }

    static void writeStrings(JsonGenerator json, String name, List<String> strings) throws IOException {
        json.writeFieldName(name);
        json.writeArray(strings.toArray(String[]::new), 0, strings.size());
    }

    static void writeCsv(Writer out, List<String> labels, double[][] matrix) throws IOException {
        CSV.printRecord(
                out,
                Stream.concat(Stream.of("label"), labels.stream().map(Reports::notAFormula))
                        .toArray());
        for (int row = 0; row < matrix.length; row++) {
            Stream<String> cells = Arrays.stream(matrix[row]).mapToObj(Reports::number);
            CSV.printRecord(
                    out,
                    Stream.concat(Stream.of(notAFormula(labels.get(row))), cells)
                            .toArray());
        }
    }

    /** The relaxed form, in which a name is any word and is padded to ten characters. */
    static void writePhylip(Writer out, List<String> labels, double[][] matrix) throws IOException {
        out.write(labels.size() + "\n");
        for (int row = 0; row < matrix.length; row++) {
            String name = labels.get(row).replaceAll("[\\p{Z}\\p{Cc}]", "_");
            out.write(String.format("%-10s", name.isEmpty() ? "_" : name));
            for (double distance : matrix[row]) {
                out.write(" " + number(distance));
            }
            out.write('\n');
        }
    }

    /** A spreadsheet takes a cell that starts with an apostrophe as text. */
    private static String notAFormula(String label) {
        return label.matches("(?s)[\\t\\r].*|\\s*[-=+@].*") ? "'" + label : label;
    }
}
