package dev.pleat.commons.zip;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NotDirectoryException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.PosixFileAttributes;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.UnixStat;

/** An entry that is yet to be written. Immutable. A file's content is read only when its turn comes. */
public final class ZipSource {
    private static final int MAX_NAME_BYTES = 0xFFFF;
    private static final int FILE_MODE = UnixStat.FILE_FLAG | UnixStat.DEFAULT_FILE_PERM;
    private static final int FOLDER_MODE = UnixStat.DIR_FLAG | UnixStat.DEFAULT_DIR_PERM;
    private static final int LINK_MODE = UnixStat.LINK_FLAG | UnixStat.DEFAULT_LINK_PERM;
    private static final int OWNER_MAY_RUN = 0100;

    final Content content;
    final long size;
    final int mode;
    final Instant modified;
    final boolean isStored;
    private final String name;

    private ZipSource(String name, Content content, long size, int mode, Instant modified, boolean isStored) {
        this.name = name;
        this.content = content;
        this.size = size;
        this.mode = mode;
        this.modified = modified;
        this.isStored = isStored;
    }

    /**
     * Returns the entry for a file or a folder, with its mode and time. A folder's entry does not include what is in it. With
     * {@link LinkOption#NOFOLLOW_LINKS}, a symbolic link is stored as a link.
     *
     * @param name a relative name with slashes, such as {@code docs/index.html}
     * @throws IllegalArgumentException if the name is empty, absolute, too long or not valid Unicode, or has a part ".."
     * @throws FileSystemException if it is a device, a pipe or a socket
     */
    public static ZipSource of(String name, Path file, LinkOption... options) throws IOException {
        BasicFileAttributes status = Disk.status(file, options);
        Instant time = status.lastModifiedTime().toInstant();
        if (status.isSymbolicLink()) {
            return held(name, Names.fromPath(Files.readSymbolicLink(file)).getBytes(UTF_8), LINK_MODE, time)
                    .stored();
        }
        int mode = status.isDirectory() ? FOLDER_MODE : FILE_MODE;
        if (status instanceof PosixFileAttributes posix) {
            mode = (mode & ~Disk.PERMISSIONS) | Disk.mode(posix);
        }
        if (status.isDirectory()) {
            return held(name, new byte[0], mode, time);
        } else if (!status.isRegularFile()) {
            throw new FileSystemException(file.toString(), null, "not a regular file or a folder");
        }
        return new ZipSource(checked(name, mode), () -> Files.newInputStream(file), status.size(), mode, time, false);
    }

    /** Returns the entry for a file with these bytes, dated now. The array is not copied. */
    public static ZipSource of(String name, byte[] content) {
        return held(name, content, FILE_MODE, Instant.now());
    }

    /** Returns the entry for a folder, dated now. */
    public static ZipSource folder(String name) {
        return held(name, new byte[0], FOLDER_MODE, Instant.now());
    }

    /** Returns the entries for everything below a folder, named from there and sorted. Links are stored as links. */
    public static List<ZipSource> tree(Path folder) throws IOException {
        Path root = folder.toRealPath();
        if (!Files.isDirectory(root)) {
            throw new NotDirectoryException(folder.toString());
        }
        List<ZipSource> entries = new ArrayList<>();
        try (Stream<Path> paths = Files.walk(root)) {
            for (Path path : paths.skip(1).toList()) {
                entries.add(of(Names.fromPath(root.relativize(path)), path, NOFOLLOW_LINKS));
            }
        } catch (UncheckedIOException e) {
            throw Jobs.cause(e);
        }
        entries.sort(Comparator.comparing(ZipSource::name));
        return entries;
    }

    /** Returns a copy that is never compressed, as a nested jar must not be. */
    public ZipSource stored() {
        return new ZipSource(name, content, size, mode, modified, true);
    }

    /** Returns the name. That of a folder ends with a slash. */
    public String name() {
        return name;
    }

    /** Returns the mode of the reproducible archive, which depends on no umask. */
    int fixedMode() {
        return switch (mode & UnixStat.FILE_TYPE_FLAG) {
            case UnixStat.DIR_FLAG -> FOLDER_MODE;
            case UnixStat.LINK_FLAG -> LINK_MODE;
            default -> (mode & OWNER_MAY_RUN) == 0 ? FILE_MODE : UnixStat.FILE_FLAG | UnixStat.DEFAULT_DIR_PERM;
        };
    }

    @Override
    public String toString() {
        return name;
    }

    private static ZipSource held(String name, byte[] bytes, int mode, Instant time) {
        return new ZipSource(
                checked(name, mode), () -> new ByteArrayInputStream(bytes), bytes.length, mode, time, false);
    }

    private static String checked(String name, int mode) {
        List<String> parts = Names.parts(name);
        if (parts.isEmpty() || name.startsWith("/") || parts.contains("..") || name.indexOf('\0') >= 0) {
            throw new IllegalArgumentException("'" + name + "' is not a name inside the archive");
        }
        String clean = String.join("/", parts) + ((mode & UnixStat.FILE_TYPE_FLAG) == UnixStat.DIR_FLAG ? "/" : "");
        // In a name without a slash, commons-compress would take a backslash for one.
        clean = clean.contains("\\") && !clean.contains("/") ? "./" + clean : clean;
        byte[] bytes = clean.getBytes(UTF_8);
        if (bytes.length > MAX_NAME_BYTES) {
            throw new IllegalArgumentException("a name may have " + MAX_NAME_BYTES + " bytes, not " + bytes.length);
        } else if (!new String(bytes, UTF_8).equals(clean)) {
            throw new IllegalArgumentException("the name is not UTF-8");
        }
        return clean;
    }
}
