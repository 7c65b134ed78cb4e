package dev.pleat.cli.gzip;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.pleat.Deflate;
import dev.pleat.cli.testing.InProcess;
import dev.pleat.cli.testing.Outcome;
import dev.pleat.cli.testing.Shell;
import dev.pleat.corpus.Generator;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Threads, BGZF, indexes and excerpts. */
class BigFileCommandsTest {
    private static final byte[] DATA = Generator.MIXED.generate(2_500_000, 1);
    private static final byte[] EXCERPT = Arrays.copyOfRange(DATA, 2_000_000, 2_100_000);

    @TempDir
    Path folder;

    private InProcess pleat;

    @BeforeEach
    void writeSample() throws IOException {
        Files.write(folder.resolve("a"), DATA);
        pleat = new InProcess(folder);
    }

    @Test
    void everyThreadCountGivesTheSameBytes() {
        byte[] expected = pleat.run("gzip", "-c", "a").outBytes();
        for (String flags : List.of("-p1", "-p 2", "-kp12", "--processes=3")) {
            assertArrayEquals(
                    expected, pleat.run(("gzip -c " + flags + " a").split(" ")).outBytes());
        }
        assertArrayEquals(
                Deflate.zlib().rsyncable().compress(DATA),
                pleat.run("gzip", "-zc", "--rsyncable", "a").outBytes());
    }

    @ParameterizedTest
    @CsvSource({"2, 64, 6, 2", "64, 64, 6, 8", "64, 64, 12, 1", "64, 8, 6, 1", "64, 4096, 12, 64"})
    void theDefaultThreadCountFitsTheHeap(int cores, long heapMib, int level, int expected) {
        assertEquals(expected, Codecs.defaultThreads(cores, heapMib << 20, level));
    }

    @ParameterizedTest
    @CsvSource({"-6, a.gz.pgi", "--bgzf, a.gz.gzi"})
    void anExcerptComesByTheIndexAndAStaleOneIsNamed(String kind, String index) throws IOException {
        assertEquals(Outcome.SILENT_SUCCESS, pleat.run("gzip", "-k", kind, "a"));
        assertArrayEquals(EXCERPT, excerpt().outBytes());
        assertEquals(Outcome.SILENT_SUCCESS, pleat.run("gzip", "--index-only", "a.gz"));
        byte[] made = Files.readAllBytes(folder.resolve(index));
        assertEquals(Outcome.SILENT_SUCCESS, pleat.run("gzip", "-kf", "--index", kind, "a"));
        assertArrayEquals(made, Files.readAllBytes(folder.resolve(index)));

        // Only a reader that seeks gets past this.
        byte[] damaged = Files.readAllBytes(folder.resolve("a.gz"));
        Arrays.fill(damaged, 100, 200, (byte) -1);
        Files.write(folder.resolve("a.gz"), damaged);
        assertArrayEquals(EXCERPT, excerpt().outBytes());
        assertEquals(Outcome.SILENT_SUCCESS, pleat.run("zcat", "--offset", "9999999", "a.gz"));

        assertEquals(Outcome.SILENT_SUCCESS, pleat.run("gzip", "-f1", kind.equals("-6") ? "-1" : kind, "a"));
        Outcome stale = excerpt();
        assertEquals(List.of(1, ""), List.of(stale.status(), stale.out()));
        assertTrue(stale.err().startsWith("pleat: " + index + ": the index is stale"), stale.err());
    }

    @Test
    void aWholeFileReadsTheSameWithAnyIndexBesideIt() throws IOException {
        assertEquals(Outcome.SILENT_SUCCESS, pleat.run("gzip", "-1", "--index", "a"));
        Outcome whole = new Outcome(0, new String(DATA, ISO_8859_1), "");
        assertEquals(whole, pleat.run("zcat", "-p2", "a.gz"));

        Path index = folder.resolve("a.gz.pgi");
        byte[] damaged = Files.readAllBytes(index);
        damaged[damaged.length * 3 / 4] ^= 1;
        Files.write(index, damaged);
        assertEquals(whole, pleat.run("zcat", "-p2", "a.gz"));

        Files.write(folder.resolve("a.gz"), new byte[] {'j', 'u', 'n', 'k'}, StandardOpenOption.APPEND);
        pleat.run("gzip", "--index-only", "a.gz");
        assertEquals(2, pleat.run("zcat", "-p2", "a.gz").status());
    }

    @Test
    void anExcerptsBoundsTakeUnits() {
        assertEquals(Outcome.SILENT_SUCCESS, pleat.run("gzip", "--index", "a"));
        assertArrayEquals(
                Arrays.copyOfRange(DATA, 2 << 20, (2 << 20) + 3072),
                pleat.run("zcat", "--offset", "2M", "--length=3k", "a.gz").outBytes());
        assertEquals(Outcome.SILENT_SUCCESS, pleat.run("zcat", "--offset", "4G", "--length", "4G", "a.gz"));
    }

