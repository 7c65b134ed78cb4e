package dev.pleat.cli.io;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;

/**
 * A file that appears under its name only when it is whole and on the disk.
 *
 * <p>It is written under a temporary name in the same folder. Closing it without {@link #commit} leaves no trace.
 */
public final class SafeOutputFile extends OutputStream {
    private final String name;
    private final Path target;
    private final Path temporary;
    private final FileChannel channel;

    /** Starts the file at {@code target}, which messages call {@code name}. Only its owner can read it. */
    public SafeOutputFile(String name, Path target) throws OutputFileException {
        this(name, target, true);
    }

    /** Starts a file that has no other to take its permissions from, and so gets those of any new file. */
    public static SafeOutputFile withUsualPermissions(String name, Path target) throws OutputFileException {
        return new SafeOutputFile(name, target, false);
    }

    private SafeOutputFile(String name, Path target, boolean isPrivate) throws OutputFileException {
        this.name = name;
        this.target = target;
        // Not derived from the target's name, which may already be as long as a name can be.
        String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
        temporary = target.resolveSibling(".pleat-" + unique + ".tmp");
        try {
            channel = TemporaryFiles.OF_PROCESS.create(temporary, isPrivate);
        } catch (IOException e) {
            throw new OutputFileException(name, e);
        }
    }

    @Override
    public void write(int b) throws OutputFileException {
        write(new byte[] {(byte) b}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws OutputFileException {
        ByteBuffer rest = ByteBuffer.wrap(bytes, offset, length);
        try {
            while (rest.hasRemaining()) {
                channel.write(rest);
            }
        } catch (IOException e) {
            throw new OutputFileException(name, e);
        }
    }

    /** Returns where the file lies until it is committed. */
    public Path temporaryPath() {
        return temporary;
    }

    /** After the last write, gives the file a modification time and the model's permissions and owner. */
    public void copyAttributes(FileStatus model, FileTime modified) throws IOException {
        model.copyTo(temporary, modified);
    }

    /**
     * Syncs the data, gives the file its name, and syncs the folder. After that its source may be removed.
     *
     * @param replace whether a file of that name is replaced; if not, one that appeared meanwhile is an error
     */
    public void commit(boolean replace) throws OutputFileException {
        commitWithoutFolder(replace);
        try {
            syncFolder();
        } catch (IOException e) {
            throw new OutputFileException(name, e);
        }
    }

    /** As {@link #commit}, for one of many files whose folder the caller syncs at the end. */
    public void commitWithoutFolder(boolean replace) throws OutputFileException {
        try {
            channel.force(true);
            channel.close();
            if (replace) {
                Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
            } else {
                renameUnlessTaken();
            }
            TemporaryFiles.OF_PROCESS.remove(temporary);
        } catch (IOException e) {
            throw new OutputFileException(name, e);
        }
    }

    @Override
    public void close() throws IOException {
        try {
            channel.close();
        } finally {
            TemporaryFiles.OF_PROCESS.remove(temporary);
        }
    }

    /** A link checks and takes the name in one step. A move looks first and renames then, which leaves a gap. */
    private void renameUnlessTaken() throws IOException {
        try {
            Files.createLink(target, temporary);
        } catch (FileAlreadyExistsException taken) {
            throw taken;
        } catch (IOException | UnsupportedOperationException noHardLinks) {
            Files.move(temporary, target);
        }
    }

    private void syncFolder() throws IOException {
        FileChannel folder;
        try {
            folder = FileChannel.open(target.resolveSibling("."));
        } catch (IOException cannotBeOpened) {
            // So on Windows, and for a folder that may be written but not read.
            return;
        }
        try (folder) {
            folder.force(true);
        } catch (IOException e) {
            // Some network file systems cannot sync a folder at all, and say so with EINVAL.
            if (!isInvalidArgument(e)) {
                throw e;
            }
        }
    }

    /** Java gives no error number, only a message in the user's language. On Linux, syncing a device gives the same. */
    private static boolean isInvalidArgument(IOException failure) {
        try (FileChannel device = FileChannel.open(Path.of("/dev/null"))) {
            device.force(true);
        } catch (IOException invalid) {
            if (Objects.equals(invalid.getMessage(), failure.getMessage())) {
                return true;
            }
        }
        return "Invalid argument".equals(failure.getMessage());
    }
}
