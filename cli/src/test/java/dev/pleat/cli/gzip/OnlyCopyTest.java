package dev.pleat.cli.gzip;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pleat.cli.io.FileNames;
import dev.pleat.cli.testing.InProcess;
import dev.pleat.cli.testing.Outcome;
import dev.pleat.corpus.Generator;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** An input goes only when all that it held can be had from the files that stay. */
class OnlyCopyTest {
    private static final byte[] ONE = "one\n".getBytes(UTF_8);
    private static final byte[] TWO = "two\n".getBytes(UTF_8);
    private static final String KEPT = """
            pleat: NAME: decompression OK, trailing garbage ignored
            pleat: NAME: the ignored bytes may be data -- not removed
            """;

    @TempDir
    Path folder;

    private InProcess pleat;

    @BeforeEach
    void enter() {
        pleat = new InProcess(folder);
    }

    @ParameterizedTest
    @ValueSource(strings = {"-p1", "-p2"})
    void everyZlibStreamIsRead(String threads) throws IOException {
        byte[] large = Generator.MIXED.generate(300_000, 1);
        byte[] none = new byte[0];
        write("c.ZZ", zlib(none), zlib(ONE), zlib(large), gzip(TWO), gzip(large), zlib(none), zlib(TWO));
        byte[] all = join(ONE, large, TWO, large, TWO);
        assertArrayEquals(
                all, pleat.redirectedFrom("c.ZZ").run("gzip", "-dz", threads).outBytes());
        assertTrue(pleat.run("gzip", "-l", threads, "c.ZZ").out().contains(" " + all.length + " "));
        assertEquals(new Outcome(0, "wo\n", ""), pleat.run("zcat", threads, "--offset", "600009", "c.ZZ"));
        assertEquals(Outcome.SILENT_SUCCESS, pleat.run("gunzip", threads, "c.ZZ"));
        assertFiles("c");
        assertArrayEquals(all, read("c"));
    }

    @Test
    void streamsAreFoundWhereverAPipeCutsThem() throws IOException {
        InputStream trickle = new ByteArrayInputStream(join(zlib(ONE), zlib(TWO), gzip(ONE), zlib(TWO))) {
            @Override
            public synchronized int read(byte[] bytes, int offset, int length) {
                return super.read(bytes, offset, Math.min(length, 1));
            }
        };
        assertEquals(
                new Outcome(0, "one\ntwo\none\ntwo\n", ""),
                pleat.reading(trickle).run("zcat", "-z"));
    }

    @Test
    void eachJoinedStreamGetsTheDictionary() throws IOException {
        write("a", ONE);
        write("b", TWO);
        write("c.zz", pleat.run("gzip", "-zc", "--dictionary", "a", "a", "b").outBytes());
        assertEquals(new Outcome(0, "one\ntwo\n", ""), pleat.run("zcat", "--dictionary", "a", "c.zz"));
    }

    @Test
    void aCutOrDamagedLaterStreamKeepsTheInput() throws IOException {
        byte[] second = zlib(TWO);
        for (int length = 1; length < second.length; length++) {
            write("c.zz", zlib(ONE), Arrays.copyOf(second, length));
            assertEquals(length == 1 ? 2 : 1, pleat.run("gunzip", "-f", "c.zz").status());
            assertTrue(Files.exists(folder.resolve("c.zz")));
        }
        second[second.length - 1]++;
        write("c.zz", zlib(ONE), second);
        Outcome outcome = pleat.run("gzip", "-t", "c.zz");
        assertEquals(1, outcome.status());
        assertTrue(
                outcome.err().startsWith("pleat: c.zz: in stream 2, counting from byte 12: checksum"), outcome.err());
    }

    @ParameterizedTest
    @ValueSource(strings = {"00", "000000000000", "0a", "6a756e6b0a"})
    void zlibWithOtherBytesAfterItIsKept(String hex) throws IOException {
        write("c.zz", zlib(ONE), HexFormat.of().parseHex(hex));
        assertEquals(new Outcome(2, "", KEPT.replace("NAME", "c.zz")), pleat.run("gunzip", "c.zz"));
        assertEquals(new Outcome(2, "", ""), pleat.run("gunzip", "-qf", "c.zz"));
        assertFiles("c", "c.zz");
        assertArrayEquals(ONE, read("c"));
    }

