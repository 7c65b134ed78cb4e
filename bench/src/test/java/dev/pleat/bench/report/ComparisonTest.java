package dev.pleat.bench.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ComparisonTest {
    private static final List<Row> PEERS = List.of(row("a", 2, 100, 100), row("b", 2, 100, 100), row("c", 2, 100, 100));

    @Test
    void theSmallestIsTheSmallestWithItsModel() {
        Speed speed = new Speed(9, 9, 9, 0);
        Row bigModel = new Row("context", "context", null, 30, 3, 100, 250L, speed, speed, List.of());
        Row smallModel = new Row("codebook", "codebook", null, 36, 2.5, 5, 185L, speed, speed, List.of());
        Verdict verdict = Verdict.of(List.of(bigModel, smallModel));
        assertEquals(List.of("codebook", "codebook"), List.of(verdict.smallest(), verdict.balanced()));
    }

    @Test
    void theVerdictGoesToWhoeverWins() {
        Verdict verdict = Verdict.of(List.of(
                row("copy", 1, 9000, 9000),
                row("quick", 1.5, 900, 800),
                row("even", 3, 200, 850),
                row("beaten", 2.9, 100, 100),
                row("tight", 4, 2, 50),
                row("tighter", 4, 3, 40)));
        assertEquals(
                new Verdict(
                        "quick",
                        "even",
                        "even",
                        "tighter",
                        List.of("copy", "quick", "even", "tighter"),
                        List.of("copy", "even", "tight")),
                verdict);
    }

    @Test
    void thoseThatCannotBeToldApartShareTheWin() throws IOException {
        Row unsteady = new Row("unsteady", "", null, 500, 2, 0, null, new Speed(80, 70, 99.5, 0), speed(9), List.of());
        Report report = report(
                "data",
                List.of(
                        row("close", 2, 97.5, 500),
                        row("first", 2, 100, 300),
                        row("behind", 3, 10, 400),
                        row("twin", 3, 9, 400),
                        row("copy", 1, 100, 500),
                        unsteady));
        assertEquals(
                new Ties(
                        List.of("first", "close", "unsteady"),
                        List.of("close"),
                        List.of("close", "first"),
                        List.of("behind", "twin")),
                report.views().get(0).ties());
        String text = TextReport.of(report, false);
        assertTrue(text.contains("Speed:   a tie (first, close, unsteady) to compress, close to decompress\n"), text);
        assertFalse(text.contains("WARNING"), text);
        assertTrue(report.toJson().contains("\"balanced\":[\"close\",\"first\"]"));
    }

    @Test
    void everyFormOfTheReportWarnsOfNoise() throws IOException {
        Row noisy = new Row("noisy", "a", null, 500, 2, 0, null, speed(9), new Speed(100, 70, 112, 0), List.of());
        Report report = report("data", List.of(row("a", 2, 100, 100), noisy));
        String warning = "Speeds varied by more than ±20% between rounds for noisy.";
        assertTrue(TextReport.of(report, false).contains("\nWARNING: " + warning));
        assertTrue(report.toJson().contains("\"warning\":\"" + warning));
        var csv = new StringWriter();
        CsvReport.write(report, csv);
        assertEquals(
                List.of("noisy", "false", "true"),
                csv.toString().lines().map(line -> line.replaceAll(".*,", "")).toList());
    }

    @Test
    void onlyChangesBeyondTheNoiseAreShown() throws IOException {
        Report before = report("data", List.of(row("pleat", 2, 100, 100)));
        assertEquals(List.of(), changes(before, List.of(row("pleat", 2, 108, 93))));
        assertEquals(
                List.of("size -100 bytes", "compress +20%", "decompress -50%"),
                changes(before, List.of(row("pleat", 2.5, 120, 50))));
        Speed unsteady = new Speed(150, 90, 160, 0);
        assertEquals(
                List.of(),
                changes(
                        before,
                        List.of(new Row("pleat", "pleat", null, 500, 2, 0, null, unsteady, unsteady, List.of()))));
        assertEquals(List.of("new"), changes(before, PEERS));
    }

    @Test
    void aSlowerMachineIsNoChange() throws IOException {
        Report before = report(
                "data",
                Stream.concat(Stream.of(row("pleat", 2, 100, 100)), PEERS.stream())
                        .toList());
        List<Row> halved =
                List.of(row("pleat", 2, 50, 100), row("a", 2, 50, 50), row("b", 2, 50, 50), row("c", 2, 50, 50));
        assertEquals(List.of("decompress +100%"), changes(before, halved));
    }

    @Test
    void otherDataIsNotCompared() throws IOException {
        Report compared = new Baseline(report("old", PEERS).toJson().getBytes(UTF_8)).compare(report("new", PEERS));
        assertEquals(List.of("Not compared, as the baseline has other data or blocks: file."), compared.notes());
    }

    @Test
    void aBaselineOfFormatOneStillServes() throws IOException {
        try (InputStream golden = ComparisonTest.class.getResourceAsStream("baseline-1.json")) {
            Report compared =
                    new Baseline(golden.readAllBytes()).compare(report("data", List.of(row("a", 2, 300, 100))));
            assertEquals(
                    List.of("compress +200%"),
                    compared.views().get(0).rows().get(0).changes());
        }
    }

    private static List<String> changes(Report before, List<Row> now) throws IOException {
        Report compared = new Baseline(before.toJson().getBytes(UTF_8)).compare(report("data", now));
        return compared.views().get(0).rows().get(0).changes();
    }

    private static Report report(String fingerprint, List<Row> rows) {
        View view = new View("file", 1000, 1000, 1, fingerprint, rows, Map.of(), Verdict.of(rows));
        return new Report(
                1, Machine.current(), "", Map.of("a", "1", "b", "1", "c", "1"), List.of(), Map.of(), List.of(view));
    }

    private static Row row(String name, double ratio, double compress, double decompress) {
        return new Row(
                name,
                name,
                null,
                Math.round(1000 / ratio),
                ratio,
                0,
                null,
                speed(compress),
                speed(decompress),
                List.of());
    }

    private static Speed speed(double median) {
        return new Speed(median, median * 0.99, median * 1.01, 0);
    }
}
