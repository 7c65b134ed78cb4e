package dev.pleat.cli.gzip;

import dev.pleat.CorruptDataException;
import dev.pleat.GzipIndex;
import dev.pleat.SeekableGzip;
import dev.pleat.cli.io.Environment;
import dev.pleat.cli.io.FileStatus;
import dev.pleat.cli.io.Messages;
import dev.pleat.cli.io.MeteredChannel;
import dev.pleat.cli.io.OutputFileException;
import dev.pleat.cli.io.Progress;
import dev.pleat.cli.io.SafeOutputFile;
import java.io.IOException;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.zip.ZipException;

/** The index that lies beside a gzip file. */
final class IndexFiles {
    private final Environment environment;
    private final Messages messages;
    private final int threads;

    IndexFiles(Environment environment, Messages messages, int threads) {
        this.threads = threads;
        this.environment = environment;
        this.messages = messages;
    }

    /** Writes the kind that suits the file, in place of any old one. */
    void write(String name, boolean showsProgress) throws IOException {
        Path path = environment.path(name);
        FileStatus status = FileStatus.of(path);
        if (!status.isRegularFile()) {
            throw new IOException("only a regular file can be indexed");
        }
        GzipIndex kind;
        try (SeekableByteChannel gzip = Files.newByteChannel(path)) {
            kind = GzipIndex.suiting(gzip);
        }
        String indexName = name + kind.suffix();
        try (Progress progress = new Progress(environment, name, status.size(), showsProgress);
                SeekableByteChannel gzip = new MeteredChannel(Files.newByteChannel(path), progress);
                SafeOutputFile index = new SafeOutputFile(indexName, environment.path(indexName))) {
            kind.write(gzip, index, threads);
            // Checkpoints hold pieces of the data, so they are for those who may read the file.
            index.copyAttributes(status, FileTime.from(Instant.now()));
            index.commit(true);
        }
        try (SeekableByteChannel gzip = Files.newByteChannel(path);
                SeekableByteChannel index = openIndex(indexName)) {
            judgeLastBlock(name, SeekableGzip.open(gzip, index));
        }
    }

    /** Prints an excerpt by way of the index beside the input. Returns false if there is none. */
    boolean print(Excerpt excerpt, Input input) throws IOException {
        Path path = input.path();
        if (path == null || !input.isRegularFile()) {
            return false;
        }
        for (GzipIndex kind : GzipIndex.values()) {
            if (Files.exists(environment.path(input.name() + kind.suffix()))
                    && print(excerpt, input.name(), path, kind)) {
                return true;
            }
        }
        return false;
    }

    /** Returns false for a {@code .gzi} that is left from when the file was BGZF, since no new one can replace it. */
    private boolean print(Excerpt excerpt, String name, Path path, GzipIndex kind) throws IOException {
        String indexName = name + kind.suffix();
        try (SeekableByteChannel gzip = Files.newByteChannel(path);
                SeekableByteChannel index = openIndex(indexName)) {
            SeekableGzip data;
            try {
                data = SeekableGzip.open(gzip, index);
            } catch (ZipException e) {
                if (kind == GzipIndex.BLOCKS && GzipIndex.suiting(gzip) != kind) {
                    return false;
                }
                throw e;
            }
            judgeLastBlock(name, data);
            excerpt.copyFrom(data, threads, environment.out());
            return true;
        } catch (ZipException e) {
            if (e.getCause() instanceof CorruptDataException fault
                    && fault.reason() == CorruptDataException.Reason.BAD_INDEX) {
                throw new OutputFileException(
                        indexName, new IOException(e.getMessage() + "; make it anew with --index-only", e));
            }
            throw e;
        }
    }

    private void judgeLastBlock(String name, SeekableGzip data) throws IOException {
        if (data.lacksEndOfFileBlock()) {
            messages.warning(name + ": " + Decompression.NO_END_OF_FILE_BLOCK);
        }
    }

    private SeekableByteChannel openIndex(String name) throws OutputFileException {
        try {
            return Files.newByteChannel(environment.path(name));
        } catch (IOException e) {
            throw new OutputFileException(name, e);
        }
    }
}
