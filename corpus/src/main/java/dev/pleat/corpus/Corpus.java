package dev.pleat.corpus;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.SortedMap;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/**
 * Reads sample files into memory. A zip of one file stands for that file, since corpora are often shipped so.
 *
 * <p>Thread-safe. The arrays that it returns are the caller's.
 */
public final class Corpus {
    private static final String ZIP_SUFFIX = ".zip";

    /** The longest array that every JVM allows. */
    private static final int MAX_FILE_SIZE = Integer.MAX_VALUE - 8;

    private Corpus() {}

    /**
     * Reads one file, or every file in and below a folder, following symbolic links.
     *
     * @return the contents by name: a lone file's own name, or its path within the folder with {@code /} between parts
     * @throws IOException if a file cannot be read or does not fit an array, or a zip is damaged or does not hold
     *     exactly one file
     */
    public static SortedMap<String, byte[]> read(Path fileOrFolder) throws IOException {
        SortedMap<String, byte[]> contents = new TreeMap<>();
        if (Files.isDirectory(fileOrFolder)) {
            for (Path file : filesBelow(fileOrFolder)) {
                contents.put(portableName(fileOrFolder.relativize(file)), readFile(file));
            }
        } else {
            contents.put(String.valueOf(fileOrFolder.getFileName()), readFile(fileOrFolder));
        }
        return contents;
    }

    private static List<Path> filesBelow(Path folder) throws IOException {
        try (Stream<Path> paths = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
            return paths.filter(Files::isRegularFile).toList();
        } catch (UncheckedIOException e) {
            throw new IOException(folder + ": cannot list every file: " + e.getMessage(), e);
        }
    }

    private static String portableName(Path relative) {
        var name = new StringJoiner("/");
        relative.forEach(part -> name.add(part.toString()));
        return name.toString();
    }

    private static byte[] readFile(Path file) throws IOException {
        requireFitsArray(file, Files.size(file));
        if (!file.toString().toLowerCase(Locale.ROOT).endsWith(ZIP_SUFFIX)) {
            return Files.readAllBytes(file);
        }
        try (var zip = new ZipFile(file.toFile())) {
            return readOnlyEntry(file, zip);
        } catch (ZipException e) {
            throw new IOException(file + ": " + e.getMessage(), e);
        }
    }

    private static byte[] readOnlyEntry(Path file, ZipFile zip) throws IOException {
        List<? extends ZipEntry> entries =
                zip.stream().filter(entry -> !entry.isDirectory()).toList();
        if (entries.size() != 1) {
            throw new ZipException("the zip holds " + entries.size() + " files, expected one; unpack it first");
        }
        ZipEntry entry = entries.get(0);
        requireFitsArray(file, entry.getSize());
        try (InputStream in = zip.getInputStream(entry)) {
            byte[] bytes = in.readNBytes((int) entry.getSize());
            var crc = new CRC32(); // ZipFile does not check it.
            crc.update(bytes);
            if (crc.getValue() != entry.getCrc()) {
                throw new ZipException("the checksum of " + entry.getName() + " is wrong");
            }
            return bytes;
        }
    }

    private static void requireFitsArray(Path file, long size) throws IOException {
        if (size > MAX_FILE_SIZE) {
            throw new IOException(file + ": holds " + size + " bytes, and the limit is " + MAX_FILE_SIZE);
        }
    }
}
