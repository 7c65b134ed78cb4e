package dev.pleat.cli.ncd;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.pleat.cli.io.Reports;
import dev.pleat.ncd.Neighbour;
import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Distances and their matrices as text. */
final class Distances {
    private Distances() {}

    static String number(double distance) {
        return String.format(Locale.ROOT, "%.6f", distance);
    }

    static void writeNearest(JsonGenerator json, List<String> labels, List<Neighbour> found) throws IOException {
        json.writeArrayFieldStart("nearest");
        for (Neighbour neighbour : found) {
            json.writeStartObject();
            json.writeNumberField("index", neighbour.index());
            json.writeStringField("label", labels.get(neighbour.index()));
            json.writeNumberField("distance", neighbour.distance());
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    static void writeCsv(Writer out, List<String> labels, double[][] matrix) throws IOException {
        Reports.CSV.printRecord(
                out,
                Stream.concat(Stream.of("label"), labels.stream().map(Reports::notAFormula))
                        .toArray());
        for (int row = 0; row < matrix.length; row++) {
            Stream<String> cells = Arrays.stream(matrix[row]).mapToObj(Distances::number);
            Reports.CSV.printRecord(
                    out,
                    Stream.concat(Stream.of(Reports.notAFormula(labels.get(row))), cells)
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
}
