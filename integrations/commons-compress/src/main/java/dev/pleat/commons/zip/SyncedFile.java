package dev.pleat.commons.zip;

import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;

/** The default {@link PendingFile}: written beside its target, synced and renamed. */
final class SyncedFile implements PendingFile {
    private final Path target;
    private final Path path;
    private final FileChannel channel;

    SyncedFile(Path target, boolean isPrivate) throws IOException {
        this.target = target;
        path = Disk.temporaryIn(Disk.folderOf(target));
        channel = Disk.create(path, isPrivate, Set.of(CREATE_NEW, WRITE));
    }

    @Override
    public OutputStream content() {
        return Channels.newOutputStream(channel);
    }

    @Override
    public Path path() {
        return path;
    }

    @Override
    public void commit(boolean replace) throws IOException {
        channel.force(true);
        channel.close();
        Disk.rename(path, target, replace);
    }

    @Override
    public void close() throws IOException {
        try (channel) {
            Files.deleteIfExists(path);
        }
    }
}
