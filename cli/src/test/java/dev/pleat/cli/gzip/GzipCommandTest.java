package dev.pleat.cli.gzip;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pleat.Deflate;
import dev.pleat.GzipHeader;
import dev.pleat.cli.io.FileNames;
import dev.pleat.cli.testing.InProcess;
import dev.pleat.cli.testing.Outcome;
import dev.pleat.corpus.Generator;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.SequenceInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.InflaterInputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What GNU gzip cannot be the oracle for: terminals, zlib, failing streams, and where Pleat differs on purpose. */
class GzipCommandTest {
    private static final String TEXT = "to be or not to be\n".repeat(100);
    private static final byte[] DATA = TEXT.getBytes(UTF_8);
    private static final byte[] GZIPPED = Deflate.gzip().compress(DATA);

    @TempDir
    Path folder;

    private InProcess pleat;

    @BeforeEach
    void writeSample() throws IOException {
        write("a", DATA);
        pleat = new InProcess(folder);
    }

    @Test
    void jdkReadsOurZlib() throws IOException {
        assertEquals(Outcome.SILENT_SUCCESS, pleat.run("gzip", "-z", "a"));
        assertFiles("a.zz");
        try (InputStream in = new InflaterInputStream(Files.newInputStream(folder.resolve("a.zz")))) {
            assertArrayEquals(DATA, in.readAllBytes());
        }
    }

    @Test
    void zlibIsReadByFlagOrSuffix() throws IOException {
        try (OutputStream out = new DeflaterOutputStream(Files.newOutputStream(folder.resolve("z.zz")))) {
            out.write(DATA);
        }
        assertEquals(new Outcome(0, TEXT, ""), pleat.redirectedFrom("z.zz").run("gzip", "-dz"));
        assertEquals(new Outcome(0, TEXT, ""), pleat.reading(GZIPPED).run("gzip", "-dz"));
        assertEquals(
                error("stdin: not in gzip format; it may be zlib, which -z reads"),
                pleat.redirectedFrom("z.zz").run("gunzip"));
        assertEquals(Outcome.SILENT_SUCCESS, pleat.run("gunzip", "z.zz"));
        assertEquals(TEXT, Files.readString(folder.resolve("z")));
    }

    @ParameterizedTest
    @CsvSource({"../up, up", "x/../../deep, deep", "'..', in", "'.', in", "'', in", "sub/, in"})
    void storedNameStaysInTheFolder(String stored, String expected) throws IOException {
        Files.createDirectory(folder.resolve("d"));
        write("d/in.gz", named(stored));
        assertEquals(Outcome.SILENT_SUCCESS, pleat.run("gunzip", "-Nf", "d/in.gz"));
        assertFiles("a", "d");
        assertEquals(List.of(expected), FileNames.list(folder.resolve("d")));
    }

    @Test
    void absoluteStoredNameStaysInTheFolder() throws IOException {
        Files.createDirectory(folder.resolve("d"));
        write("d/in.gz", named(folder.resolve("outside").toString()));
        assertEquals(Outcome.SILENT_SUCCESS, pleat.run("gunzip", "-N", "d/in.gz"));
        assertFiles("a", "d");
        assertEquals(TEXT, Files.readString(folder.resolve("d/outside")));
    }

    @Test
    void storedNameNeverReplacesItsOwnFile() throws IOException {
        write("x.gz", named("x.gz"));
        assertEquals(
                error("x.gz: the output would replace the input itself; try without -N"),
                pleat.run("gunzip", "-Nf", "x.gz"));
        assertArrayEquals(named("x.gz"), Files.readAllBytes(folder.resolve("x.gz")));
    }

    @Test
    void controlCharactersInNamesAreSpelledOut() throws IOException {
        write("x.gz", named("one\ntwo\u001b"));
        assertTrue(pleat.run("gzip", "-lN", "x.gz").out().endsWith(" one\\x0atwo\\x1b\n"));
        assertEquals(error("no\\x0afile: No such file or directory"), pleat.run("gzip", "no\nfile"));
    }

    @Test
    void longestNameWorksAndALongerOneIsRefused() throws IOException {
        String fits = "f".repeat(252);
        String tooLong = "t".repeat(253);
        write(fits, DATA);
        write(tooLong, DATA);
        Outcome outcome = pleat.run("gzip", tooLong, fits);
        assertEquals(1, outcome.status());
        assertTrue(outcome.err().startsWith("pleat: " + tooLong + ".gz: "), outcome.err());
        assertFiles("a", fits + ".gz", tooLong);
    }

