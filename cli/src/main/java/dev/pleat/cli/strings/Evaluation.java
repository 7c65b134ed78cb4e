package dev.pleat.cli.strings;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import dev.pleat.cli.io.NativeText;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;

/** What {@code evaluate} found, as a table or as JSON. */
record Evaluation(
        long values, int trainingValues, int heldBackValues, long heldBackBytes, long totalRows, Advice advice) {
    String toTable() {
        List<Measurement> rows = advice.rows();
        StringBuilder table = new StringBuilder(String.format(
                Locale.ROOT,
                "Values: %,d read, %,d trained on, %,d held back (%,d bytes)\n\n",
                values,
                trainingValues,
                heldBackValues,
                heldBackBytes));
        int width = rows.stream()
                .mapToInt(row -> NativeText.printable(row.name()).length())
                .max()
                .orElse(1);
        String name = "%-" + width + "s";
        table.append(String.format(
                name + "    ratio  model bytes     total bytes  compress MB/s  decompress MB/s\n", "codec"));
        for (Measurement row : rows) {
            table.append(String.format(
                    Locale.ROOT,
                    name + "  %7.3f  %,11d  %,14d  %,13.1f  %,15.1f\n",
                    NativeText.printable(row.name()),
                    row.ratio(),
                    row.modelBytes(),
                    row.totalBytes(),
                    row.compressSpeed(),
                    row.decompressSpeed()));
        }
        table.append(String.format(
                Locale.ROOT,
                "\nTotals are for %,d rows, which have %,d bytes as they are. They count the model; ratios do not.\n",
                totalRows,
                advice.valueBytes()));
        return table + advice.toText();
    }

    String toJson() {
        StringWriter text = new StringWriter();
        try (JsonGenerator json = new JsonFactory().createGenerator(text)) {
            json.writeStartObject();
            json.writeNumberField("values", values);
            json.writeNumberField("trainingValues", trainingValues);
            json.writeNumberField("heldBackValues", heldBackValues);
            json.writeNumberField("heldBackBytes", heldBackBytes);
            json.writeNumberField("totalRows", totalRows);
            json.writeNumberField("totalValueBytes", advice.valueBytes());
            json.writeArrayFieldStart("codecs");
            for (Measurement row : advice.rows()) {
                json.writeStartObject();
                json.writeStringField("name", nameOf(row));
                json.writeNumberField("ratio", row.ratio());
                json.writeNumberField("modelBytes", row.modelBytes());
                json.writeNumberField("compressMBps", row.compressSpeed());
                json.writeNumberField("decompressMBps", row.decompressSpeed());
                json.writeNumberField("totalBytes", row.totalBytes());
                json.writeEndObject();
            }
            json.writeEndArray();
            json.writeStringField("smallest", nameOf(advice.smallest()));
            json.writeStringField(
                    "recommended", advice.recommended().map(Evaluation::nameOf).orElse(null));
            json.writeEndObject();
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return text + "\n";
    }

    /** A file's name may hold bytes that are not UTF-8, which JSON cannot. */
    private static String nameOf(Measurement row) {
        return new String(NativeText.encode(row.name()), UTF_8);
    }
}
