package dev.pleat.commons;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.pleat.Deflate;
import dev.pleat.corpus.Generator;
import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.ZipFile;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.apache.commons.compress.compressors.CompressorException;
import org.apache.commons.compress.compressors.CompressorStreamFactory;
import org.apache.commons.compress.compressors.CompressorStreamProvider;
import org.apache.commons.compress.compressors.gzip.GzipCompressorOutputStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The {@code oldest} profile runs this with the oldest supported commons-compress too. */
@Tag("oldest")
class CommonsCompressTest {
    private static final byte[] DATA = Generator.MIXED.generate(200_000, 1);
    private static final CompressorStreamFactory FACTORY = new CompressorStreamFactory();

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"pleat-gz, gz", "PLEAT-DEFLATE, deflate", "bgzf, gz"})
    void theFactoryFindsUsAndItsOwnCodecsAgree(String ours, String theirs) throws IOException {
        byte[] packed = pack(FACTORY, ours);
        assertArrayEquals(
                DATA,
                FACTORY.createCompressorInputStream(theirs, new ByteArrayInputStream(packed), true)
                        .readAllBytes());
        for (byte[] input : List.of(packed, pack(FACTORY, theirs))) {
            var in = (DecompressingStream) FACTORY.createCompressorInputStream(ours, new ByteArrayInputStream(input));
            assertArrayEquals(DATA, in.readAllBytes());
            assertEquals(
                    List.of((long) DATA.length, (long) input.length),
                    List.of(in.getUncompressedCount(), in.getCompressedCount()));
        }
        assertThrows(EOFException.class, () -> FACTORY.createCompressorInputStream(
                        ours, new ByteArrayInputStream(packed, 0, 999))
                .readAllBytes());
    }

    @Test
    void theFactoryKeepsItsOwnNamesAndTheProviderTakesThemDirectly() throws IOException {
        assertInstanceOf(
                GzipCompressorOutputStream.class,
                FACTORY.createCompressorOutputStream("gz", new ByteArrayOutputStream()));
        assertArrayEquals(
                Deflate.gzip().level(1).compress(DATA), pack(new PleatStreamProvider(format -> format.level(1)), "gz"));
        assertThrows(CompressorException.class, () -> pack(new PleatStreamProvider(), "xz"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"gz", "pleat-gz"})
    void oneMemberIsReadAndTheSourceGoesOnAfterIt(String name) throws IOException {
        byte[] member = pack(FACTORY, name);
        byte[] two =
                ByteBuffer.allocate(2 * member.length).put(member).put(member).array();
        InputStream source = new BufferedInputStream(new ByteArrayInputStream(two));
        assertArrayEquals(
                DATA, FACTORY.createCompressorInputStream(name, source, false).readAllBytes());
        assertArrayEquals(member, source.readAllBytes());
        assertEquals(
                2 * DATA.length,
                FACTORY.createCompressorInputStream(name, new ByteArrayInputStream(two), true)
                        .readAllBytes()
                        .length);
    }

    @ParameterizedTest
    @ValueSource(strings = {"pleat-gz", "bgzf"})
    void tarFilesGoBothWaysWithGnuTar(String name) throws Exception {
        try (var tar = new TarArchiveOutputStream(
                FACTORY.createCompressorOutputStream(name, Files.newOutputStream(folder.resolve("ours.tar.gz"))))) {
            TarArchiveEntry entry = new TarArchiveEntry("data");
            entry.setSize(DATA.length);
            tar.putArchiveEntry(entry);
            tar.write(DATA);
            tar.closeArchiveEntry();
        }
        tar("-xzf", "ours.tar.gz");
        assertArrayEquals(DATA, Files.readAllBytes(folder.resolve("data")));
        tar("-czf", "theirs.tar.gz", "data");
        try (var tar = new TarArchiveInputStream(
                FACTORY.createCompressorInputStream(name, Files.newInputStream(folder.resolve("theirs.tar.gz"))))) {
            assertEquals("data", tar.getNextEntry().getName());
            assertArrayEquals(DATA, tar.readAllBytes());
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3})
    void bgzfThatWasCutBetweenBlocksFailsUnlessThatIsAllowed(int threads) throws IOException {
        var provider = new PleatStreamProvider(format -> format.threads(threads));
        byte[] whole = pack(provider, "bgzf");
        byte[] cut = Arrays.copyOf(whole, whole.length - 28);
        for (int padding : new int[] {0, 100}) {
            byte[] input = Arrays.copyOf(cut, cut.length + padding);
            InputStream in = provider.createCompressorInputStream("bgzf", new ByteArrayInputStream(input), false);
            assertArrayEquals(DATA, in.readNBytes(DATA.length));
            assertTrue(assertThrows(EOFException.class, in::read).getMessage().contains("allowMissingEndOfFile"));
            assertThrows(EOFException.class, in::read);
            assertArrayEquals(DATA, unpack(provider.allowMissingEndOfFile(), "bgzf", input));
            assertArrayEquals(DATA, unpack(provider, "pleat-gz", input));
            assertArrayEquals(DATA, unpack(provider, "bgzf", Arrays.copyOf(whole, whole.length + padding)));
        }
        var mixed = new ByteArrayOutputStream();
        mixed.write(whole);
        mixed.write(Deflate.gzip().compress(new byte[1]));
        assertArrayEquals(Arrays.copyOf(DATA, DATA.length + 1), unpack(provider, "bgzf", mixed.toByteArray()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"gz", "pleat-gz", "bgzf"})
    void inputThatIsNotGzipFailsOnOpening(String name) throws IOException {
        byte[] packed = pack(FACTORY, name);
        byte[] badMethod = packed.clone();
        badMethod[2] = 7;
        for (byte[] input : List.of(new byte[0], DATA, Arrays.copyOf(packed, 9), badMethod)) {
            assertThrows(
                    CompressorException.class,
                    () -> FACTORY.createCompressorInputStream(name, new ByteArrayInputStream(input)));
        }
    }

    @Test
    void flushingBgzfEndsABlock() throws IOException {
        var sink = new ByteArrayOutputStream();
        OutputStream out = FACTORY.createCompressorOutputStream("bgzf", sink);
        out.write(DATA, 0, 100);
        out.flush();
        assertArrayEquals(Arrays.copyOf(DATA, 100), unpack(FACTORY, "gz", sink.toByteArray()));
    }

    @Test
    void theJdkReadsOurZipEntries() throws IOException {
        Map<String, byte[]> files =
                Map.of("data", DATA, "empty", new byte[0], "large", Generator.RANDOM.generate(17 << 20, 1));
        try (var zip = new ZipArchiveOutputStream(Files.newOutputStream(folder.resolve("a.zip")))) {
            for (var file : files.entrySet()) {
                ZipEntries.add(zip, new ZipArchiveEntry(file.getKey()), new ByteArrayInputStream(file.getValue()), 1);
            }
        }
        try (var zip = new ZipFile(folder.resolve("a.zip").toFile())) {
            for (var file : files.entrySet()) {
                assertArrayEquals(
                        file.getValue(),
                        zip.getInputStream(zip.getEntry(file.getKey())).readAllBytes());
            }
            CRC32 crc = new CRC32();
            crc.update(DATA);
            assertEquals(crc.getValue(), zip.getEntry("data").getCrc());
            assertEquals(
                    Deflate.raw().level(1).compress(DATA).length,
                    zip.getEntry("data").getCompressedSize());
        }
    }

    private static byte[] pack(CompressorStreamProvider provider, String name) throws IOException {
        var sink = new ByteArrayOutputStream();
        try (OutputStream out = provider.createCompressorOutputStream(name, sink)) {
            out.write(DATA);
        }
        return sink.toByteArray();
    }

    private static byte[] unpack(CompressorStreamProvider provider, String name, byte[] packed) throws IOException {
        try (InputStream in = provider.createCompressorInputStream(name, new ByteArrayInputStream(packed), true)) {
            return in.readAllBytes();
        }
    }

    private void tar(String... arguments) throws InterruptedException {
        var command = new ProcessBuilder(
                Stream.concat(Stream.of("tar"), Stream.of(arguments)).toList());
        try {
            assertEquals(0, command.directory(folder.toFile()).start().waitFor());
        } catch (IOException e) {
            assumeTrue(false, "tar is not installed");
        }
    }
}
