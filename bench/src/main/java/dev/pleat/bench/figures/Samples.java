package dev.pleat.bench.figures;

import java.io.IOException;
import java.io.OutputStream;
import java.net.URI;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;

/** Makes files of any size or number from the public data, and checks what comes back. */
final class Samples {
    private static final int SMALL_FILE_LENGTH = 3000;
    private static final int FILES_IN_A_FOLDER = 100;

    private Samples() {}

    /** The files are slices from all over the data. */
    static void writeSmallFiles(byte[] data, int count, Path folder) throws IOException {
        int length = Math.min(SMALL_FILE_LENGTH, data.length);
        for (int i = 0; i < count; i++) {
            int from = (int) ((long) i * (data.length - length) / count);
            Path parent = Files.createDirectories(folder.resolve(Integer.toString(i / FILES_IN_A_FOLDER)));
            Files.write(parent.resolve(i + ".dat"), Arrays.copyOfRange(data, from, from + length));
        }
    }

    /** Copies the running JDK's class files of under 16 KiB, and starts over if there are too few. */
    static void writeClassFiles(int count, Path folder) throws IOException {
        List<Path> classes;
        try (Stream<Path> all = Files.find(
                FileSystems.getFileSystem(URI.create("jrt:/")).getPath("/modules"),
                Integer.MAX_VALUE,
                (path, attributes) ->
                        path.toString().matches(".*(?<!module-info)\\.class") && attributes.size() < 16 << 10)) {
            classes = all.sorted().distinct().toList();
        }
        for (int i = 0; i < count; i++) {
            Path source = classes.get(i % classes.size());
            Path copy = folder.resolve(i / classes.size() + source.toString());
            Files.createDirectories(Objects.requireNonNull(copy.getParent()));
            Files.write(copy, Files.readAllBytes(source));
        }
    }

    /** Writes every other megabyte of the data, again and again, so that any length has the same mixture. */
    static void writeLargeFile(byte[] data, int megabytes, Path file) throws IOException {
        int piece = Math.min(1_000_000, data.length);
        int pieces = data.length / piece;
        try (OutputStream out = Files.newOutputStream(file)) {
            for (int i = 0; i < megabytes; i++) {
                out.write(data, 2 * i % pieces * piece, piece);
            }
        }
    }

    /** Compares two files, or all files below two folders. */
    static void requireSame(Path expected, Path actual) throws IOException {
        boolean isSame = Files.isDirectory(expected)
                ? Files.isDirectory(actual) && PathUtils.directoryAndFileContentEquals(expected, actual)
                : Files.mismatch(expected, actual) < 0;
        if (!isSame) {
            throw new IOException(expected.getFileName() + " came back changed");
        }
    }
}
