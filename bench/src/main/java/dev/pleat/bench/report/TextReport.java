package dev.pleat.bench.report;

import dev.pleat.bench.codecs.PleatColumn;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;

/** The report as tables for a terminal. */
public final class TextReport {
    private final StringBuilder text = new StringBuilder();

    private TextReport() {}

    /** Returns the table of all the data, and with {@code each} also every input's. */
    public static String of(Report report, boolean each) {
        TextReport out = new TextReport();
        (each ? report.views() : report.views().subList(0, 1)).forEach(out::view);
        report.skipped().forEach((codec, reason) -> out.line("Skipped " + codec + ": " + reason));
        report.notes().forEach(out::line);
        out.line("Speeds are medians, in millions of uncompressed bytes a second, with half the range as spread.");
        out.line("Heap is what one pass allocates; native memory is not counted. * marks the Pareto front.");
        out.line("Method: " + report.method());
        out.line("Machine: " + report.machine().describe());
        out.line("Libraries: "
                + String.join("; ", new LinkedHashSet<>(report.libraries().values())));
        return out.text.toString();
    }

    private void view(View view) {
        String sample = view.fullBytes() < 0 ? ", sampled from a pipe" : format(", sampled from %,d", view.fullBytes());
        line(format("%s: %,d bytes", view.name(), view.bytes())
                + (view.pieces() > 1 ? format(" in %,d pieces", view.pieces()) : "")
                + (view.fullBytes() == view.bytes() ? "" : sample));
        line("");
        Verdict verdict = view.verdict();
        if (verdict != null) {
            table(view.rows(), verdict);
        }
        view.failures().forEach((name, cause) -> line(name + "  FAILED: " + cause));
        line("");
        String warning = view.warning();
        if (warning != null) {
            line("WARNING: " + warning);
            line("");
        }
        if (verdict != null) {
            Ties best = Ties.of(view.rows(), verdict);
            line("Speed:   " + names(best.fastestToCompress()) + " to compress, " + names(best.fastestToDecompress())
                    + " to decompress");
            line("Balance: " + names(best.balanced()) + ", quickest to compress, send at 100 Mbit/s and decompress");
            line("Size:    " + names(best.smallest()) + smallestAlone(view.rows(), verdict));
            line("");
        }
    }

    private static String names(List<String> best) {
        return best.size() == 1 ? best.get(0) : "a tie (" + String.join(", ", best) + ")";
    }

    /** A packed column is of no use where each value must stand alone, so it is not named without the next best. */
    private static String smallestAlone(List<Row> rows, Verdict verdict) {
        List<Row> others = rows.stream()
                .filter(row -> !row.name().equals(PleatColumn.NAME))
                .toList();
        return verdict.smallest().equals(PleatColumn.NAME) && !others.isEmpty()
                ? ", or " + Verdict.of(others).smallest() + " for values that are stored one by one"
                : "";
    }

    private void table(List<Row> rows, Verdict verdict) {
        int width = rows.stream().mapToInt(row -> row.name().length()).reduce("codec".length(), Math::max);
        boolean models = rows.stream().anyMatch(row -> row.modelBytes() > 0);
        boolean totals = rows.stream().anyMatch(row -> row.totalBytes() != null);
        String layout = "%-" + width + "s %7s %13s" + (models ? " %9s" : "%.0s") + (totals ? " %14s" : "%.0s")
                + " %17s %7s %17s %7s  %s";
        line(format(
                layout,
                "codec",
                "ratio",
                "bytes",
                "model",
                "total",
                "compress MB/s",
                "heap",
                "decompress MB/s",
                "heap",
                ""));
        for (Row row : rows) {
            line(format(
                    layout,
                    row.name(),
                    format("%.3f", row.ratio()),
                    format("%,d", row.compressedBytes()),
                    format("%,d", row.modelBytes()),
                    format("%,d", Objects.requireNonNullElse(row.totalBytes(), 0L)),
                    speed(row.compress(), verdict.compressFront().contains(row.name())),
                    size(row.compress().allocatedBytes()),
                    speed(row.decompress(), verdict.decompressFront().contains(row.name())),
                    size(row.decompress().allocatedBytes()),
                    String.join(", ", row.changes())));
        }
    }

    private static String speed(Speed speed, boolean onFront) {
        String digits = speed.median() < 10 ? "%.2f" : speed.median() < 100 ? "%.1f" : "%,.0f";
        String spread = format("±%.0f%%", 100 * speed.spread());
        return format(digits + "%s%5s", speed.median(), onFront ? "*" : " ", spread);
    }

    private static String size(long bytes) {
        if (bytes < 1000) {
            return bytes + " B";
        }
        int power = (int) Math.log10((double) bytes) / 3;
        return format("%.0f %cB", (double) bytes / Math.pow(1000, power), "kMGTPE".charAt(power - 1));
    }

    @SuppressWarnings("AnnotateFormatMethod") // Some layouts are computed.
    private static String format(String layout, Object... values) {
        return String.format(Locale.ROOT, layout, values);
    }

    private void line(String line) {
        text.append(line.stripTrailing()).append('\n');
    }
}
