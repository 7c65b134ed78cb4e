package dev.pleat.bench.figures;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pleat.corpus.Generator;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the command on a copy of the real pages, with generated data. */
class FiguresTest {
    private static final Manual REAL = new Manual(Path.of(System.getProperty("pleat.root", "..")));

    @TempDir
    Path checkout;

    @TempDir
    Path data;

    private final ByteArrayOutputStream log = new ByteArrayOutputStream();

    @BeforeEach
    void copyPages() throws IOException {
        REAL.copyTo(checkout);
    }

    @Test
    void everyBlockOfThePagesIsMeasuredByOneSection() throws IOException {
        Map<String, List<String>> measured = new HashMap<>();
        try (Lab lab = new Lab(checkout, REAL, data, true)) {
            for (Section section : Section.values()) {
                section.blocks(lab).forEach(block -> measured.computeIfAbsent(section.page(), page -> new ArrayList<>())
                        .add(block.name()));
            }
        }
        for (String page : List.of(Manual.PERFORMANCE, Manual.COMPARISON)) {
            assertEquals(REAL.page(page).blockNames(), measured.get(page));
        }
    }

    @Test
    void aQuickRunMeasuresIntoCopiesOfThePages() throws IOException {
        Files.write(
                Files.createDirectory(data.resolve("strings")).resolve("urls2.txt"),
                Generator.LOGS.generate(20_000, 1));
        assertEquals(0, run("--quick", data.toString(), "records"), log.toString(UTF_8));

        Page copy = new Manual(checkout.resolve("bench/target/figures")).page(Manual.PERFORMANCE);
        Table table = Table.parse(copy.block("records"));
        assertTrue(Double.parseDouble(table.cell(List.of("Pleat"), "Ratio")) > 1.5);
        assertTrue(table.notes().get(0).contains(Runtime.version().toString()));
        assertNotEquals(REAL.page(Manual.PERFORMANCE).block("records"), copy.block("records"));
        assertPagesUnchanged();
    }

    @Test
    void missingDataIsNamedAndItsBlocksAreLeftAlone() throws IOException {
        assertEquals(1, run(data.toString(), "records", "small-bodies"));
        String messages = log.toString(UTF_8);
        assertTrue(
                messages.contains("urls2.txt is missing") && messages.contains("json_offices.txt is missing"),
                messages);
        assertPagesUnchanged();
    }

    @Test
    void aMissingProgramIsNamed() {
        String message = assertThrows(IOException.class, () -> Programs.find("no-such-compressor"))
                .getMessage();
        assertEquals("the program no-such-compressor is not installed", message);
    }

    @Test
    void theHeadlineRepeatsThePerformancePageOnceAllItsPartsAreThere() throws IOException {
        var manual = new Manual(checkout);
        Files.writeString(checkout.resolve(Manual.README), "<!-- figures: headline -->\nold\n<!-- end -->\n");
        Page page = manual.page(Manual.PERFORMANCE);
        page.replace(
                "small-bodies",
                "|a|b|Pleat, µs|JDK, µs|\n|-|\n|Write|300 B|0|0|\n|Write|4 KiB|1|2|\n|Read|4 KiB|3|4|\n\nHere");
        page.replace(
                "large-speeds",
                "|a|JDK, MB/s|Pleat, MB/s|\n|-|\n|Read a gzip stream|8|7|\n|Write a gzip stream|6|5|\n\nHere");
        page.replace("open-connections", "|a|Pleat, KiB|JDK, KiB|\n|-|\n|Busy|9|10|\n|Idle|11|12|\n\nThere");
        page.replace("columns", "");
        Headline.update(manual, new PrintStream(log, true, UTF_8));
        assertEquals("old", manual.page(Manual.README).block(Headline.BLOCK));

        page.replace("columns", "|a|b|Pleat|JDK|\n|-|\n|`urls2`|Ratio|13|14|\n|`urls2`|Decode all rows, MB/s|15|16|");
        Headline.update(manual, new PrintStream(log, true, UTF_8));
        String headline = manual.page(Manual.README).block(Headline.BLOCK);
        assertEquals(
                IntStream.rangeClosed(1, 16).boxed().toList(),
                Programs.matches("\\| (\\d+) (?=\\|)", headline).stream()
                        .map(cell -> Integer.valueOf(cell.group(1)))
                        .toList());
        assertEquals(List.of("Here", "There"), Table.parse(headline).notes());
    }

    private int run(String... arguments) {
        return Figures.run(checkout, new PrintStream(log, true, UTF_8), arguments);
    }

    /** With the real pages, this also shows that the README agrees with the performance page. */
    private void assertPagesUnchanged() throws IOException {
        for (String page : List.of(Manual.README, Manual.PERFORMANCE, Manual.COMPARISON)) {
            assertEquals(Files.readString(REAL.root().resolve(page)), Files.readString(checkout.resolve(page)));
        }
    }
}
