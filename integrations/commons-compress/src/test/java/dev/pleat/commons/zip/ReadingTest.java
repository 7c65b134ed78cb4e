package dev.pleat.commons.zip;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.WRITE;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.net.URI;
import java.nio.charset.Charset;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.zip.Zip64Mode;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@EnabledOnOs({OS.LINUX, OS.MAC})
class ReadingTest {
    @TempDir
    Path folder;

    private Path archive;
    private Path out;
    private Path outside;

    @BeforeEach
    void name() throws IOException {
        archive = folder.resolve("a.zip");
        out = folder.resolve("out");
        outside = Files.createDirectory(folder.resolve("outside"));
    }

    private void extract(Zip zip) throws IOException {
        try (ZipReader reader = zip.open(archive)) {
            reader.extractTo(out);
        }
    }

    private void assertRefused(String cause, Zip zip) {
        String message = assertThrows(ZipException.class, () -> extract(zip)).getMessage();
        assertTrue(message.contains(cause), message);
    }

    @Test
    @Tag("oldest")
    void restoresModesTimesLinksAndEmptyFolders() throws IOException {
        Path in = folder.resolve("in");
        Files.createDirectories(in.resolve("a/empty"));
        Files.write(in.resolve("a/run"), Samples.TEXT);
        Files.write(in.resolve("back\\slash"), Samples.TEXT);
        Files.createSymbolicLink(in.resolve("a/empty/../link"), Path.of("../a/run"));
        Map<String, String> times =
                Map.of("a/run", "2001-02-03T04:05:07Z", "a/empty", "1975-01-01T00:00:01Z", "a", "2050-01-01T00:00:01Z");
        for (var time : times.entrySet()) {
            Files.setPosixFilePermissions(in.resolve(time.getKey()), PosixFilePermissions.fromString("rwxr-x---"));
            Files.setLastModifiedTime(in.resolve(time.getKey()), FileTime.from(Instant.parse(time.getValue())));
        }
        Zip.defaults().write(ZipSource.tree(in), archive);
        extract(Zip.defaults());

        assertEquals(Samples.names(in), Samples.names(out));
        assertEquals(Path.of("../a/run"), Files.readSymbolicLink(out.resolve("a/link")));
        assertArrayEquals(Samples.TEXT, Files.readAllBytes(out.resolve("a/link")));
        for (var time : times.entrySet()) {
            Path path = out.resolve(time.getKey());
            assertEquals("rwxr-x---", PosixFilePermissions.toString(Files.getPosixFilePermissions(path)));
            assertEquals(time.getValue(), Files.getLastModifiedTime(path).toString());
        }
        assertThrows(FileAlreadyExistsException.class, () -> extract(Zip.defaults()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "IBM437"})
    void readsTheJdksNamesAndDescriptorsBehindAScript(String charset) throws IOException {
        try (var file = Files.newOutputStream(archive);
                var zip = new ZipOutputStream(file, Charset.forName(charset))) {
            file.write("#!/bin/sh\n".getBytes(UTF_8));
            zip.setComment("PK\5\6 is the signature of the end record");
            zip.putNextEntry(new ZipEntry("Größe/é"));
            zip.write(Samples.TEXT);
        }
        extract(Zip.defaults());
        assertArrayEquals(
                Samples.TEXT, Files.readAllBytes(Path.of(URI.create(out.toUri() + "Gr%C3%B6%C3%9Fe/%C3%A9"))));
        assertEquals("[Größe/, Größe/é]", ZipSource.tree(out).toString());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "../outside/x",
                "a/../../outside/x",
                "..\\outside\\x",
                "l -> ../outside",
                "l -> OUTSIDE",
                "l -> ../outside;l/x",
                "a -> .;l -> a/../outside",
                "l -> a/../outside;a -> .",
                "old/x",
                "l -> old",
                "here/l -> ../outside"
            })
    void nothingLeadsOutOfTheFolder(String names) throws IOException {
        Files.createSymbolicLink(Files.createDirectory(out).resolve("old"), outside);
        Files.createSymbolicLink(out.resolve("here"), Path.of("."));
        Samples.archive(archive, names.replace("OUTSIDE", outside.toString()).split(";", -1));
        assertRefused("out of the folder", Zip.defaults());
        assertEquals(List.of(), Samples.names(outside));
        assertFalse(Files.isSymbolicLink(out.resolve("l")));
    }

