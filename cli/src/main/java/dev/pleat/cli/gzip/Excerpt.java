package dev.pleat.cli.gzip;

import dev.pleat.CorruptDataException;
import dev.pleat.SeekableGzip;
import dev.pleat.cli.io.Environment;
import dev.pleat.cli.io.FileStatus;
import dev.pleat.cli.io.Messages;
import dev.pleat.cli.io.OutputFileException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipException;

/** The part of the data that {@code --offset} and {@code --length} ask for. */
record Excerpt(long offset, long length) {
    static final Excerpt ALL = new Excerpt(0, Long.MAX_VALUE);

    private static final int COPY_BYTES = 128 * 1024;

    boolean isAll() {
        return offset == 0 && length == Long.MAX_VALUE;
    }

    /** Prints it by way of the index beside the input. Returns false if there is none. */
    boolean printByIndex(Input input, Environment environment, Messages messages) throws IOException {
        Path path = input.path();
        FileStatus status = input.status();
        if (path == null || status == null || !status.isRegularFile()) {
            return false;
        }
        try (SeekableByteChannel gzip = Files.newByteChannel(path)) {
            String name = IndexFiles.find(input.name(), gzip, environment);
            if (name == null) {
                return false;
            }
            try (SeekableByteChannel index = open(name, environment);
                    SeekableGzip data = SeekableGzip.open(gzip, index)) {
                if (data.lacksEndOfFileBlock()) {
                    messages.warning(input.name() + ": " + Decompression.NO_END_OF_FILE_BLOCK);
                }
                copy(Channels.newInputStream(data.position(offset)), length, environment.out());
            } catch (ZipException e) {
                if (e.getCause() instanceof CorruptDataException fault
                        && fault.reason() == CorruptDataException.Reason.BAD_INDEX) {
                    throw new OutputFileException(
                            name, new IOException(e.getMessage() + "; make it anew with --index-only", e));
                }
                throw e;
            }
        }
        return true;
    }

    /** Reads from the start. Returns whether the data ended first. */
    boolean copyFrom(InputStream data, OutputStream sink) throws IOException {
        return copy(data, offset, OutputStream.nullOutputStream()) || copy(data, length, sink);
    }

    private static SeekableByteChannel open(String name, Environment environment) throws OutputFileException {
        try {
            return Files.newByteChannel(environment.path(name));
        } catch (IOException e) {
            throw new OutputFileException(name, e);
        }
    }

    private static boolean copy(InputStream data, long most, OutputStream sink) throws IOException {
        byte[] buffer = new byte[COPY_BYTES];
        for (long left = most; left > 0; ) {
            int read = data.read(buffer, 0, (int) Math.min(left, buffer.length));
            if (read < 0) {
                return true;
            }
            sink.write(buffer, 0, read);
            left -= read;
        }
        return false;
    }
}
