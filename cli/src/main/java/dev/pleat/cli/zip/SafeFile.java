package dev.pleat.cli.zip;

import dev.pleat.cli.io.FileNames;
import dev.pleat.cli.io.SafeOutputFile;
import dev.pleat.commons.zip.PendingFile;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;

/** Lets the library write through {@link SafeOutputFile}, which also cleans up after a signal. */
final class SafeFile implements PendingFile {
    private final SafeOutputFile file;

    SafeFile(Path target, boolean isPrivate) throws IOException {
        String name = FileNames.nameOf(target);
        file = isPrivate ? new SafeOutputFile(name, target) : SafeOutputFile.withUsualPermissions(name, target);
    }

    @Override
    public OutputStream content() {
        return file;
    }

    @Override
    public Path path() {
        return file.temporaryPath();
    }

    /** The library syncs each folder once, at the end. */
    @Override
    public void commit(boolean replace) throws IOException {
        file.commitWithoutFolder(replace);
    }

    @Override
    public void close() throws IOException {
        file.close();
    }
}
