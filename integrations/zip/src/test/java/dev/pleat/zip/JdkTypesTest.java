package dev.pleat.zip;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.pleat.Deflate;
import dev.pleat.corpus.Generator;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.lang.reflect.Method;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The subclasses of the JDK's types, inside the JDK's own streams. */
class JdkTypesTest {
    private static final byte[] TEXT = Generator.PROSE.generate(5000, 1);

    /** A method that a later JDK adds would meet the native state that was freed. */
    @ParameterizedTest
    @ValueSource(classes = {PleatDeflater.class, PleatInflater.class})
    void everyPublicMethodIsOverridden(Class<?> type) {
        assertEquals(
                List.of(),
                Stream.of(type.getMethods())
                        .filter(method -> method.getDeclaringClass() == type.getSuperclass())
                        .map(Method::toString)
                        .toList());
    }

    @Test
    void everyFormOfTheCallsReachesPleat() {
        Twins deflaters = new Twins(new PleatDeflater(), new Deflater());
        Twins inflaters = new Twins(new PleatInflater(true), new Inflater(true));
        byte[] packed = Deflate.raw().compress(TEXT);
        for (Twins twins : List.of(deflaters, inflaters)) {
            String verb = twins.equals(deflaters) ? "deflate" : "inflate";
            twins.both("setDictionary", TEXT, 7, 90);
            bothWithBuffer(twins, "setDictionary", TEXT);
            twins.both("setInput", packed, 0, 600);
            twins.both(verb, new byte[50], 3, 40);
            twins.agreeOn("needsInput", "finished", "getAdler", "getTotalIn", "getTotalOut");
            twins.both("reset");
            bothWithBuffer(twins, "setInput", packed);
            bothWithBuffer(twins, verb, new byte[9000]);
            twins.agreeOn("needsInput", "finished", "getAdler", "getBytesRead", "getBytesWritten", "close", "end");
            assertEquals(IllegalStateException.class, twins.both("reset"));
        }
        assertThrows(IllegalArgumentException.class, () -> new PleatDeflater(10));
    }

    @Property(tries = 30, seed = "1")
    void theJdksStreamsWorkWithThem(@ForAll long seed, @ForAll boolean raw) throws IOException {
        Random random = new Random(seed);
        byte[] data = Twins.data(random, 400_000);
        int level = random.nextInt(10);
        var sink = new ByteArrayOutputStream();
        try (var out =
                new java.util.zip.DeflaterOutputStream(sink, new PleatDeflater(level, raw), Twins.size(random))) {
            out.write(data);
        }
        byte[] packed = sink.toByteArray();
        assertArrayEquals((raw ? Deflate.raw() : Deflate.zlib()).level(level).compress(data), packed);
        for (var inflater : List.of(new PleatInflater(raw), new java.util.zip.Inflater(raw))) {
            InputStream in = new java.util.zip.InflaterInputStream(
                    new ByteArrayInputStream(packed), inflater, Twins.size(random));
            assertArrayEquals(data, readInPieces(in, random));
            assertEquals(packed.length, inflater.getBytesRead());
        }
        sink.reset();
        try (var out = new java.util.zip.InflaterOutputStream(sink, new PleatInflater(raw), Twins.size(random))) {
            out.write(packed);
        }
        assertArrayEquals(data, sink.toByteArray());
    }

    @Test
    void theJdksGzipStreamsWorkWithThem() throws IOException {
        var sink = new ByteArrayOutputStream();
        class Writer extends java.util.zip.GZIPOutputStream {
            Writer() throws IOException {
                super(sink, true);
                def.end();
                def = new PleatDeflater(1, true);
            }
        }
        class Reader extends java.util.zip.GZIPInputStream {
            Reader() throws IOException {
                super(new ByteArrayInputStream(sink.toByteArray()));
                inf.end();
                inf = new PleatInflater(true);
            }
        }
        try (OutputStream out = new Writer()) {
            out.write(TEXT);
            out.flush();
            assertArrayEquals(TEXT, new Reader().readNBytes(TEXT.length));
        }
        sink.write(sink.toByteArray());
        byte[] twice = Buffers.join(TEXT, ByteBuffer.wrap(TEXT));
        assertArrayEquals(twice, new Reader().readAllBytes());
        assertArrayEquals(
                twice, new java.util.zip.GZIPInputStream(new ByteArrayInputStream(sink.toByteArray())).readAllBytes());
    }