    @Test
    void gzipWithWhatMayBeMoreDataAfterItIsKept() throws IOException {
        byte[] damaged = gzip(TWO);
        damaged[0] = 'x';
        byte[] ofCompress = {0x1F, (byte) 0x9D, (byte) 0x90, 'a'};
        for (byte[] rest : List.of(
                zlib(TWO),
                damaged,
                ofCompress,
                join(new byte[512], gzip(TWO)),
                join("a line of a log\n".repeat(9000).getBytes(UTF_8), gzip(TWO)))) {
            write("c.gz", gzip(ONE), rest);
            assertEquals(new Outcome(2, "", KEPT.replace("NAME", "c.gz")), pleat.run("gunzip", "-f", "c.gz"));
            assertFiles("c", "c.gz");
        }
        assertTrue(pleat.run("gunzip", "-fv", "c.gz").err().endsWith(" -- created c\n"));
    }

    @Test
    void joiningRawStreamsGetsANote() throws IOException {
        write("a", ONE);
        assertEquals("", pleat.run("gzip", "--raw", "-c", "a").err());
        assertEquals(
                "pleat: a: of joined raw streams only the first is read back; -z joins them\n",
                pleat.run("gzip", "--raw", "-c", "a", "a", "a").err());
    }

    @Test
    void forceDoesNotOverwriteWhatTheSameRunMade() throws IOException {
        write("x.tgz", gzip(ONE));
        write("x.tar.gz", gzip(TWO));
        assertEquals(Outcome.SILENT_SUCCESS, pleat.run("gunzip", "-kf", "x.tgz", "x.tar.gz"));
        assertEquals(
                new Outcome(
                        1,
                        "",
                        "pleat: x.tar.gz: the output would replace x.tar, which was just made from another file\n"),
                pleat.run("gunzip", "-f", "x.tgz", "x.tar.gz"));
        assertFiles("x.tar", "x.tar.gz");
        assertArrayEquals(ONE, read("x.tar"));
    }

    @Test
    void theDictionaryIsNeitherRemovedNorOverwritten() throws IOException {
        write("a", ONE);
        write("dict", TWO);
        assertEquals(
                new Outcome(
                        2,
                        "",
                        "pleat: ./dict: is the dictionary, without which nothing can be read back -- not removed\n"),
                pleat.run("gzip", "-rz", "--dictionary", "dict", "."));
        assertFiles("a.zz", "dict", "dict.zz");
        write("dict.zz", read("a.zz"));
        assertEquals(
                new Outcome(1, "", "pleat: dict.zz: the output would replace the dictionary, dict\n"),
                pleat.run("gunzip", "-f", "--dictionary", "dict", "dict.zz", "a.zz"));
        assertArrayEquals(ONE, read("a"));
        assertArrayEquals(TWO, read("dict"));
    }

    @Test
    @EnabledOnOs({OS.LINUX, OS.MAC})
    void aWriteThatKeepsTheSizeAndTheTimeIsNoticed() throws IOException {
        Path input = write("a", ONE);
        write("a.gz");
        FileTime modified = Files.getLastModifiedTime(input);
        Object created = Files.getAttribute(input, "unix:ctime");
        InputStream answerAfterRewriting = new InputStream() {
            private final InputStream answer = new ByteArrayInputStream(new byte[] {'y'});

            @Override
            public int read() throws IOException {
                // The file system's clock moves in steps.
                while (Files.getAttribute(input, "unix:ctime").equals(created)) {
                    Files.setLastModifiedTime(write("a", TWO), modified);
                }
                return answer.read();
            }

            @Override
            public int read(byte[] bytes, int offset, int length) {
                throw new AssertionError("the prompt must not read ahead");
            }
        };
        Outcome outcome = pleat.withTerminals("0").reading(answerAfterRewriting).run("gzip", "a");
        assertTrue(outcome.err().endsWith("a: changed while it was read -- not removed\n"), outcome.err());
        assertFiles("a", "a.gz");
    }

    private static byte[] zlib(byte[] data) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new DeflaterOutputStream(packed)) {
            out.write(data);
        }
        return packed.toByteArray();
    }

    private static byte[] gzip(byte[] data) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write(data);
        }
        return packed.toByteArray();
    }

    private static byte[] join(byte[]... parts) {
        ByteArrayOutputStream joined = new ByteArrayOutputStream();
        Arrays.stream(parts).forEach(joined::writeBytes);
        return joined.toByteArray();
    }

    private Path write(String name, byte[]... parts) throws IOException {
        return Files.write(folder.resolve(name), join(parts));
    }

    private byte[] read(String name) throws IOException {
        return Files.readAllBytes(folder.resolve(name));
    }

    private void assertFiles(String... names) throws IOException {
        assertEquals(List.of(names), FileNames.list(folder));
    }
}
