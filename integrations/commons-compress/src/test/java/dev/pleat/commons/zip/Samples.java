package dev.pleat.commons.zip;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.pleat.corpus.Generator;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipInputStream;
import org.apache.commons.compress.archivers.zip.UnixStat;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;

/** Archives made and read by the JDK and by commons-compress alone. */
final class Samples {
    static final byte[] TEXT = Generator.LOGS.generate(20_000, 1);

    private Samples() {}

    /** A name such as {@code "a -> b"} makes a link. Other files hold {@link #TEXT}. */
    static Path archive(Path path, String... names) throws IOException {
        try (var zip = new ZipArchiveOutputStream(path)) {
            zip.setLevel(1);
            for (String name : names) {
                String[] link = name.split(" -> ", 2);
                var entry = new ZipArchiveEntry(link[0]);
                if (link.length == 2) {
                    entry.setUnixMode(UnixStat.LINK_FLAG | 0777);
                }
                zip.putArchiveEntry(entry);
                zip.write(link.length == 2 ? link[1].getBytes(UTF_8) : entry.isDirectory() ? new byte[0] : TEXT);
                zip.closeArchiveEntry();
            }
        }
        return path;
    }

    /** Each entry's name and content, in order. The JDK's two readers must agree. */
    static List<String> contents(Path archive) throws IOException {
        List<String> byDirectory = new ArrayList<>();
        try (var zip = new ZipFile(archive.toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                byDirectory.add(
                        describe(entry.getName(), zip.getInputStream(entry).readAllBytes()));
            }
        }
        assertEquals(byDirectory, streamed(Files.readAllBytes(archive)));
        return byDirectory;
    }

    static List<String> streamed(byte[] archive) throws IOException {
        List<String> entries = new ArrayList<>();
        try (var zip = new ZipInputStream(new ByteArrayInputStream(archive))) {
            for (ZipEntry entry; (entry = zip.getNextEntry()) != null; ) {
                entries.add(describe(entry.getName(), zip.readAllBytes()));
            }
        }
        return entries;
    }

    static String describe(String name, byte[] content) {
        return name + " " + content.length + " " + Arrays.hashCode(content);
    }

    static List<String> names(Path folder) throws IOException {
        try (Stream<Path> paths = Files.walk(folder)) {
            return paths.skip(1)
                    .map(path -> folder.relativize(path).toString())
                    .sorted()
                    .toList();
        }
    }

    /** Changes the archive's bytes, in a buffer that starts at its last central header. */
    static void editLastHeader(Path archive, Consumer<ByteBuffer> change) throws IOException {
        byte[] bytes = Files.readAllBytes(archive);
        int at = new String(bytes, ISO_8859_1).lastIndexOf("PK\1\2");
        change.accept(ByteBuffer.wrap(bytes).slice(at, bytes.length - at).order(ByteOrder.LITTLE_ENDIAN));
        Files.write(archive, bytes);
    }
}
