package dev.pleat.commons.zip;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.ByteArrayInputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.jar.JarEntry;
import java.util.jar.JarInputStream;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.zip.Zip64Mode;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RecompressingTest {
    private static final Zip BEST = Zip.defaults().level(12);

    @TempDir
    Path folder;

    private static List<String> metadata(Path archive) throws IOException {
        try (var zip = new ZipFile(archive.toFile(), Charset.forName("IBM437"))) {
            List<String> all = new ArrayList<>(List.of(zip.getComment()));
            zip.stream()
                    .forEach(entry -> all.add(List.of(
                                    entry.getName(),
                                    entry.getMethod(),
                                    entry.getCrc(),
                                    entry.getTimeLocal(),
                                    entry.getComment(),
                                    Arrays.toString(entry.getExtra()))
                            .toString()));
            return all;
        }
    }

    @Test
    @Tag("oldest")
    void keepsTheScriptTheOrderTheMetadataAndStoredEntries() throws IOException {
        Path archive = folder.resolve("a.jar");
        byte[] script = "#!/bin/sh\nexec java -jar \"$0\"\n".getBytes(UTF_8);
        try (var file = Files.newOutputStream(archive);
                var zip = new ZipOutputStream(file, Charset.forName("IBM437"))) {
            file.write(script);
            zip.setComment("the archive's comment");
            zip.setLevel(1);
            for (String name : List.of("mimetype", "z", "é", "lib/nested.jar", "a")) {
                var entry = new ZipEntry(name);
                entry.setComment("about " + name);
                entry.setExtra(new byte[] {(byte) 0xFE, (byte) 0xCA, 1, 0, 7});
                entry.setTimeLocal(LocalDateTime.of(2024, 3, 31, 2, 30));
                if (name.length() > 1) {
                    var crc = new CRC32();
                    crc.update(Samples.TEXT);
                    entry.setMethod(ZipEntry.STORED);
                    entry.setSize(Samples.TEXT.length);
                    entry.setCrc(crc.getValue());
                }
                zip.putNextEntry(entry);
                zip.write(Samples.TEXT);
            }
        }
        assertTrue(archive.toFile().setExecutable(true));
        Files.setLastModifiedTime(archive, FileTime.fromMillis(5000));
        List<String> before = metadata(archive);
        long size = Files.size(archive);

        long saved = BEST.recompress(archive);

        byte[] bytes = Files.readAllBytes(archive);
        assertTrue(saved > 1000);
        assertEquals(size - saved, bytes.length);
        assertEquals(before, metadata(archive));
        assertArrayEquals(script, Arrays.copyOf(bytes, script.length));
        assertTrue(Files.isExecutable(archive));
        assertEquals(5000, Files.getLastModifiedTime(archive).toMillis());
        try (var zip = new ZipInputStream(new ByteArrayInputStream(bytes, script.length, bytes.length), ISO_8859_1)) {
            for (int i = 0; i < 5; i++) {
                assertNotNull(zip.getNextEntry());
                assertArrayEquals(Samples.TEXT, zip.readAllBytes());
            }
        }
        assertEquals(0, Zip.defaults().level(1).recompress(archive));
        assertArrayEquals(bytes, Files.readAllBytes(archive));
        assertEquals(List.of("a.jar"), Samples.names(folder));
    }

    @ParameterizedTest
    @ValueSource(strings = {"Always", "AlwaysWithCompatibility", "Never"})
    void mendsZip64FieldsAndMakesNoEntryLarger(Zip64Mode mode) throws IOException {
        Path archive = folder.resolve("a.zip");
        try (var zip = new ZipArchiveOutputStream(archive)) {
            zip.setUseZip64(mode);
            for (int level : new int[] {0, 9, 0}) {
                zip.setLevel(level);
                zip.putArchiveEntry(new ZipArchiveEntry("at " + zip.getBytesWritten()));
                zip.write(Samples.TEXT);
                zip.closeArchiveEntry();
            }
        }
        byte[] before = Files.readAllBytes(archive);
        List<Long> sizes = compressedSizes(archive);
        Zip.defaults().level(1).recompress(archive);
        List<Long> after = compressedSizes(archive);
        assertEquals(Samples.streamed(before), Samples.streamed(Files.readAllBytes(archive)));
        assertTrue(after.get(0) < sizes.get(0) && after.get(2) < sizes.get(2));
        assertEquals(sizes.get(1), after.get(1));
    }

    private static List<Long> compressedSizes(Path archive) throws IOException {
        try (var zip = org.apache.commons.compress.archivers.zip.ZipFile.builder()
                .setPath(archive)
                .get()) {
            return Collections.list(zip.getEntries()).stream()
                    .map(ZipEntry::getCompressedSize)
                    .toList();
        }
    }

    @Test
    void aDamagedArchiveOrResultLeavesTheFileAsItWas() throws IOException {
        Path archive = Samples.archive(folder.resolve("a.zip"), "a", "b");
        byte[] whole = Files.readAllBytes(archive);
        Zip onBadDisk = BEST.outputFiles((target, isPrivate) -> new DamagedFile(new SyncedFile(target, isPrivate)));
        String message = assertThrows(IOException.class, () -> onBadDisk.recompress(archive))
                .getMessage();
        assertTrue(message.contains("failed its check"), message);
        assertArrayEquals(whole, Files.readAllBytes(archive));

        Samples.editLastHeader(archive, header -> header.putInt(16, 0));
        byte[] damaged = Files.readAllBytes(archive);
        assertThrows(ZipException.class, () -> BEST.recompress(archive));
        assertArrayEquals(damaged, Files.readAllBytes(archive));
        assertEquals(List.of("a.zip"), Samples.names(folder));
    }

    /** Changes a byte in the first entry's data. */
    private record DamagedFile(PendingFile file) implements PendingFile {
        @Override
        public OutputStream content() {
            return new FilterOutputStream(file.content()) {
                @Override
                public void write(byte[] bytes, int offset, int length) throws IOException {
                    bytes[offset + 500]++;
                    out.write(bytes, offset, length);
                }
            };
        }

        @Override
        public Path path() {
            return file.path();
        }

        @Override
        public void commit(boolean replace) throws IOException {
            file.commit(replace);
        }

        @Override
        public void close() throws IOException {
            file.close();
        }
    }

    @Test
    void aSignedJarStillVerifies() throws Exception {
        Path jar = Samples.archive(folder.resolve("a.jar"), "A.class", "b/B.class");
        String store = "-keystore keys -storepass throwaway";
        runJdkTool("keytool", "-genkeypair -keyalg EC -alias test -dname CN=test " + store);
        runJdkTool("jarsigner", store + " a.jar test");
        assertTrue(BEST.recompress(jar) > 0);

        // So does one that is unpacked and packed again, even for a reader that needs the signatures first.
        try (ZipReader reader = BEST.open(jar)) {
            reader.extractTo(folder.resolve("tree"));
        }
        Path again = folder.resolve("again.jar");
        BEST.reproducible(Map.of()).write(ZipSource.tree(folder.resolve("tree")), again);
        for (Path each : List.of(jar, again)) {
            int signed = 0;
            try (var in = new JarInputStream(Files.newInputStream(each))) {
                for (JarEntry entry; (entry = in.getNextJarEntry()) != null; ) {
                    in.transferTo(OutputStream.nullOutputStream());
                    signed += entry.getName().endsWith(".class") && entry.getCodeSigners() != null ? 1 : 0;
                }
            }
            assertEquals(2, signed);
        }
    }

    private void runJdkTool(String name, String arguments) throws Exception {
        Path tool = Path.of(System.getProperty("java.home"), "bin", name);
        assumeTrue(Files.isExecutable(tool), name + " is not installed");
        List<String> command = new ArrayList<>(List.of(tool.toString(), "-J-XX:TieredStopAtLevel=1"));
        command.addAll(List.of(arguments.split(" ", -1)));
        Process process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        process.getOutputStream().close();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertEquals(0, process.waitFor(), output);
    }
}
