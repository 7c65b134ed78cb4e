package dev.pleat.dictionaries;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pleat.CorruptDataException;
import dev.pleat.CorruptDataException.Reason;
import dev.pleat.corpus.Generator;
import dev.pleat.strings.ColumnStats;
import dev.pleat.strings.StringColumn;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** How columns are stored: what the packer picks, and what becomes of the file. */
class ColumnFileTest {
    /** The rows of the golden file: groups of long symbols, short symbols, ids and plain bytes. */
    static final List<List<byte[]>> GOLDEN_GROUPS = List.of(
            IntStream.range(0, 300)
                    .mapToObj(
                            row -> utf8("https://example.org/" + "page/".repeat(row == 9 ? 400 : row % 3) + row * row))
                    .toList(),
            IntStream.range(0, 500)
                    .mapToObj(row -> row % 50 == 0 ? null : utf8(Integer.toHexString(row * 0x9E3779B1)))
                    .toList(),
            IntStream.range(0, 200)
                    .mapToObj(row -> row % 9 == 0 ? null : utf8("Zoë ".repeat(row % 5 * 3)))
                    .toList(),
            noise(12, 0, 700));

    @TempDir
    Path folder;

    /** If this fails, fix the code and leave the file alone. */
    @Test
    void version1Opens() throws IOException {
        StringColumn column;
        try (InputStream in = ColumnFileTest.class.getResourceAsStream("version-1/rows.column")) {
            column = StringColumn.fromBytes(in.readAllBytes());
        }
        assertHolds(GOLDEN_GROUPS.stream().flatMap(List::stream).toList(), column);
        assertEquals(4, column.stats().groups());
        assertEquals("{9}", column.containing(utf8("page/page/page/")).toString());
    }

    @Test
    void fewDistinctValuesBecomeIds() {
        List<byte[]> rows =
                new Random(1).ints(8000, 0, 16).mapToObj(Values.LOG_LINES::get).toList();
        ColumnStats stats = ColumnPacker.pack(rows).stats();
        assertEquals(Map.of("4-bit ids", 8000), stats.encodings());
        assertTrue(stats.bytes() < 5000, stats.toString());
    }

    @Test
    void theWidthSuitsTheColumn() {
        ColumnStats small =
                ColumnPacker.pack(Values.lines(Generator.PROSE, 3000, 1)).stats();
        ColumnStats large =
                ColumnPacker.pack(Values.lines(Generator.PROSE, 300_000, 1)).stats();
        assertTrue(widthOf(small) + 2 < widthOf(large), small + " " + large);
        assertTrue(large.bytes() < large.valueBytes() * 0.55, large.toString());
    }

    @ParameterizedTest
    @CsvSource({"0, 1", "1, 1", "16, 1", "0, 41", "0, 256", "1000, 256"})
    void noiseGrowsByAByteARowAtMost(int shortest, int spread) {
        ColumnStats stats = ColumnPacker.pack(noise(1000, shortest, spread)).stats();
        assertTrue(stats.bytes() <= stats.valueBytes() + stats.rows() + 64, stats.toString());
    }

    @Test
    void aWrittenFileIsMappedOrReadFromAnArchive() throws IOException {
        Path file = folder.resolve("column");
        try (OutputStream out = Files.newOutputStream(file)) {
            ColumnWriter writer = ColumnPacker.newWriter(out);
            for (byte[] value : Values.LOG_LINES) {
                writer.add(value);
            }
            writer.finish();
            assertThrows(IllegalStateException.class, () -> writer.add(null));
        }
        StringColumn mapped = StringColumn.open(file);
        assertHolds(Values.LOG_LINES, mapped);
        ByteArrayOutputStream copy = new ByteArrayOutputStream();
        mapped.writeTo(copy);
        assertArrayEquals(ColumnPacker.pack(Values.LOG_LINES).toBytes(), copy.toByteArray());
        try (FileSystem zip = FileSystems.newFileSystem(folder.resolve("a.zip"), Map.of("create", "true"))) {
            assertHolds(Values.LOG_LINES, StringColumn.open(Files.copy(file, zip.getPath("column"))));
        }
    }

    @Test
    void aWriterThatLostAGroupWritesNoEnd() throws IOException {
        OutputStream closed = OutputStream.nullOutputStream();
        closed.close();
        ColumnWriter writer = ColumnPacker.newWriter(closed);
        assertThrows(IOException.class, () -> {
            for (int row = 0; row <= 1 << 20; row++) {
                writer.add(null);
            }
        });
        assertThrows(IllegalStateException.class, writer::finish);
    }

    @Test
    void anyChangeOrCutIsNoticedWhenLoading() {
        byte[] file = ColumnPacker.pack(GOLDEN_GROUPS.get(2)).toBytes();
        for (int at = 0; at < file.length; at++) {
            for (int bits : new int[] {1, 0x80}) {
                byte[] damaged = file.clone();
                damaged[at] ^= (byte) bits;
                refusal(damaged);
            }
            assertEquals(Reason.TRUNCATED, refusal(Arrays.copyOf(file, at)).reason());
        }
        assertEquals(
                Reason.TRAILING_DATA,
                refusal(Arrays.copyOf(file, file.length + 1)).reason());
        assertEquals(Reason.WRONG_FORMAT, refusal(utf8("id,name\n")).reason());
        file[4] = 2;
        assertTrue(refusal(file).getMessage().contains("version 2, and needs a later release"));
    }

    /** One map holds 2 GiB. */
    @Tag("long")
    @Test
    void aFilePastTwoGibibytesOpens() throws IOException {
        List<byte[]> values = noise(11, 1 << 20, 1000);
        int rows = 2200;
        Path file = folder.resolve("huge");
        try (OutputStream out = Files.newOutputStream(file)) {
            ColumnWriter writer = ColumnPacker.newWriter(out);
            for (int row = 0; row < rows; row++) {
                writer.add(values.get(row % values.size()));
            }
            writer.finish();
        }
        assertTrue(Files.size(file) > 1L << 31);
        StringColumn column = StringColumn.open(file);
        for (int row = 0; row < rows; row++) {
            assertArrayEquals(values.get(row % values.size()), column.get(row));
        }
        assertEquals(rows / values.size(), column.equalTo(values.get(3)).cardinality());
    }

    private static CorruptDataException refusal(byte[] file) {
        return assertThrows(CorruptDataException.class, () -> StringColumn.fromBytes(file));
    }

    private static void assertHolds(List<byte[]> values, StringColumn column) {
        assertArrayEquals(
                values.toArray(),
                IntStream.range(0, column.size()).mapToObj(column::get).toArray());
    }

    private static int widthOf(ColumnStats stats) {
        return Integer.parseInt(String.join("", stats.encodings().keySet()).replace("-bit codes", ""));
    }

    private static List<byte[]> noise(int rows, int shortest, int spread) {
        Random random = new Random(1);
        return Stream.generate(() -> new byte[shortest + random.nextInt(spread)])
                .limit(rows)
                .peek(random::nextBytes)
                .toList();
    }

    private static byte[] utf8(String text) {
        return text.getBytes(UTF_8);
    }
}
