package dev.pleat.commons.zip;

import java.time.Instant;
import java.util.OptionalInt;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;

/** What an archive says of one entry. Immutable. */
public final class ZipItem {
    /** commons-compress's view. Nothing changes it. */
    final ZipArchiveEntry entry;

    private final String name;
    private final Instant modified;

    ZipItem(String name, ZipArchiveEntry entry, Instant modified) {
        this.name = name;
        this.entry = entry;
        this.modified = modified;
    }

    /** Returns the name as the archive has it. It may be absolute or hold "..", so do not use it as a path unchecked. */
    public String name() {
        return name;
    }

    /** Returns the length of the content. */
    public long size() {
        return entry.getSize();
    }

    /** Returns the length of the content in the archive. */
    public long compressedSize() {
        return entry.getCompressedSize();
    }

    /** Returns the time of the last change. Where the archive has only a local time, it is taken in the default zone. */
    public Instant modified() {
        return modified;
    }

    /** Returns the nine Unix permission bits, if the archive has them. */
    public OptionalInt mode() {
        return entry.getUnixMode() == 0 ? OptionalInt.empty() : OptionalInt.of(entry.getUnixMode() & Disk.PERMISSIONS);
    }

    /** Returns whether it is a folder. */
    public boolean isFolder() {
        return name.endsWith("/");
    }

    /** Returns whether it is a symbolic link, whose content is its target. */
    public boolean isLink() {
        return entry.isUnixSymlink() && !isFolder();
    }

    /** Returns whether the content is in the archive as it is. */
    public boolean isStored() {
        return entry.getMethod() == ZipEntry.STORED;
    }

    ZipException failure(String cause) {
        return new ZipException(name + ": " + cause);
    }

    @Override
    public String toString() {
        return name;
    }
}
