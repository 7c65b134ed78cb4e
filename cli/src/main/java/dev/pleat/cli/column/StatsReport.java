package dev.pleat.cli.column;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.pleat.cli.io.Environment;
import dev.pleat.cli.io.Reports;
import dev.pleat.strings.ColumnStats;
import java.io.IOException;
import java.io.Writer;
import java.util.Locale;
import java.util.Map;

/** What {@code pleat column stats} prints. */
final class StatsReport {
    private StatsReport() {}

    static void print(ColumnStats stats, boolean asJson, Environment environment) {
        if (asJson) {
            Reports.printJson(environment, json -> writeJson(stats, json));
        } else {
            Reports.print(environment, out -> writeTable(stats, out));
        }
    }

    private static void writeJson(ColumnStats stats, JsonGenerator json) throws IOException {
        json.writeNumberField("rows", stats.rows());
        json.writeNumberField("nulls", stats.nulls());
        json.writeNumberField("groups", stats.groups());
        json.writeNumberField("valueBytes", stats.valueBytes());
        json.writeNumberField("bytes", stats.bytes());
        json.writeNumberField("ratio", ratio(stats));
        writeCounts(json, "parts", stats.parts());
        writeCounts(json, "encodings", stats.encodings());
    }

    private static void writeCounts(JsonGenerator json, String name, Map<String, ? extends Number> counts)
            throws IOException {
        json.writeObjectFieldStart(name);
        for (Map.Entry<String, ? extends Number> count : counts.entrySet()) {
            json.writeNumberField(count.getKey(), count.getValue().longValue());
        }
        json.writeEndObject();
    }

    private static void writeTable(ColumnStats stats, Writer out) throws IOException {
        out.write(line("rows", stats.rows(), ""));
        writeShares(out, stats.encodings(), stats.rows());
        out.write(line("nulls", stats.nulls(), ""));
        out.write(line("groups", stats.groups(), ""));
        out.write(line("value bytes", stats.valueBytes(), ""));
        out.write(line("bytes", stats.bytes(), String.format(Locale.ROOT, "  ratio %.2f", ratio(stats))));
        writeShares(out, stats.parts(), stats.bytes());
    }

    private static void writeShares(Writer out, Map<String, ? extends Number> counts, long total) throws IOException {
        for (Map.Entry<String, ? extends Number> entry : counts.entrySet()) {
            long count = entry.getValue().longValue();
            out.write(
                    line("  " + entry.getKey(), count, String.format(Locale.ROOT, "  %5.1f%%", 100.0 * count / total)));
        }
    }

    private static double ratio(ColumnStats stats) {
        return (double) stats.valueBytes() / stats.bytes();
    }

    private static String line(String name, long number, String note) {
        return String.format(Locale.ROOT, "%-15s %12d%s\n", name, number, note);
    }
}
