package dev.pleat.cli.io;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;

/**
 * Converts between file names, held as {@link NativeText}, and paths.
 *
 * <p>{@code Path.of(String)} and {@code Path.toString()} go through the locale's charset, which under {@code LC_ALL=C}
 * is ASCII. A {@code file:} URI spells out each byte, so other names take that way.
 */
public final class FileNames {
    private static final boolean NAMES_ARE_BYTES = File.separatorChar == '/';

    private FileNames() {}

    /** Returns the path of a name that is absolute, or relative to {@code folder}. */
    public static Path resolve(Path folder, String name) throws IOException {
        if (name.isEmpty()) {
            throw new NoSuchFileException(name);
        }
        Path path;
        try {
            path = folder.resolve(NAMES_ARE_BYTES && !NativeText.isAscii(name) ? fromBytes(name) : Path.of(name));
        } catch (InvalidPathException e) {
            throw new FileSystemException(name, null, e.getReason());
        }
        // A Path drops a final slash, and would then name a plain file.
        if (name.endsWith("/") && Files.exists(path) && !Files.isDirectory(path)) {
            throw new FileSystemException(name, null, "Not a directory");
        }
        return path;
    }

    /** Returns the names in a folder, sorted. */
    public static List<String> list(Path folder) throws IOException {
        List<String> names = new ArrayList<>();
        try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder)) {
            for (Path entry : entries) {
                names.add(nameOf(entry));
            }
        } catch (DirectoryIteratorException e) {
            throw new IOException(Causes.of(e.getCause()), e);
        }
        Collections.sort(names);
        return names;
    }

    /** Returns what follows the last separator. */
    public static String baseName(String name) {
        return name.substring(Math.max(name.lastIndexOf('/'), name.lastIndexOf(File.separatorChar)) + 1);
    }

    /** Returns the name of {@code baseName} in the folder that holds {@code name}. */
    public static String sibling(String name, String baseName) {
        return name.substring(0, name.length() - baseName(name).length()) + baseName;
    }

    private static Path fromBytes(String name) {
        Path path = Path.of(name.startsWith("/") ? "/" : "");
        for (String part : name.split("/", -1)) {
            if (!part.isEmpty()) {
                String escaped = HexFormat.of().withPrefix("%").formatHex(NativeText.encode(part));
                path = path.resolve(Path.of(URI.create("file:///" + escaped)).getFileName());
            }
        }
        return path;
    }

    /** Returns the last part of a path. */
    public static String nameOf(Path entry) {
        String name = entry.getFileName().toString();
        if (!NAMES_ARE_BYTES || NativeText.isAscii(name)) {
            return name;
        }
        String uri = entry.toUri().getRawPath();
        String escaped = baseName(uri.endsWith("/") ? uri.substring(0, uri.length() - 1) : uri);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        int i = 0;
        while (i < escaped.length()) {
            boolean isEscape = escaped.charAt(i) == '%';
            bytes.write(isEscape ? HexFormat.fromHexDigits(escaped, i + 1, i + 3) : escaped.charAt(i));
            i += isEscape ? 3 : 1;
        }
        return NativeText.decode(bytes.toByteArray());
    }
}