    @Test
    void anAbsoluteNameAndAReplacedLinkStayInside() throws IOException {
        Path victim = Files.writeString(outside.resolve("x"), "mine");
        Files.createSymbolicLink(Files.createDirectory(out).resolve("link"), victim);
        Samples.archive(archive, victim.toString(), "link");
        extract(Zip.defaults().listener(new ZipListener() {
            @Override
            public boolean replaces(ZipItem item, Path file) {
                return true;
            }
        }));
        assertEquals("mine", Files.readString(victim));
        assertArrayEquals(Samples.TEXT, Files.readAllBytes(out.resolve("link")));
        assertArrayEquals(Samples.TEXT, Files.readAllBytes(Path.of(out + victim.toString())));
    }

    @Test
    void limitsStopABomb() throws IOException {
        Samples.archive(archive, "a", "b", "1/2/3/4/c");
        assertRefused("limit of 59999 bytes", Zip.defaults().maxOutput(59_999));
        assertRefused("more entries than the limit of 2", Zip.defaults().maxEntries(2));
        assertFalse(Files.exists(out));
        assertRefused("more folders than the limit of 3", Zip.defaults().maxEntries(3));
        extract(Zip.defaults().maxOutput(60_000).maxEntries(4));
    }

    /** The numbers are a field's place in the central header, and its new value. */
    @ParameterizedTest
    @CsvSource({
        "42, 0, b: overlaps a",
        "20, 30000, b: overlaps the archive's directory",
        "24, 100, b: holds more than the 100 bytes",
        "24, 30000, 'b: holds 20000 bytes, expected 30000'",
        "16, 0, b: CRC is",
        "8, 1, b: is encrypted",
        "10, 12, b: uses method 12 (BZIP2)",
        "0, 0, breaks off after 1 of 2 entries"
    })
    void aBadEntryIsNamedAndLeavesNoFile(int field, short value, String cause) throws IOException {
        Samples.editLastHeader(Samples.archive(archive, "a", "b"), header -> header.putShort(field, value));
        Files.createDirectory(out);
        assertRefused(cause, Zip.defaults());
        assertTrue(List.of("a").containsAll(Samples.names(out)));
    }

    @Test
    void aCutArchiveIsNotTakenForTheOneNestedInIt() throws IOException {
        byte[] inner = Files.readAllBytes(Samples.archive(folder.resolve("inner.jar"), "x"));
        Zip.defaults().write(List.of(ZipSource.of("inner.jar", inner).stored()), archive);
        Files.write(archive, Arrays.copyOf(Files.readAllBytes(archive), (int) Files.size(archive) - 30));
        assertRefused("cut short", Zip.defaults());
    }

    @Test
    void damageToAnyByteGivesAZipExceptionOrTheRightContent() throws IOException {
        byte[] content = Arrays.copyOf(Samples.TEXT, 150);
        try (var zip = new ZipArchiveOutputStream(archive)) {
            zip.setUseZip64(Zip64Mode.Always);
            zip.putArchiveEntry(new ZipArchiveEntry("a"));
            zip.write(content);
            zip.closeArchiveEntry();
        }
        byte[] whole = Files.readAllBytes(archive);
        int refused = 0;
        for (int i = 0; i < 2 * whole.length; i++) {
            byte[] damaged = whole.clone();
            damaged[i / 2] ^= (byte) (i % 2 == 0 ? 1 : 0x80);
            try (ZipReader reader = Zip.defaults().open(Files.write(archive, damaged, WRITE))) {
                assertArrayEquals(
                        content, reader.newInputStream(reader.items().get(0)).readAllBytes());
            } catch (ZipException expected) {
                refused++;
            }
        }
        assertTrue(refused > whole.length / 2);
    }
}
