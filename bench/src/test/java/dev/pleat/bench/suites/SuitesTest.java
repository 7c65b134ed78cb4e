package dev.pleat.bench.suites;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pleat.bench.Coder;
import dev.pleat.bench.suites.Suite.Direction;
import dev.pleat.corpus.Generator;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Runs each contender of each suite once, untimed. Setting a suite up includes its round trip. */
class SuitesTest {
    private static final int FILE_LENGTH = 20_000;

    @TempDir
    static Path folder;

    @BeforeAll
    static void writeFiles() throws IOException {
        Files.write(folder.resolve("a"), Generator.PROSE.generate(FILE_LENGTH, 1));
        Files.write(folder.resolve("b"), Generator.JSON.generate(FILE_LENGTH, 1));
        Files.write(folder.resolve("empty"), new byte[0]);
    }

    @ParameterizedTest
    @EnumSource
    void librariesCodeWholeFilesAtTheLevelAskedFor(Library library) throws IOException {
        var levels = new Levels();
        levels.data = folder.toString();
        levels.library = library;
        levels.level = 1;
        long fast = assertWorks(levels, Direction.COMPRESS, 2 * FILE_LENGTH);
        levels.level = 9;
        assertTrue(assertWorks(levels, Direction.COMPRESS, 2 * FILE_LENGTH) < fast);

        var inflate = new Inflate();
        inflate.data = folder.toString();
        inflate.library = library;
        assertWorks(inflate, Direction.DECOMPRESS, 2 * FILE_LENGTH);
    }

    @ParameterizedTest
    @EnumSource
    void librariesCodeMessagesAndDegenerateData(Direction direction) throws IOException {
        for (Library library : Library.values()) {
            var messages = new Messages();
            messages.data = folder.toString();
            messages.length = 1000;
            messages.direction = direction;
            messages.library = library;
            assertWorks(messages, direction, 2 * FILE_LENGTH);

            var degenerate = new Degenerate();
            degenerate.data = "periods";
            degenerate.level = 6;
            degenerate.direction = direction;
            degenerate.library = library;
            assertWorks(degenerate, direction, 1 << 20);
        }
    }

    @ParameterizedTest
    @EnumSource
    void stringModelsCodeEveryOtherLine(Strings.Model model, @TempDir Path temp) throws IOException {
        for (Direction direction : Direction.values()) {
            var strings = new Strings();
            strings.data = Files.writeString(temp.resolve("lines"), "the other line\n".repeat(100))
                    .toString();
            strings.direction = direction;
            strings.model = model;
            assertWorks(strings, direction, 50L * "the other line".length());
        }
    }

    @ParameterizedTest
    @EnumSource
    void recordsAreCodedWithADictionary(Records.Contender library, @TempDir Path temp) throws IOException {
        for (Direction direction : Direction.values()) {
            var records = new Records();
            records.data = Files.writeString(temp.resolve("lines"), "a record\n".repeat(100))
                    .toString();
            records.direction = direction;
            records.library = library;
            assertWorks(records, direction, 50L * "a record".length());
        }
    }

    @ParameterizedTest
    @EnumSource
    void matricesTellEqualLinesFromOthers(NcdMatrix.Measure measure, @TempDir Path temp) throws IOException {
        var suite = new NcdMatrix();
        suite.data = Files.writeString(temp.resolve("lines"), "the first line\nthe first line\nx\nsomething else")
                .toString();
        suite.measure = measure;
        suite.setUp();
        double[] row = suite.run()[0];
        assertTrue(row[0] < row[1]);
    }

    @Test
    void aQueryFindsItsLine(@TempDir Path temp) throws IOException {
        var suite = new NcdMatch();
        suite.data = Files.writeString(temp.resolve("lines"), "the first of two lines\nsomething quite different\n")
                .toString();
        suite.setUp();
        assertEquals(2, suite.build().size());
        assertTrue(suite.query().get(0).distance() < 0.3);
    }

    @Test
    void storesAndSearchesAgree(@TempDir Path temp) throws IOException {
        String data = Files.writeString(temp.resolve("lines"), "apple\napplesauce\nberry apple\n")
                .toString();
        for (Tries.Store store : Tries.Store.values()) {
            var tries = new Tries();
            tries.data = data;
            tries.store = store;
            tries.setUp();
            assertEquals(5, tries.complete());
            var near = new NearKeys();
            near.data = data;
            near.compact = store == Tries.Store.COMPACT_TRIE;
            near.setUp();
            assertEquals(1, near.near());
        }
        for (WordSearch.Method method : WordSearch.Method.values()) {
            var search = new WordSearch();
            search.data = data;
            search.method = method;
            search.setUp();
            assertEquals(4, search.run());
        }
    }

