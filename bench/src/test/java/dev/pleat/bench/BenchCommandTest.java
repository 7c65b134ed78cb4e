package dev.pleat.bench;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import dev.pleat.bench.Bench.Outcome;
import dev.pleat.bench.data.Input;
import dev.pleat.corpus.Generator;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.Deflater;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BenchCommandTest {
    private static final byte[] TEXT = Generator.PROSE.generate(20_000, 1);

    @TempDir
    Path folder;

    private Bench bench;

    @BeforeEach
    void writeFiles() throws IOException {
        bench = new Bench(folder);
        Files.createDirectories(folder.resolve("data/below"));
        Files.write(folder.resolve("data/text"), TEXT);
        Files.write(folder.resolve("data/below/json"), Generator.JSON.generate(10_000, 1));
        Files.write(folder.resolve("data/empty"), new byte[0]);
    }

    @Test
    void everyPeerShrinksEveryFileOrSaysWhyItIsSkipped() throws IOException {
        JsonNode report = bench.json("data");
        Set<String> listed = new TreeSet<>();
        report.get("libraries").fieldNames().forEachRemaining(listed::add);
        report.get("skipped").fieldNames().forEachRemaining(listed::add);
        assertEquals(
                "[commons-bzip2, commons-gzip, commons-xz, jdk, jzlib, libdeflate, lz4, pleat, snappy, zstd]",
                listed.toString());
        assertEquals(List.of("all 2 inputs", "data/below/json", "data/text"), texts(report.get("views"), "name"));
        JsonNode all = report.at("/views/0/rows");
        for (int i = 0; i < all.size(); i++) {
            long size = report.at("/views/1/rows/" + i + "/compressedBytes").asLong()
                    + report.at("/views/2/rows/" + i + "/compressedBytes").asLong();
            assertEquals(30_000.0 / size, all.get(i).get("ratio").asDouble());
            assertTrue(
                    size < 25_000 && all.get(i).at("/decompress/low").asDouble() > 0,
                    all.get(i).toString());
        }
        assertTrue(report.at("/machine/jdk").asText().contains(Runtime.version().toString()));
        assertFalse(report.get("libraries").toString().contains("$"));
    }

    @Test
    void blocksAreCompressedEachOnItsOwn() throws IOException {
        long expected = 0;
        for (int at = 0; at < TEXT.length; at += 4096) {
            var deflater = new Deflater(2, true);
            deflater.setInput(TEXT, at, Math.min(4096, TEXT.length - at));
            deflater.finish();
            expected += deflater.deflate(new byte[8192]);
        }
        JsonNode view = bench.json("--codecs jdk:2 --block-size 4K data/text").at("/views/0");
        assertEquals(5, view.get("pieces").asInt());
        assertEquals(expected, view.at("/rows/0/compressedBytes").asLong());
    }

    @Test
    void levelsApplyWhereACodecHasThem() throws IOException {
        JsonNode report = bench.json("--codecs pleat,jzlib,jdk:3,pleat-built-in,pleat:10 --levels 10-11,40 data/text");
        assertEquals(
                List.of("pleat:10", "pleat:11", "jdk:3", "pleat-built-in"), texts(report.at("/views/0/rows"), "name"));
        assertEquals("it has levels 0 to 9", report.at("/skipped/jzlib").asText());
    }

    @Test
    void withoutFilesTheDataIsGenerated() {
        String out = bench.run("--codecs pleat:1,jdk:0 --sample 80k --each").out();
        assertTrue(
                out.matches(
                        "(?s)all 8 inputs: 81,920 bytes in 8 pieces\n.*Size: +pleat:1\n.*fastq: 10,240 bytes.*generated.*"),
                out);
    }

    @Test
    void aLargeFileIsSampledFromAllOver() throws IOException {
        byte[] halves = Arrays.copyOf(Generator.RANDOM.generate(1 << 20, 1), 2 << 20);
        Files.write(folder.resolve("halves"), halves);
        JsonNode report = bench.json("--codecs jdk:1 --sample 128K halves data/text");
        assertEquals(2 << 20, report.at("/views/1/fullBytes").asLong());
        assertEquals(128 << 10, report.at("/views/0/bytes").asDouble(), 8192);
        assertEquals(2, report.at("/views/1/rows/0/ratio").asDouble(), 0.15);
        assertTrue(report.at("/views/2/bytes").asLong() > 0);
        assertTrue(report.get("notes").toString().contains("sampled"));
        String piped = new Bench(folder, new ByteArrayInputStream(halves))
                .run("--codecs jdk:1 --sample 1000 -")
                .out();
        assertTrue(piped.startsWith("stdin: 1,000 bytes, sampled from a pipe\n"), piped);
    }

    @Test
    void withNoTimeTheSampleShrinksToSlicesFromAllOver() throws IOException {
        Files.write(folder.resolve("halves"), Arrays.copyOf(Generator.RANDOM.generate(1 << 20, 1), 2 << 20));
        JsonNode report = bench.json("--codecs jdk:1 --block-size 1000 halves data/text");
        assertEquals(4 * 32_000, report.at("/views/1/bytes").asInt());
        assertEquals(
                report.at("/views/1/bytes").asInt(),
                1000 * report.at("/views/1/pieces").asInt());
        assertEquals(2, report.at("/views/1/rows/0/ratio").asDouble(), 0.15);
        assertTrue(report.at("/views/2/bytes").asLong() > 0);
        assertTrue(report.get("notes").toString().contains("made smaller to fit the time"));
    }

    @Test
    void aBaselineBringsItsOwnSample() throws IOException {
        byte[] data = Generator.LOGS.generate(1 << 20, 1);
        Files.write(folder.resolve("log"), data);
        String fingerprint = new Input("log", data.length, List.of(data)).fingerprint();
        Files.writeString(
                folder.resolve("old"), "{\"format\":1,\"views\":[{\"fingerprint\":\"" + fingerprint + "\"}]}");
        JsonNode view = bench.json("--codecs jdk:1 --baseline old log").at("/views/0");
        assertEquals(data.length, view.get("bytes").asInt());
        assertEquals("[\"new\"]", view.at("/rows/0/changes").toString());
    }

    @Test
    void theFirstReasonForASkipOutlivesLargerSamples() throws IOException {
        Files.write(folder.resolve("large"), new byte[1 << 20]);
        Outcome outcome =
                bench.run("--json --time 1 --codecs forgetful large --plugin", bench.plugin(OddCodecs.Forgetful.class));
        assertEquals(
                "UnsatisfiedLinkError: no odd in java.library.path",
                outcome.json().at("/skipped/forgetful").asText());
    }

    @Test
    void manyFilesAreOneInputOfWholeFiles() throws IOException {
        for (int i = 0; i < 100; i++) {
            Files.write(folder.resolve("data/below/" + i), Arrays.copyOf(TEXT, 500));
        }
        Files.delete(folder.resolve("data/below/json"));
        JsonNode views = bench.json("--codecs jdk:1 --sample 25000 data/below").get("views");
        assertEquals(List.of("100 files"), texts(views, "name"));
        assertEquals(50, views.at("/0/pieces").asInt());
        assertEquals(25_000, views.at("/0/bytes").asInt());
    }

    @Test
    void failuresAndSkipsAreShownAndTheRestGoesOn() throws IOException {
        String plugin = bench.plugin(OddCodecs.Copy.class, OddCodecs.Faulty.class, OddCodecs.Unlinked.class);
        Outcome outcome = bench.run("--json --codecs faulty,unlinked,copy,jdk:1 data/text --plugin", plugin);
        assertEquals(1, outcome.status());
        assertEquals("""
                pleat: faulty:1 failed: piece 1 does not survive the round trip
                pleat: faulty:2 failed: the codec claims -1 bytes in room for 41024
                pleat: faulty:3 failed: the codec changes its input
                pleat: faulty:4 failed: a repeated pass gave 0 bytes, not 20000
                pleat: faulty:5 failed: OutOfMemoryError: Java heap space
                """, outcome.err());
        JsonNode report = outcome.json();
        assertEquals(
                "UnsatisfiedLinkError: no odd in java.library.path",
                report.at("/skipped/unlinked").asText());
        assertEquals(List.of("copy", "jdk:1"), texts(report.at("/views/0/rows"), "name"));
        assertEquals("jdk:1", report.at("/views/0/verdict/fastestToCompress").asText());
        assertEquals(
                100_000, report.at("/views/0/rows/0/compress/allocatedBytes").asDouble(), 100);
        assertEquals(0, report.at("/views/0/rows/0/decompress/allocatedBytes").asLong());
        assertTrue(
                bench.run("--codecs faulty:1 data/text --plugin", plugin).out().contains("faulty:1  FAILED: piece 1"));
        assertEquals(
                1, bench.run("--codecs unlinked data/text --plugin", plugin).status());
    }

    @Test
    void stringsAreMeasuredOnValuesThatTrainingHasNotSeen() throws IOException {
        Files.write(
                folder.resolve("t.csv"),
                IntStream.range(-1, 1000)
                        .mapToObj(i -> i < 0 ? "id,url" : i + ",https://example.org/" + i * 7919)
                        .toList());
        JsonNode view = bench.json("--strings t.csv --column url --plugin", bench.plugin(OddCodecs.Learner.class))
                .at("/views/0");
        Map<String, JsonNode> rows = view.get("rows")
                .valueStream()
                .collect(Collectors.toMap(row -> row.get("name").asText(), row -> row));
        assertEquals(200, view.get("pieces").asInt());
        assertEquals(800, rows.get("learner").get("modelBytes").asInt());
        assertEquals(0, rows.get("jdk:6").get("modelBytes").asInt());
        for (String trained :
                List.of("pleat-codebook", "pleat-successor", "pleat-context", "pleat+dict:6", "jdk+dict:6")) {
            assertTrue(
                    rows.get(trained).get("modelBytes").asInt() > 0
                            && rows.get(trained).get("ratio").asDouble() > 2,
                    trained);
        }
        JsonNode context = rows.get("pleat-context");
        double codes = 5.0 * context.get("compressedBytes").asLong();
        assertEquals(
                codes + context.get("modelBytes").asLong(),
                context.get("totalBytes").asDouble(),
                codes / 100);
        assertTrue(rows.get("pleat-column").get("ratio").asDouble() > 2);
        long least = rows.values().stream()
                .mapToLong(row -> row.get("totalBytes").asLong())
                .min()
                .orElseThrow();
        assertEquals(
                least,
                rows.get(view.at("/verdict/smallest").asText())
                        .get("totalBytes")
                        .asLong());
    }

    @Test
    void namesStayTextInTheCsvAndThePage() throws IOException {
        String name = "=1+1,\"<!--<script>{{data}}";
        Files.write(folder.resolve(name), TEXT);
        Outcome outcome =
                bench.run("--csv --html page --codecs copy --plugin", bench.plugin(OddCodecs.Copy.class), name);
        CSVRecord row = CSVParser.parse(
                        outcome.out(), CSVFormat.DEFAULT.builder().setHeader().get())
                .getRecords()
                .get(0);
        assertEquals("'" + name, row.get("data"));
        assertEquals("'=<b>mine</b> 1.0", row.get("library"));
        assertEquals("1.0000", row.get("ratio"));
        assertTrue(Files.readString(folder.resolve("page")).contains("\\u003c!--\\u003cscript>{{data}}"));
    }

    @Test
    void jmhRunsAUsersCodecInAFork() throws IOException {
        JsonNode report =
                bench.json("--jmh --time 0.1 --codecs copy data/text --plugin", bench.plugin(OddCodecs.Copy.class));
        assertTrue(report.get("method").asText().startsWith("JMH"));
        assertEquals(
                100_000, report.at("/views/0/rows/0/compress/allocatedBytes").asDouble(), 10_000);
        assertTrue(report.at("/views/0/rows/0/decompress/allocatedBytes").asLong() < 10_000);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            missing                       | missing: No such file
            data/empty                    | data/empty: no data to measure
            --codecs zip                  | no codec is named 'zip'; there are pleat, jdk
            --codecs jdk:10               | jdk has levels 0 to 9, so not 10
            --codecs jdk --levels 10      | no chosen codec has any of these levels
            --codecs zstd+dict            | needs --strings
            --levels fast                 | levels are written as
            --block-size 0                | --block-size takes a size from 1 to 512M
            --sample 9999999999G          | --sample takes a size
            --time NaN                    | --time takes seconds
            --json --csv                  | choose one
            --column a data               | --column needs --strings
            --strings --block-size 9      | --block-size does not go with --strings
            --baseline data/text          | data/text: not the output of 'pleat bench --json'
            --plugin data                 | data: no codec is named in META-INF/services
            --html data/text data/text    | data/text: is one of the inputs
            --html data/text data         | data/text: is one of the inputs
            """)
    void refusesInOneLine(String flags, String cause) throws IOException {
        Outcome outcome = bench.run(flags);
        assertEquals(new Outcome(1, "", outcome.err()), outcome);
        assertTrue(outcome.err().contains(cause) && outcome.err().lines().count() == 1, outcome.err());
        assertArrayEquals(TEXT, Files.readAllBytes(folder.resolve("data/text")));
    }

    private static List<String> texts(JsonNode list, String field) {
        return list.valueStream().map(item -> item.get(field).asText()).toList();
    }
}