    @ParameterizedTest
    @ValueSource(strings = {"2200-01-01T00:00:00Z", "1970-01-01T00:00:00Z"})
    void timeOutsideTheFormatIsKeptOnTheFile(String time) throws IOException {
        Files.setLastModifiedTime(folder.resolve("a"), FileTime.from(Instant.parse(time)));
        FileTime before = Files.getLastModifiedTime(folder.resolve("a"));
        assertEquals(2, pleat.run("gzip", "a").status());
        assertEquals(before, Files.getLastModifiedTime(folder.resolve("a.gz")));
        assertArrayEquals(new byte[4], Arrays.copyOfRange(Files.readAllBytes(folder.resolve("a.gz")), 4, 8));
    }

    @Test
    void goesOnAfterACutFile() throws IOException {
        write("cut.gz", Arrays.copyOf(GZIPPED, 20));
        write("good.gz", GZIPPED);
        assertEquals(error("cut.gz: unexpected end of file (at byte 20)"), pleat.run("gunzip", "cut.gz", "good.gz"));
        assertFiles("a", "cut.gz", "good");
    }

    @Test
    void corruptInputLeavesTheOldOutputEvenWithForce() throws IOException {
        write("a.gz", Arrays.copyOf(GZIPPED, GZIPPED.length - 1));
        write("a", new byte[] {'o', 'l', 'd'});
        assertEquals(1, pleat.run("gunzip", "-f", "a.gz").status());
        assertEquals("old", Files.readString(folder.resolve("a")));
        assertFiles("a", "a.gz");
    }

    @Test
    void listCountsEveryMember() throws IOException {
        write("m.gz", GZIPPED);
        Files.write(folder.resolve("m.gz"), GZIPPED, StandardOpenOption.APPEND);
        String row = pleat.run("gzip", "-lq", "m.gz").out();
        assertTrue(row.matches(" +" + 2 * GZIPPED.length + " +" + 2 * DATA.length + " .*% m\n"), row);
    }

    @Test
    void formatsThatOnlyGnuGzipReadsAreNotCopiedAsPlain() {
        assertEquals(
                error("stdin: not in gzip format; it is compress (.Z) data, which Pleat does not read"),
                pleat.reading(new byte[] {0x1F, (byte) 0x9D, (byte) 0x90, 'a'}).run("zcat", "-f"));
    }

    @Test
    void folderLoopIsReported() throws IOException {
        Files.createSymbolicLink(folder.resolve("loop"), Path.of("."));
        assertEquals(error("./loop: leads back to a directory that holds it"), pleat.run("gzip", "-rf", "."));
        assertFiles("a.gz", "loop");
    }

    @Test
    void terminalsGetNoCompressedDataUnlessForced() {
        assertTrue(pleat.withTerminals("1").run("gzip").err().contains("not written to a terminal"));
        assertEquals(1, pleat.withTerminals("1").run("gzip").status());
        assertEquals(0, pleat.withTerminals("1").run("gzip", "-f").status());
        assertTrue(pleat.withTerminals("0").reading(GZIPPED).run("gunzip").err().contains("not read from a terminal"));
        assertEquals(new Outcome(0, TEXT, ""), pleat.run("gunzip", "-f"));
    }

    @Test
    void eachOverwriteIsAskedAtATerminal() throws IOException {
        write("b", DATA);
        write("a.gz", new byte[0]);
        write("b.gz", new byte[0]);
        Outcome outcome =
                pleat.withTerminals("0").reading("nay\nyes\n".getBytes(UTF_8)).run("gzip", "a", "b");
        assertEquals(2, outcome.status());
        assertTrue(outcome.err().startsWith("pleat: a.gz already exists; do you wish to overwrite (y or n)? "));
        assertFiles("a", "a.gz", "b.gz");
        assertEquals(0, Files.size(folder.resolve("a.gz")));
        assertEquals(TEXT, pleat.run("zcat", "b.gz").out());
    }

    @Test
    void aTerminalCanBePresumed() throws IOException {
        write("a.gz", new byte[0]);
        assertEquals(
                0,
                pleat.reading(new byte[] {'y'})
                        .run("gzip", "---presume-input-tty", "a")
                        .status());
        assertFiles("a.gz");
    }

    @Test
    void inputThatChangesMeanwhileIsKept() throws IOException {
        write("a.gz", new byte[0]);
        InputStream answerAfterAppending = new InputStream() {
            private final InputStream answer = new ByteArrayInputStream(new byte[] {'y'});

            @Override
            public int read() throws IOException {
                Files.write(folder.resolve("a"), DATA, StandardOpenOption.APPEND);
                return answer.read();
            }

            @Override
            public int read(byte[] bytes, int offset, int length) {
                throw new AssertionError("the prompt must not read ahead");
            }
        };
        Outcome outcome = pleat.withTerminals("0").reading(answerAfterAppending).run("gzip", "a");
        assertEquals(2, outcome.status());
        assertTrue(outcome.err().endsWith("a: changed while it was read -- not removed\n"), outcome.err());
        assertFiles("a", "a.gz");
    }