    @Test
    void theSmallestLevelsCodeWholeFiles() throws IOException {
        var smallest = new Smallest();
        smallest.data = folder.toString();
        smallest.level = 12;
        assertWorks(smallest, Direction.COMPRESS, 2 * FILE_LENGTH);
    }

    @ParameterizedTest
    @EnumSource
    void streamsCodeWholeFiles(Direction direction) throws IOException {
        for (GzipStreams library : GzipStreams.values()) {
            var streams = new Streams();
            streams.data = folder.toString();
            streams.direction = direction;
            streams.library = library;
            assertWorks(streams, direction, 2 * FILE_LENGTH);
        }
    }

    @ParameterizedTest
    @EnumSource
    void zipStreamsCodeAnEntryForEachSlice(Direction direction) throws IOException {
        for (ZipStreams.Contender library : ZipStreams.Contender.values()) {
            var streams = new ZipStreams();
            streams.data = folder.toString();
            streams.direction = direction;
            streams.library = library;
            streams.length = FILE_LENGTH;
            long whole = assertWorks(streams, direction, 2 * FILE_LENGTH);
            streams.length = 4096;
            assertTrue(assertWorks(streams, direction, 2 * FILE_LENGTH) > whole);
        }
    }

    @ParameterizedTest
    @EnumSource
    void everyApiCodesOneMessageACall(Direction direction) throws IOException {
        for (PleatApi api : PleatApi.values()) {
            var allocation = new Allocation();
            allocation.data = "json";
            allocation.length = 1024;
            allocation.direction = direction;
            allocation.api = api;
            assertWorks(allocation, direction, 1024);
        }
    }

    @ParameterizedTest
    @EnumSource
    void busyAndColdJvmsDoTheWork(Direction direction) throws IOException {
        var busy = new BusyJvm();
        busy.data = folder.toString();
        busy.level = 6;
        busy.direction = direction;
        busy.roundsOfOtherWork = direction == Direction.COMPRESS ? 1 : 0;
        assertWorks(busy, direction, 2 * FILE_LENGTH);

        var cold = new ColdJvm();
        cold.data = "logs";
        cold.level = 1;
        cold.direction = direction;
        cold.setUp();
        assertEquals(direction == Direction.DECOMPRESS, cold.run() == 1_000_000);
        cold.checkLastResult();
    }

    @Test
    void contenderThatSkipsTheWorkIsRefused() {
        List<byte[]> plain = List.of(Generator.PROSE.generate(1000, 1));
        Coder idle = (src, dst, room) -> room;
        for (Direction direction : Direction.values()) {
            assertThrows(IOException.class, () -> direction.rawJob(plain, 6, idle, idle));
        }
    }

    @Test
    void unknownDataIsRefusedWithTheGeneratorsNames() {
        String message =
                assertThrows(IOException.class, () -> Data.load("porse", 1)).getMessage();
        assertTrue(message.contains("porse") && message.contains("prose"), message);
    }

    @Test
    void jmhFindsEverySuite() throws IOException {
        try (InputStream in = Suite.class.getResourceAsStream("/META-INF/BenchmarkList")) {
            String list = new String(in.readAllBytes(), StandardCharsets.UTF_8);
            for (Class<?> suite : List.of(
                    Levels.class, Inflate.class, Streams.class, Messages.class, Degenerate.class, Allocation.class)) {
                assertTrue(list.contains(suite.getName()), suite.getName());
            }
        }
    }

    /** Returns the compressed size. */
    private static long assertWorks(Suite suite, Direction direction, long plainBytes) throws IOException {
        suite.setUp();
        long packedBytes = suite.job.packedBytes();
        assertEquals(plainBytes, suite.job.plainBytes());
        assertTrue(packedBytes < plainBytes * 3 / 4, packedBytes + " of " + plainBytes);
        for (int i = 0; i < 2; i++) {
            assertEquals(direction == Direction.COMPRESS ? packedBytes : plainBytes, suite.run());
        }
        return packedBytes;
    }
}
