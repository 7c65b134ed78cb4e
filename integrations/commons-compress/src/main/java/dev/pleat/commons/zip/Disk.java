package dev.pleat.commons.zip;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributeView;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Instant;
import java.util.EnumSet;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/** What differs between file systems: modes, owners, and syncing a folder. */
final class Disk {
    static final int PERMISSIONS = 0777;
    static final int OWNER_READ = 0400;

    private Disk() {}

    static Path folderOf(Path file) {
        return file.resolveSibling(".");
    }

    static Path temporaryIn(Path folder) {
        return folder.resolve(
                ".pleat-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
    }

    static FileChannel create(Path path, boolean isPrivate, Set<StandardOpenOption> options) throws IOException {
        return isPrivate && hasModes(path)
                ? FileChannel.open(path, options, PosixFilePermissions.asFileAttribute(permissions(0600)))
                : FileChannel.open(path, options);
    }

    static void rename(Path from, Path to, boolean replace) throws IOException {
        if (replace) {
            Files.move(from, to, StandardCopyOption.ATOMIC_MOVE);
        } else {
            Files.move(from, to);
        }
    }

    /** Returns {@link PosixFileAttributes} where there are any. */
    static BasicFileAttributes status(Path path, LinkOption... options) throws IOException {
        return hasModes(path)
                ? Files.readAttributes(path, PosixFileAttributes.class, options)
                : Files.readAttributes(path, BasicFileAttributes.class, options);
    }

    /** Returns null if there is nothing of that name. A link is not followed. */
    static @Nullable BasicFileAttributes find(Path path) throws IOException {
        try {
            return Files.readAttributes(path, BasicFileAttributes.class, NOFOLLOW_LINKS);
        } catch (NoSuchFileException absent) {
            return null;
        }
    }

    static int mode(PosixFileAttributes status) {
        int mode = 0;
        for (PosixFilePermission permission : status.permissions()) {
            mode |= bit(permission);
        }
        return mode;
    }

    static void setMode(Path path, int mode) throws IOException {
        if (hasModes(path)) {
            Files.setPosixFilePermissions(path, permissions(mode));
        }
    }

    static void setTime(Path path, Instant time, LinkOption... options) throws IOException {
        // The JDK turns a time before 1970 into 1970 if it has a fraction of a second.
        FileTime settable =
                FileTime.from(time.getEpochSecond() < 0 ? Instant.ofEpochSecond(time.getEpochSecond()) : time);
        Files.getFileAttributeView(path, BasicFileAttributeView.class, options).setTimes(settable, settable, null);
    }

    /** Gives a file the time, the mode and, as far as the user may, the owner of another. */
    static void copyStatus(BasicFileAttributes model, Path path) throws IOException {
        setTime(path, model.lastModifiedTime().toInstant());
        if (model instanceof PosixFileAttributes posix) {
            PosixFileAttributeView view = Files.getFileAttributeView(path, PosixFileAttributeView.class);
            try {
                view.setGroup(posix.group());
                view.setOwner(posix.owner());
            } catch (FileSystemException notAllowed) {
                // Only root may give a file away. For others it stays their own.
            }
            view.setPermissions(posix.permissions());
        }
    }

    /** Makes the names in a folder last, where that is possible. The files' data is synced already. */
    static void syncFolder(Path folder) {
        try (FileChannel channel = FileChannel.open(folder)) {
            channel.force(true);
        } catch (IOException | UnsupportedOperationException impossible) {
            // So on Windows, on some network file systems, and for a folder that may be written but not read.
        }
    }

    private static boolean hasModes(Path path) {
        return path.getFileSystem().supportedFileAttributeViews().contains("posix");
    }

    private static Set<PosixFilePermission> permissions(int mode) {
        Set<PosixFilePermission> permissions = EnumSet.noneOf(PosixFilePermission.class);
        for (PosixFilePermission permission : PosixFilePermission.values()) {
            if ((mode & bit(permission)) != 0) {
                permissions.add(permission);
            }
        }
        return permissions;
    }

    @SuppressWarnings("EnumOrdinal") // The constants are in the order of the bits.
    private static int bit(PosixFilePermission permission) {
        return OWNER_READ >> permission.ordinal();
    }
}
