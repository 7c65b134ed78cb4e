package dev.pleat.cli.io;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A file that a command was asked to make, such as a model or a picture. */
public final class ResultFile implements Closeable {
    private final SafeOutputFile file;
    private final @Nullable FileStatus replaced;

    /** Prepares to replace the file, unless it is one of the inputs. */
    public ResultFile(String name, List<String> inputs, Environment environment) throws IOException {
        Path path = environment.path(name);
        replaced = FileStatus.find(path);
        if (replaced == null) {
            file = SafeOutputFile.withUsualPermissions(name, path);
            return;
        }
        if (!replaced.isRegularFile()) {
            throw new IOException(replaced.isDirectory() ? "Is a directory" : "not a regular file");
        }
        for (String input : inputs) {
            Path source = input.equals("-") ? environment.inPath() : environment.path(input);
            if (source != null && Files.exists(source) && Files.isSameFile(source, path)) {
                throw new IOException("is one of the inputs; give another name");
            }
        }
        // Through a symbolic link the file is replaced, and the link stays.
        file = new SafeOutputFile(name, path.toRealPath());
    }

    /** Gives the file its name, with this content. */
    public void save(byte[] content) throws IOException {
        file.write(content);
        save();
    }

    /** Returns where to write content that is too large for an array. */
    public OutputStream content() {
        return file;
    }

    /** Gives the file its name, with what was written to {@link #content}. */
    public void save() throws IOException {
        if (replaced != null) {
            file.copyAttributes(replaced, FileTime.from(Instant.now()));
        }
        file.commit(replaced != null);
    }

    @Override
    public void close() throws IOException {
        file.close();
    }
}
