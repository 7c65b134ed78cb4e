package dev.pleat.corpus;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CorpusTest {
    @TempDir
    Path folder;

    @Test
    void folderIsReadInNameOrderWithZipsUnpacked() throws IOException {
        Files.writeString(folder.resolve("z.txt"), "last");
        Files.writeString(Files.createDirectory(folder.resolve("sub")).resolve("empty"), "");
        zip("a.ZIP", "inner/", "inner/file");
        assertEquals(List.of("a.ZIP=contents of inner/file", "sub/empty=", "z.txt=last"), read(folder));
    }

    @Test
    void loneFileIsReadUnderItsOwnName() throws IOException {
        assertEquals(List.of("one=text"), read(Files.writeString(folder.resolve("one"), "text")));
    }

    @Test
    void zipOfSeveralFilesOrNoneIsRefused() throws IOException {
        assertRefused(zip("two.zip", "a", "b"), "2 files");
        assertRefused(zip("none.zip", "folder/"), "0 files");
    }

    @Test
    void damagedZipIsRefused() throws IOException {
        Path zip = zip("bad.zip", "a");
        Files.writeString(zip, Files.readString(zip, ISO_8859_1).replace("contents", "Contents"), ISO_8859_1);
        assertRefused(zip, "checksum");
        assertRefused(Files.writeString(folder.resolve("text.zip"), "no archive at all"), "header");
    }

    @Test
    void missingPathIsNamed() {
        assertRefused(folder.resolve("absent"), "absent");
    }

    private static void assertRefused(Path path, String cause) {
        String message =
                assertThrows(IOException.class, () -> Corpus.read(path)).getMessage();
        assertTrue(message.startsWith(path.toString()) && message.contains(cause), message);
    }

    private static List<String> read(Path path) throws IOException {
        return Corpus.read(path).entrySet().stream()
                .map(file -> file.getKey() + "=" + new String(file.getValue(), ISO_8859_1))
                .toList();
    }

    private Path zip(String name, String... entries) throws IOException {
        Path path = folder.resolve(name);
        try (var out = new ZipOutputStream(Files.newOutputStream(path))) {
            out.setLevel(Deflater.NO_COMPRESSION);
            for (String entry : entries) {
                out.putNextEntry(new ZipEntry(entry));
                if (!entry.endsWith("/")) {
                    out.write(("contents of " + entry).getBytes(ISO_8859_1));
                }
            }
        }
        return path;
    }
}
