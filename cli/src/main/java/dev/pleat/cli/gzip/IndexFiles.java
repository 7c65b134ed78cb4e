package dev.pleat.cli.gzip;

import dev.pleat.GzipIndex;
import dev.pleat.cli.io.Environment;
import dev.pleat.cli.io.FileStatus;
import dev.pleat.cli.io.MeteredChannel;
import dev.pleat.cli.io.Progress;
import dev.pleat.cli.io.SafeOutputFile;
import java.io.IOException;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** The index that lies beside a gzip file. */
final class IndexFiles {
    private IndexFiles() {}

    /** Writes the kind that suits the file, in place of any old one. */
    static void write(String name, Environment environment, boolean showsProgress) throws IOException {
        Path path = environment.path(name);
        FileStatus status = FileStatus.of(path);
        if (!status.isRegularFile()) {
            throw new IOException("only a regular file can be indexed");
        }
        try (Progress progress = new Progress(environment, name, status.size(), showsProgress);
                SeekableByteChannel gzip = new MeteredChannel(Files.newByteChannel(path), progress)) {
            GzipIndex kind = GzipIndex.suiting(gzip);
            try (SafeOutputFile index =
                    new SafeOutputFile(name + kind.suffix(), environment.path(name + kind.suffix()))) {
                kind.write(gzip, index);
                // Checkpoints hold pieces of the data, so they are for those who may read the file.
                index.copyAttributes(status, FileTime.from(Instant.now()));
                index.commit(true);
            }
        }
    }

    /** Returns the name of the index that is there, preferring the kind that suits the file. */
    static @Nullable String find(String name, SeekableByteChannel gzip, Environment environment) throws IOException {
        for (GzipIndex kind : new GzipIndex[] {GzipIndex.suiting(gzip), GzipIndex.CHECKPOINTS}) {
            if (Files.exists(environment.path(name + kind.suffix()))) {
                return name + kind.suffix();
            }
        }
        return null;
    }
}
