package dev.pleat.commons.zip;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pleat.corpus.Generator;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TimeZone;
import java.util.jar.JarFile;
import java.util.jar.JarInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WritingTest {
    @TempDir
    Path folder;

    private static byte[] bytes(Zip zip, List<ZipSource> sources) throws IOException {
        var out = new ByteArrayOutputStream();
        zip.write(sources, out);
        return out.toByteArray();
    }

    @Test
    @Tag("oldest")
    void theJdkReadsTheEntriesInOrderAndTheThreadCountChangesNoByte() throws IOException {
        Map<String, byte[]> files = new LinkedHashMap<>();
        files.put("large", Generator.LOGS.generate(1_700_000, 1));
        files.put("large noise", Generator.RANDOM.generate(1_100_000, 1));
        files.put("noise", Generator.RANDOM.generate(5000, 1));
        files.put("empty", new byte[0]);
        for (int i = 60; i > 0; i--) {
            files.put("né/" + i, Generator.MIXED.generate(i * 100, i));
        }
        List<ZipSource> sources = new ArrayList<>();
        List<String> expected = new ArrayList<>();
        files.forEach((name, content) -> {
            sources.add(ZipSource.of(name, content));
            expected.add(Samples.describe(name, content));
        });
        Path archive = folder.resolve("a.zip");
        Zip.defaults().threads(3).write(sources, archive);

        assertEquals(expected, Samples.contents(archive));
        assertArrayEquals(Files.readAllBytes(archive), bytes(Zip.defaults().threads(1), sources));
        assertEquals(List.of("a.zip"), Samples.names(folder));
        try (var zip = new ZipFile(archive.toFile());
                var reader = Zip.defaults().open(archive)) {
            assertEquals(ZipEntry.DEFLATED, zip.getEntry("large").getMethod());
            for (String name : List.of("large noise", "noise", "empty")) {
                assertEquals(ZipEntry.STORED, zip.getEntry(name).getMethod(), name);
            }
            for (ZipItem item : reader.items()) {
                assertArrayEquals(
                        files.get(item.name()), reader.newInputStream(item).readAllBytes());
            }
        }
    }

    @Test
    void reproducibleBytesIgnoreOrderTimesModesAndTheZone() throws IOException {
        Path file = Files.write(folder.resolve("file"), Samples.TEXT);
        // At this time of day, the clocks of Berlin skipped an hour.
        Zip zip = Zip.defaults().reproducible(Map.of("SOURCE_DATE_EPOCH", "1711852200"));
        Set<ByteBuffer> results = new HashSet<>();
        Set<ByteBuffer> defaults = new HashSet<>();
        TimeZone original = TimeZone.getDefault();
        try {
            for (String zone : List.of("UTC", "Europe/Berlin", "Pacific/Kiritimati", "Pacific/Pago_Pago")) {
                TimeZone.setDefault(TimeZone.getTimeZone(zone));
                Files.setLastModifiedTime(file, FileTime.fromMillis(zone.length() * 1_000_000L));
                file.toFile().setWritable(zone.equals("UTC"), false);
                var sources = new ArrayList<>(List.of(ZipSource.of("b", file), ZipSource.folder("a")));
                Collections.rotate(sources, zone.length() / 2);
                results.add(ByteBuffer.wrap(bytes(zip, sources)));
                defaults.add(ByteBuffer.wrap(bytes(Zip.defaults().reproducible(Map.of()), sources)));
            }
        } finally {
            TimeZone.setDefault(original);
        }
        assertEquals(1, results.size());
        assertEquals(1, defaults.size());
        ZipEntry dated = new ZipInputStream(
                        new ByteArrayInputStream(results.iterator().next().array()))
                .getNextEntry();
        assertEquals("a/", dated.getName());
        assertEquals(
                Instant.parse("2024-03-31T02:30:00Z"),
                dated.getLastModifiedTime().toInstant());
        ZipEntry undated = new ZipInputStream(
                        new ByteArrayInputStream(defaults.iterator().next().array()))
                .getNextEntry();
        assertEquals(LocalDateTime.of(1980, 2, 1, 0, 0), undated.getTimeLocal());
        assertThrows(IllegalArgumentException.class, () -> zip.reproducible(Map.of("SOURCE_DATE_EPOCH", "today")));
    }

    @Test
    void theManifestComesFirst() throws IOException {
        var sources = List.of(
                ZipSource.of("A.class", Samples.TEXT),
                ZipSource.of("META-INF/LICENSE", Samples.TEXT),
                ZipSource.of(JarFile.MANIFEST_NAME, "Manifest-Version: 1.0\nMain-Class: A\n".getBytes(UTF_8)));
        for (Zip zip : List.of(Zip.defaults(), Zip.defaults().reproducible(Map.of()))) {
            try (var jar = new JarInputStream(new ByteArrayInputStream(bytes(zip, sources)))) {
                assertEquals("A", jar.getManifest().getMainAttributes().getValue("Main-Class"));
            }
        }
    }

    @Test
    void aFailureLeavesNothingAndAnArchiveIsNotReplaced() throws IOException {
        Path file = Files.write(folder.resolve("file"), Samples.TEXT);
        var source = ZipSource.of("file", file);
        Path archive = folder.resolve("a.zip");
        assertThrows(FileAlreadyExistsException.class, () -> Zip.defaults().write(List.of(source), file));
        assertThrows(ZipException.class, () -> Zip.defaults().write(List.of(source, source), archive));
        Thread.currentThread().interrupt();
        assertThrows(InterruptedIOException.class, () -> Zip.defaults().write(List.of(source), archive));
        assertTrue(Thread.interrupted());
        Files.delete(file);
        assertThrows(NoSuchFileException.class, () -> Zip.defaults().write(List.of(source), archive));
        assertEquals(List.of(), Samples.names(folder));
    }

    @Test
    void aFileThatGrewSinceItWasListedIsWrittenWhole() throws IOException {
        Path file = Files.writeString(folder.resolve("file"), "short");
        var sources = List.of(ZipSource.of("file", file));
        Files.write(file, Samples.TEXT);
        assertEquals(List.of(Samples.describe("file", Samples.TEXT)), Samples.streamed(bytes(Zip.defaults(), sources)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "/a", "../a", "a/../../b", "a\udc80"})
    void refusesANameThatNoReaderShouldTake(String name) {
        assertThrows(IllegalArgumentException.class, () -> ZipSource.folder(name));
    }

    @Test
    @Tag("long")
    void zip64TakesManyEntriesAndOneOfOver4GiB() throws IOException {
        Path big = folder.resolve("big");
        try (var file = new RandomAccessFile(big.toFile(), "rw")) {
            file.setLength((4L << 30) + 5);
        }
        var sources = new ArrayList<>(List.of(ZipSource.of("big", big)));
        for (int i = 0; i < 70_000; i++) {
            sources.add(ZipSource.folder("f" + i));
        }
        Path archive = folder.resolve("a.zip");
        Zip.defaults().level(1).write(sources, archive);
        assertTrue(Zip.defaults().recompress(archive) > 0);
        try (var zip = new ZipFile(archive.toFile())) {
            assertEquals(70_001, zip.size());
            assertEquals(
                    Files.size(big),
                    zip.getInputStream(zip.getEntry("big")).transferTo(OutputStream.nullOutputStream()));
        }
    }
}