    @Test
    void failedReadLeavesOutputThatShowsItIsCut() throws IOException {
        InputStream closed = InputStream.nullInputStream();
        closed.close();
        Outcome outcome = pleat.reading(new SequenceInputStream(new ByteArrayInputStream(DATA), closed))
                .run("gzip");
        assertEquals("pleat: stdin: Stream closed\n", outcome.err());
        assertThrows(EOFException.class, () -> new GZIPInputStream(new ByteArrayInputStream(outcome.outBytes()))
                .readAllBytes());
    }

    @Test
    void failedWriteStopsTheRun() throws IOException {
        OutputStream closed = OutputStream.nullOutputStream();
        closed.close();
        assertEquals(error("stdout: Stream closed"), pleat.writingTo(closed).run("gzip", "-c", "a", "a"));
    }

    @Test
    void gzipVariableGivesDefaultsButNamesNoFiles() throws IOException {
        String best = pleat.run("gzip", "-9nc", "a").out();
        String fast = pleat.run("gzip", "-1nc", "a").out();
        pleat.withVariable("GZIP", " -9  --no-name");
        assertEquals(best, pleat.run("gzip", "-c", "a").out());
        assertEquals(fast, pleat.run("gzip", "-1c", "a").out());
    }

    /** As in GNU gzip 1.14, apart from the last three rows. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            -d -t -l -h -V -Z -a -m -0  | -6
            a --bogus -x -9             | -9
            -k9                         | -9
            -x1f                        | -1
            --bes                       | -9
            -1 -- -9                    | -1
            -1 -S -9                    | -1
            -1 --suffix -9 -S9 -b 9 -b9 | -1
            --suffix=x -9 -S            | -9
            -p4 --bgzf -z --raw         | -6
            -fn --rsync                 | -n --rsyncable
            -12                         | -12
            """)
    void otherWordsInTheGzipVariableAreIgnored(String variable, String meaning) throws IOException {
        write("b", Generator.PROSE.generate(5000, 1));
        Outcome expected = pleat.run(("gzip -c b " + meaning).split(" "));
        assertEquals(expected, pleat.withVariable("GZIP", variable).run("gzip", "-c", "b"));
    }

    @Test
    void gzipVariableChangesNoOtherFile() throws IOException {
        write("b", DATA);
        write("a.gz", new byte[0]);
        assertEquals(2, pleat.withVariable("GZIP", "-f b").run("gzip", "a").status());
        assertFiles("a", "a.gz", "b");
    }

    @Test
    void bgzipsSuffixesAreRead() throws IOException {
        for (String name : List.of("1.bgz", "2.BGZ", "3.bgzf", "4.bgz")) {
            write(name, Deflate.bgzf().compress(DATA));
        }
        assertEquals(
                new Outcome(0, "", "pleat: 1.bgz already has .bgz suffix -- unchanged\n"),
                pleat.run("gzip", "--bgzf", "1.bgz"));
        assertEquals(Outcome.SILENT_SUCCESS, pleat.run("gunzip", "1.bgz", "2.BGZ", "4"));
        assertEquals(Outcome.SILENT_SUCCESS, pleat.run("gunzip", "-r", "."));
        assertFiles("1", "2", "3", "4", "a");
        assertEquals(TEXT, Files.readString(folder.resolve("1")));
    }

    @Test
    void aShortFormOfListOutlivesTheLicenseFlag() throws IOException {
        write("a.gz", GZIPPED);
        assertEquals(pleat.run("gzip", "-l", "a.gz"), pleat.run("gzip", "--li", "a.gz"));
    }

    @Test
    void helpAndVersionTouchNoFile() throws IOException {
        assertTrue(pleat.run("gunzip", "a", "--help").out().contains("-S, --suffix=SUF"));
        assertTrue(pleat.run("gzip", "-V", "a").out().startsWith("pleat "));
        assertEquals(pleat.run("gzip", "-V"), pleat.run("gzip", "-L", "a"));
        assertEquals(pleat.run("gzip", "-V"), pleat.run("gzip", "--lic"));
        assertEquals(pleat.run("gzip", "-h"), pleat.run("gzip", "-H", "a"));
        assertTrue(pleat.run("--help").out().contains("zcat"));
        assertEquals(error("unknown command 'rar'; try 'pleat --help'"), pleat.run("rar"));
        assertEquals(error("no command given; try 'pleat --help'"), pleat.run());
        assertFiles("a");
    }

    private static byte[] named(String name) {
        return Deflate.gzip().header(GzipHeader.empty().withName(name)).compress(DATA);
    }

    private static Outcome error(String message) {
        return new Outcome(1, "", "pleat: " + message + "\n");
    }

    private void write(String name, byte[] bytes) throws IOException {
        Files.write(folder.resolve(name), bytes);
    }

    private void assertFiles(String... names) throws IOException {
        assertEquals(List.of(names), FileNames.list(folder));
    }
}
