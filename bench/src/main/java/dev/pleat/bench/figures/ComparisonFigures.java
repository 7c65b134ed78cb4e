package dev.pleat.bench.figures;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** The tables and the chart of {@code pleat bench}. */
record ComparisonFigures(Lab lab) {
    private static final List<String> BROWSER_FLAGS = List.of(
            "--headless",
            "--disable-gpu",
            "--disable-quic",
            "--no-first-run",
            "--disable-background-networking",
            "--disable-component-update",
            "--disable-sync",
            "--hide-scrollbars",
            "--window-size=1200,600");

    List<Block> blocks() {
        return List.of(
                new Block("whole-files", this::wholeFiles),
                new Block("messages", this::messages),
                new Block("values", this::values));
    }

    /** The chart and the table come from one run, so neither changes without the other. */
    private Table wholeFiles() throws IOException, InterruptedException {
        String browser = Programs.find("chromium", "chromium-browser");
        Path report = lab.scratch.resolve("report.html");
        Table table = bench(lab.data.silesia(LargeDataFigures.FILE_LENGTH), 200, false, "--html", report.toString());
        Path chart = lab.scratch.resolve("chart.png");
        List<String> command = new ArrayList<>(List.of(browser));
        command.addAll(BROWSER_FLAGS);
        if (System.getProperty("user.name").equals("root")) {
            command.add("--no-sandbox"); // Chromium refuses to start as root otherwise.
        }
        command.addAll(List.of(
                "--user-data-dir=" + lab.scratch.resolve("profile"),
                "--screenshot=" + chart,
                report.toUri() + "#deflate"));
        lab.programs.run(command);
        if (!Files.exists(chart)) {
            throw new IOException(browser + " took no picture of the chart");
        }
        Files.copy(chart, lab.manual.chart(), StandardCopyOption.REPLACE_EXISTING);
        return table;
    }

    private Table messages() throws IOException, InterruptedException {
        return bench(
                lab.data.silesia(),
                15,
                false,
                "--sample",
                lab.amount("2M", "64K"),
                "--block-size",
                "1K",
                "--codecs",
                "pleat:6,jdk:6,libdeflate:6,zstd:3,lz4:1");
    }

    private Table values() throws IOException, InterruptedException {
        return bench(lab.data.column("urls2"), 30, true, "--strings");
    }

    private Table bench(Path data, int seconds, boolean hasModels, String... flags)
            throws IOException, InterruptedException {
        List<String> command = lab.programs.script(
                "pleat", "bench", "--json", "--time", lab.amount(seconds, 5).toString(), data.toString());
        JsonNode report = lab.programs.json(Programs.joined(command, List.of(flags)));
        if (!report.path("skipped").isEmpty()) {
            throw new IOException("some codecs did not run: " + report.get("skipped"));
        }
        List<String> headings = new ArrayList<>(
                List.of("Codec", "Ratio", "Compress, MB/s", "Spread, %", "Decompress, MB/s", "Spread, %"));
        if (hasModels) {
            headings.add("Model, bytes");
        }
        var table = new Table(headings.toArray(String[]::new));
        JsonNode all = report.required("views").required(0);
        for (JsonNode row : all.required("rows")) {
            List<Object> cells = new ArrayList<>(List.of(
                    "`" + row.required("name").asText() + "`",
                    Table.decimals(3, row.required("ratio").asDouble())));
            cells.addAll(speedAndSpread(row.required("compress")));
            cells.addAll(speedAndSpread(row.required("decompress")));
            if (hasModels) {
                cells.add(row.required("modelBytes").asLong());
            }
            table.add(cells.toArray());
        }
        Set<String> libraries = new LinkedHashSet<>();
        report.required("libraries")
                .forEach(library -> libraries.addAll(List.of(library.asText().split(", ", -1))));
        return table.withNote(String.format(
                Locale.ROOT,
                "Data: %,d bytes. Method: %s. Libraries: %s.",
                all.required("bytes").asLong(),
                report.required("method").asText(),
                String.join(", ", libraries)));
    }

    private static List<Object> speedAndSpread(JsonNode speed) {
        double median = speed.required("median").asDouble();
        double range = speed.required("high").asDouble() - speed.required("low").asDouble();
        return List.of(median, Math.round(100 * range / 2 / median));
    }
}
