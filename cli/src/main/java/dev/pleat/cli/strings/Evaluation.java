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
record Evaluation(long values, int trainingValues, int heldBackValues, long heldBackBytes, List<Measurement> rows) {
    String toTable() {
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
        table.append(String.format(name + "    ratio  model bytes  compress MB/s  decompress MB/s\n", "codec"));
        for (Measurement row : rows) {
            table.append(String.format(
                    Locale.ROOT,
                    name + "  %7.3f  %,11d  %,13.1f  %,15.1f\n",
                    NativeText.printable(row.name()),
                    row.ratio(),
                    row.modelBytes(),
                    row.compressSpeed(),
                    row.decompressSpeed()));
        }
        return table.toString();
    }

    String toJson() {
        StringWriter text = new StringWriter();
        try (JsonGenerator json = new JsonFactory().createGenerator(text)) {
            json.writeStartObject();
            json.writeNumberField("values", values);
            json.writeNumberField("trainingValues", trainingValues);
            json.writeNumberField("heldBackValues", heldBackValues);
            json.writeNumberField("heldBackBytes", heldBackBytes);
            json.writeArrayFieldStart("codecs");
            for (Measurement row : rows) {
                json.writeStartObject();
                // A file's name may hold bytes that are not UTF-8, which JSON cannot.
                json.writeStringField("name", new String(NativeText.encode(row.name()), UTF_8));
                json.writeNumberField("ratio", row.ratio());
                json.writeNumberField("modelBytes", row.modelBytes());
                json.writeNumberField("compressMBps", row.compressSpeed());
                json.writeNumberField("decompressMBps", row.decompressSpeed());
                json.writeEndObject();
            }
            json.writeEndArray();
            json.writeEndObject();
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return text + "\n";
    }
}
