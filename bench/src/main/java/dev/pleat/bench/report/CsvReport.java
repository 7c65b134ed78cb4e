package dev.pleat.bench.report;

import dev.pleat.cli.io.Reports;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.apache.commons.csv.CSVPrinter;

/** The report as one table, with a row for each view and contender, whether it ran, failed or was skipped. */
public final class CsvReport {
    private static final List<String> HEADER = List.of(
            "data",
            "bytes",
            "full_bytes",
            "name",
            "status",
            "detail",
            "library",
            "compressed_bytes",
            "ratio",
            "model_bytes",
            "compress_mb_s",
            "compress_low",
            "compress_high",
            "compress_heap_bytes",
            "decompress_mb_s",
            "decompress_low",
            "decompress_high",
            "decompress_heap_bytes",
            "total_bytes",
            "noisy");

    private CsvReport() {}

    /** Writes the table, and leaves {@code out} open. */
    public static void write(Report report, Writer out) throws IOException {
        CSVPrinter csv = Reports.CSV.print(out);
        csv.printRecord(HEADER);
        for (View view : report.views()) {
            for (Row row : view.rows()) {
                List<Object> cells = start(view, row.name(), "ok", String.join(", ", row.changes()));
                String library =
                        Reports.notAFormula(String.valueOf(report.libraries().get(row.codec())));
                Collections.addAll(cells, library, row.compressedBytes(), decimal(row.ratio()), row.modelBytes());
                for (Speed speed : List.of(row.compress(), row.decompress())) {
                    Collections.addAll(
                            cells,
                            decimal(speed.median()),
                            decimal(speed.low()),
                            decimal(speed.high()),
                            speed.allocatedBytes());
                }
                cells.add(Objects.toString(row.totalBytes(), ""));
                cells.add(row.variesWidely());
                csv.printRecord(cells);
            }
            writeMissing(csv, view, "failed", view.failures());
            writeMissing(csv, view, "skipped", report.skipped());
        }
    }

    private static void writeMissing(CSVPrinter csv, View view, String status, Map<String, String> reasons)
            throws IOException {
        for (Map.Entry<String, String> reason : reasons.entrySet()) {
            List<Object> cells = start(view, reason.getKey(), status, reason.getValue());
            cells.addAll(Collections.nCopies(HEADER.size() - cells.size(), ""));
            csv.printRecord(cells);
        }
    }

    private static List<Object> start(View view, String name, String status, String detail) {
        return new ArrayList<>(List.of(
                Reports.notAFormula(view.name()),
                view.bytes(),
                view.fullBytes() < 0 ? "" : view.fullBytes(),
                name,
                status,
                Reports.notAFormula(detail)));
    }

    private static String decimal(double value) {
        return String.format(Locale.ROOT, "%.4f", value);
    }
}
