package dev.pleat.cli.gzip;

import dev.pleat.cli.io.FileStatus;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import org.jspecify.annotations.Nullable;

/**
 * One thing to read.
 *
 * @param name what messages call it
 * @param path null for standard input
 * @param status null if the system does not tell
 */
record Input(String name, @Nullable Path path, @Nullable FileStatus status) {
    boolean isStandardInput() {
        return path == null;
    }

    boolean isRegularFile() {
        return status != null && status.isRegularFile();
    }

    /** Returns the modification time of a regular file. That of a pipe or a device says nothing about the data. */
    @Nullable
    FileTime modified() {
        return status != null && status.isRegularFile() ? status.modified() : null;
    }
}