    /** The JDK's reader checks each entry's sizes against the inflater's counts, and finds the next entry by them. */
    @Property(tries = 20, seed = "2")
    void archivesPassBothWays(@ForAll long seed, @ForAll boolean pleatWrites) throws IOException {
        Random random = new Random(seed);
        List<byte[]> entries = new ArrayList<>();
        var sink = new ByteArrayOutputStream();
        try (var out = pleatWrites ? new PleatZipOutputStream(sink) : new ZipOutputStream(sink)) {
            for (int i = 0; i < 6; i++) {
                byte[] data = Twins.data(random, random.nextInt(5) * 100_000);
                entries.add(data);
                out.setLevel(random.nextInt(11) - 1);
                out.putNextEntry(random.nextInt(5) == 0 ? stored("é" + i, data) : new ZipEntry("é" + i));
                out.write(data);
            }
        }
        class WithPleatInflater extends ZipInputStream {
            WithPleatInflater(InputStream source) {
                super(source);
                inf.end();
                inf = new PleatInflater(true);
            }
        }
        byte[] archive = sink.toByteArray();
        for (ZipInputStream in : List.of(
                new ZipInputStream(new ByteArrayInputStream(archive)),
                new WithPleatInflater(new ByteArrayInputStream(archive)),
                new PleatZipInputStream(new ByteArrayInputStream(archive)))) {
            try (in) {
                for (int i = 0; i < entries.size(); i++) {
                    assertEquals("é" + i, in.getNextEntry().getName());
                    if (random.nextInt(4) > 0) {
                        assertArrayEquals(entries.get(i), readInPieces(in, random));
                    }
                }
                assertNull(in.getNextEntry());
            }
        }
    }

    @Test
    void zipFileOpensAnArchiveOfPleatsBytes(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("a.zip");
        try (var out = new PleatZipOutputStream(Files.newOutputStream(file), ISO_8859_1)) {
            out.setLevel(9);
            out.putNextEntry(new ZipEntry("é"));
            out.write(TEXT);
        }
        try (var zip = new ZipFile(file.toFile(), ISO_8859_1);
                var in = new PleatZipInputStream(Files.newInputStream(file), ISO_8859_1)) {
            ZipEntry entry = zip.getEntry(in.getNextEntry().getName());
            assertArrayEquals(TEXT, zip.getInputStream(entry).readAllBytes());
            byte[] expected = Deflate.raw().level(9).compress(TEXT);
            assertEquals(expected.length, entry.getCompressedSize());
            assertArrayEquals(expected, Arrays.copyOfRange(Files.readAllBytes(file), 31, 31 + expected.length));
        }
    }

    @Test
    void aCutOrDamagedArchiveFails() throws IOException {
        byte[] archive = twoEntries();
        assertThrows(EOFException.class, () -> firstEntry(Arrays.copyOf(archive, 500)));
        archive[500] ^= 1;
        assertThrows(ZipException.class, () -> firstEntry(archive));
    }

    @Test
    void entriesThatHaveArrivedAreReadWithoutWaiting() throws IOException {
        var in = new PleatZipInputStream(new ByteArrayInputStream(twoEntries()) {
            @Override
            public synchronized int read(byte[] bytes, int offset, int length) {
                if (available() == 0) {
                    throw new AssertionError("a connection would wait here");
                }
                return super.read(bytes, offset, length);
            }
        });
        for (int i = 0; i < 2; i++) {
            in.getNextEntry();
            assertArrayEquals(TEXT, in.readAllBytes());
        }
    }

    @Test
    void anArchiveThatLostTheEndOfAnEntryGetsNoDirectory() throws IOException {
        var sink = new OutputStream() {
            boolean isFull;

            @Override
            public void write(int b) throws IOException {
                if (isFull) {
                    throw new IOException("no space left");
                }
            }
        };
        var out = new PleatZipOutputStream(sink);
        out.putNextEntry(new ZipEntry("a"));
        out.write(TEXT);
        sink.isFull = true;
        assertThrows(IOException.class, out::closeEntry);
        sink.isFull = false;
        assertThrows(IllegalStateException.class, out::finish);
    }

    private static void bothWithBuffer(Twins twins, String name, byte[] bytes) {
        assertEquals(
                Twins.call(twins.theirs(), name, ByteBuffer.wrap(bytes)),
                Twins.call(twins.ours(), name, ByteBuffer.wrap(bytes)));
    }

    private static byte[] twoEntries() throws IOException {
        var sink = new ByteArrayOutputStream();
        try (var out = new ZipOutputStream(sink)) {
            for (String name : List.of("a", "b")) {
                out.putNextEntry(new ZipEntry(name));
                out.write(TEXT);
            }
        }
        return sink.toByteArray();
    }

    private static byte[] firstEntry(byte[] archive) throws IOException {
        try (var in = new PleatZipInputStream(new ByteArrayInputStream(archive))) {
            in.getNextEntry();
            return in.readAllBytes();
        }
    }

    private static ZipEntry stored(String name, byte[] data) {
        var crc = new CRC32();
        crc.update(data);
        ZipEntry entry = new ZipEntry(name);
        entry.setMethod(ZipEntry.STORED);
        entry.setSize(data.length);
        entry.setCrc(crc.getValue());
        return entry;
    }

    private static byte[] readInPieces(InputStream in, Random random) throws IOException {
        var out = new ByteArrayOutputStream();
        byte[] piece = new byte[1 << 16];
        for (int count; (count = in.read(piece, 0, Twins.size(random))) >= 0; ) {
            out.write(piece, 0, count);
        }
        return out.toByteArray();
    }
}
