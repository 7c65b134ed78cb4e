package dev.pleat.cli.io;

import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.HashSet;
import java.util.Set;

/** Makes files, and removes those still there when SIGINT, SIGTERM or SIGHUP ends the JVM. */
final class TemporaryFiles implements Runnable {
    static final TemporaryFiles OF_PROCESS = new TemporaryFiles();

    static {
        Runtime.getRuntime().addShutdownHook(new Thread(OF_PROCESS, "pleat-cleanup"));
    }

    private final Set<Path> live = new HashSet<>();
    private boolean exiting;

    private TemporaryFiles() {}

    /** Creates a file that must not exist yet, for its owner alone or with the usual permissions. */
    synchronized FileChannel create(Path path, boolean isPrivate) throws IOException {
        if (exiting) {
            throw new InterruptedIOException("interrupted");
        }
        FileChannel channel = isPrivate && FileStatus.isUnix(path)
                ? FileChannel.open(
                        path,
                        Set.of(CREATE_NEW, WRITE),
                        PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")))
                : FileChannel.open(path, CREATE_NEW, WRITE);
        live.add(path);
        return channel;
    }

    synchronized void remove(Path path) throws IOException {
        if (live.remove(path)) {
            Files.deleteIfExists(path);
        }
    }

    @Override
    public synchronized void run() {
        exiting = true;
        for (Path path : live) {
            try {
                Files.deleteIfExists(path);
            } catch (IOException stuck) {
                // It stays behind, as after SIGKILL; the others may still go.
            }
        }
    }
}
