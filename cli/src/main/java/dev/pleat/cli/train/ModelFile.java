package dev.pleat.cli.train;

import dev.pleat.cli.io.Environment;
import dev.pleat.cli.io.FileStatus;
import dev.pleat.cli.io.SafeOutputFile;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The file that a model goes to. It is opened before training, so that a bad name costs no waiting. */
final class ModelFile implements Closeable {
    private final SafeOutputFile file;
    private final @Nullable FileStatus replaced;

    ModelFile(String name, List<String> inputs, Environment environment) throws IOException {
        Path path = environment.path(name);
        replaced = FileStatus.find(path);
        if (replaced == null) {
            file = SafeOutputFile.withUsualPermissions(name, path);
            return;
        }
        if (!replaced.isRegularFile()) {
            throw new IOException(
                    replaced.isDirectory() ? "Is a directory" : "not a regular file; -o - writes to standard output");
        }
        for (String input : inputs) {
            Path source = input.equals("-") ? environment.inPath() : environment.path(input);
            if (source != null && Files.exists(source) && Files.isSameFile(source, path)) {
                throw new IOException("is one of the inputs; give -o another name");
            }
        }
        // Through a symbolic link the file is replaced, and the link stays.
        file = new SafeOutputFile(name, path.toRealPath());
    }

    void save(byte[] model) throws IOException {
        file.write(model);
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
