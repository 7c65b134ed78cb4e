package dev.pleat.cli.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributeView;
import java.nio.file.attribute.FileTime;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** What one {@code stat} call told of a file. Without Unix attributes, a file has one link and no special bits. */
public final class FileStatus {
    private static final int SET_USER_ID = 04000;
    private static final int SET_GROUP_ID = 02000;
    private static final int STICKY = 01000;
    private static final int PERMISSIONS = 0777;

    private final Map<String, Object> attributes;

    private FileStatus(Map<String, Object> attributes) {
        this.attributes = attributes;
    }

    /** Reads a file's status. */
    public static FileStatus of(Path path, LinkOption... options) throws IOException {
        // Naming the attributes saves looking up the owner's and the group's names.
        String wanted = isUnix(path)
                ? "unix:mode,nlink,uid,gid,size,fileKey,ctime,lastModifiedTime,lastAccessTime,"
                        + "isRegularFile,isDirectory,isSymbolicLink"
                : "basic:*";
        return new FileStatus(Files.readAttributes(path, wanted, options));
    }

    /** Reads a file's status, or returns null if there is no such file. */
    public static @Nullable FileStatus find(Path path, LinkOption... options) throws IOException {
        try {
            return of(path, options);
        } catch (NoSuchFileException absent) {
            return null;
        }
    }

    static boolean isUnix(Path path) {
        return path.getFileSystem().supportedFileAttributeViews().contains("unix");
    }

    public boolean isRegularFile() {
        return (Boolean) get("isRegularFile");
    }

    public boolean isDirectory() {
        return (Boolean) get("isDirectory");
    }

    public boolean isSymbolicLink() {
        return (Boolean) get("isSymbolicLink");
    }

    public boolean isSetUserId() {
        return (mode() & SET_USER_ID) != 0;
    }

    public boolean isSetGroupId() {
        return (mode() & SET_GROUP_ID) != 0;
    }

    public boolean isSticky() {
        return (mode() & STICKY) != 0;
    }

    public int links() {
        return (Integer) attributes.getOrDefault("nlink", 1);
    }

    public long size() {
        return (Long) get("size");
    }

    public FileTime modified() {
        return (FileTime) get("lastModifiedTime");
    }

    /** Returns whether both are known to be one file, under whatever names. */
    public boolean isSameFile(FileStatus other) {
        Object key = attributes.get("fileKey");
        return key != null && key.equals(other.attributes.get("fileKey"));
    }

    /** Returns whether the file has been neither written nor replaced since the earlier status. */
    public boolean isUnchangedSince(FileStatus earlier) {
        return Objects.equals(attributes.get("fileKey"), earlier.attributes.get("fileKey"))
                && size() == earlier.size()
                && modified().equals(earlier.modified());
    }

    /**
     * Also sees a write after which the modification time was set back. A new mode or a change in the number of links
     * counts too.
     */
    public boolean isUntouchedSince(FileStatus earlier) {
        return isUnchangedSince(earlier) && Objects.equals(attributes.get("ctime"), earlier.attributes.get("ctime"));
    }

    /** Returns a key that is equal for all names of a file, or where the system has none, the full path. */
    public Object identity(Path path) {
        Object key = attributes.get("fileKey");
        return key != null ? key : path.toAbsolutePath().normalize();
    }

    /** Gives a file this one's access time, permissions and, as far as the user may, owner and group. */
    void copyTo(Path path, FileTime modified) throws IOException {
        Files.getFileAttributeView(path, BasicFileAttributeView.class, LinkOption.NOFOLLOW_LINKS)
                .setTimes(settable(modified), settable((FileTime) get("lastAccessTime")), null);
        if (isUnix(path)) {
            // The group goes first, so that its permissions never apply to another group on the way.
            // The owner goes last, since only the owner may set the rest.
            tryToCopy("gid", path);
            Files.setAttribute(path, "unix:mode", mode() & PERMISSIONS, LinkOption.NOFOLLOW_LINKS);
            tryToCopy("uid", path);
        }
    }

    private void tryToCopy(String id, Path path) {
        try {
            Files.setAttribute(path, "unix:" + id, get(id), LinkOption.NOFOLLOW_LINKS);
        } catch (IOException notAllowed) {
            // Only root may give a file away. For others the copy stays their own.
        }
    }

    /** The JDK turns a time before 1970 into 1970 if it has a fraction of a second. */
    private static FileTime settable(FileTime time) {
        long seconds = time.toInstant().getEpochSecond();
        return seconds < 0 ? FileTime.from(seconds, TimeUnit.SECONDS) : time;
    }

    private int mode() {
        return (Integer) attributes.getOrDefault("mode", 0);
    }

    private Object get(String name) {
        return Objects.requireNonNull(attributes.get(name), name);
    }
}