    @Test
    void bgzfGetsAnIndexWhateverFollowsIt() throws IOException {
        Path file = Files.write(
                folder.resolve("a.gz"), pleat.run("gzip", "-1c", "--bgzf", "a").outBytes());
        byte[] bgzf = Files.readAllBytes(file);
        Files.write(file, new byte[10_240], StandardOpenOption.APPEND);
        assertEquals(Outcome.SILENT_SUCCESS, pleat.run("gzip", "--index-only", "a.gz"));
        assertTrue(Files.exists(folder.resolve("a.gz.gzi")));
        assertEquals(new Outcome(0, new String(EXCERPT, ISO_8859_1), ""), excerpt());

        // The .gzi is now stale for good, and must not hide the index that suits.
        Files.write(file, bgzf);
        Files.write(file, Deflate.gzip().compress(new byte[] {'e', 'n', 'd'}), StandardOpenOption.APPEND);
        pleat.run("gzip", "--index-only", "a.gz");
        assertTrue(Files.exists(folder.resolve("a.gz.pgi")));
        assertEquals("end", pleat.run("zcat", "--offset", "2500000", "a.gz").out());
    }

    @Test
    void aMissingEndOfFileBlockIsAWarning() throws IOException {
        byte[] whole = pleat.run("gzip", "-c", "--bgzf", "a").outBytes();
        Files.write(folder.resolve("b.gz"), Arrays.copyOf(whole, whole.length - 28));
        for (String threads : List.of("-p1", "-p2")) {
            Outcome outcome = pleat.run("zcat", threads, "b.gz");
            assertArrayEquals(DATA, outcome.outBytes());
            assertEquals(2, outcome.status());
            assertEquals(
                    "pleat: b.gz: the BGZF end-of-file block is missing; the file may be cut short\n", outcome.err());
        }
    }

    @Test
    void anExcerptOfAFileThatMayBeCutIsAWarningToo() throws IOException {
        byte[] whole = pleat.run("gzip", "-c", "--bgzf", "a").outBytes();
        Files.write(folder.resolve("b.gz"), Arrays.copyOf(whole, whole.length - 28));
        Outcome warned = new Outcome(2, "", "pleat: b.gz: " + Decompression.NO_END_OF_FILE_BLOCK + "\n");
        assertEquals(warned, pleat.run("zcat", "--offset", "999999999", "b.gz"));
        assertEquals(warned, pleat.run("gzip", "--index-only", "b.gz"));
        assertTrue(Files.exists(folder.resolve("b.gz.gzi")));
        assertEquals(warned, pleat.run("zcat", "--length", "0", "b.gz"));

        Files.write(folder.resolve("c.gz"), whole);
        Files.writeString(folder.resolve("c.gz"), "a damaged member", StandardOpenOption.APPEND);
        assertEquals(
                new Outcome(2, "", "pleat: c.gz: decompression OK, trailing garbage ignored\n"),
                pleat.run("zcat", "--offset", "999999999", "c.gz"));
    }

    @Test
    void bgzipAndPleatUseEachOthersFilesAndIndexes() throws IOException {
        Shell shell = new Shell(folder);
        assumeTrue(shell.run("command -v bgzip").status() == 0, "bgzip is not installed");
        assertEquals(Outcome.SILENT_SUCCESS, pleat.run("gzip", "-k", "--bgzf", "--index", "a"));
        assertEquals(Outcome.SILENT_SUCCESS, shell.run("bgzip -dc a.gz | cmp - a"));
        assertArrayEquals(EXCERPT, shell.run("bgzip -b 2000000 -s 100000 a.gz").outBytes());

        for (String indexing : List.of("bgzip -fi -c -I a.gz.gzi a >a.gz", "rm a.gz.gzi; bgzip -r a.gz")) {
            shell.check(indexing);
            assertArrayEquals(DATA, pleat.run("zcat", "a.gz").outBytes());
            assertArrayEquals(EXCERPT, excerpt().outBytes());
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            gzip -p 0 a             | -p takes a number from 1 to 1024, not '0'
            gzip --bgzf -z a        | cannot be combined
            gzip --index -c a       | --index goes with compressing to a file
            gzip --index -z a       | an index is for a named gzip or BGZF file
            gzip --index-only       | an index is for a named gzip or BGZF file
            gzip --index-only a     | a: not in gzip format
            gunzip --offset 1 a     | go with zcat
            zcat --length 1x a      | --length takes a number of bytes
            """)
    void whatCannotWorkIsRefused(String command, String message) {
        Outcome outcome = pleat.run(command.split(" "));
        assertEquals(1, outcome.status());
        assertTrue(outcome.err().contains(message), outcome.err());
        assertEquals(List.of("a"), List.of(folder.toFile().list()));
        assertFalse(outcome.err().contains("internal"));
    }

    private Outcome excerpt() {
        return pleat.run("zcat", "--offset", "2000000", "--length", "100000", "a.gz");
    }
}
