package dev.pleat.commons.zip;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.net.URI;
import java.nio.charset.Charset;
import java.nio.file.FileSystemException;
import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.zip.CRC32;
import org.apache.commons.compress.archivers.zip.UnicodePathExtraField;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;

/**
 * Converts between the names of entries, their bytes, and paths.
 *
 * <p>On Unix the JDK spells a path in the locale's charset, which is ASCII in many containers. A {@code file:} URI spells out
 * each byte, so other names take that way, and are UTF-8 on the disk in any locale.
 */
final class Names {
    private Names() {}

    /** Many writers use UTF-8 without setting its flag, and real CP437 names are hardly ever valid UTF-8. */
    static String of(ZipArchiveEntry entry) {
        byte[] bytes = entry.getRawName();
        if (entry.getExtraField(UnicodePathExtraField.UPATH_ID) instanceof UnicodePathExtraField field
                && field.getNameCRC32() == crc(bytes)) {
            bytes = Objects.requireNonNullElse(field.getUnicodeName(), bytes);
        }
        String name = decode(bytes);
        return entry.getPlatform() == ZipArchiveEntry.PLATFORM_FAT ? name.replace('\\', '/') : name;
    }

    static String decode(byte[] bytes) {
        String text = new String(bytes, UTF_8);
        return Arrays.equals(text.getBytes(UTF_8), bytes) ? text : new String(bytes, Charset.forName("IBM437"));
    }

    /** Returns the parts between slashes, without the empty ones and ".". */
    static List<String> parts(String name) {
        List<String> parts = new ArrayList<>();
        for (String part : name.split("/", -1)) {
            if (!part.isEmpty() && !part.equals(".")) {
                parts.add(part);
            }
        }
        return parts;
    }

    /** Returns a relative path in the file system of {@code near}. */
    static Path toPath(String name, Path near) {
        if (isAscii(name) || !isSpelledByLocale(near)) {
            return near.getFileSystem().getPath(name);
        }
        Path path = Path.of("");
        for (String part : name.split("/", -1)) {
            if (isAscii(part) || part.indexOf('\0') >= 0) {
                path = path.resolve(part);
            } else {
                String escaped = HexFormat.of().withPrefix("%").formatHex(part.getBytes(UTF_8));
                path = path.resolve(Path.of(URI.create("file:///" + escaped)).getFileName());
            }
        }
        return path;
    }

    /** Returns a path with slashes between its parts. */
    static String fromPath(Path path) throws FileSystemException {
        List<String> parts = new ArrayList<>();
        for (Path part : path) {
            String text = part.toString();
            if (!isAscii(text) && isSpelledByLocale(path)) {
                text = parts(Path.of("/").resolve(part).toUri().getPath()).get(0);
                if (!toPath(text, path).equals(part)) {
                    throw new FileSystemException(path.toString(), null, "the name is not UTF-8");
                }
            }
            parts.add(text);
        }
        return (path.isAbsolute() ? "/" : "") + String.join("/", parts);
    }

    private static boolean isSpelledByLocale(Path path) {
        return File.separatorChar == '/' && path.getFileSystem().equals(FileSystems.getDefault());
    }

    private static boolean isAscii(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) >= 0x80) {
                return false;
            }
        }
        return true;
    }

    private static long crc(byte[] bytes) {
        CRC32 crc = new CRC32();
        crc.update(bytes);
        return crc.getValue();
    }
}
