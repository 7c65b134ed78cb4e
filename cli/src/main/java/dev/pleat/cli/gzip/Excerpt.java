package dev.pleat.cli.gzip;

import dev.pleat.SeekableGzip;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;

/** The part of the data that {@code --offset} and {@code --length} ask for. */
record Excerpt(long offset, long length) {
    static final Excerpt ALL = new Excerpt(0, Long.MAX_VALUE);

    private static final int COPY_BYTES = 128 * 1024;

    /** For less, threads would mostly decode what nobody asked for. */
    private static final int MIN_PARALLEL_BYTES = 4 << 20;

    boolean isAll() {
        return offset == 0 && length == Long.MAX_VALUE;
    }

    void copyFrom(SeekableGzip data, int threads, OutputStream sink) throws IOException {
        try (InputStream rest = data.newInputStream(offset, length < MIN_PARALLEL_BYTES ? 1 : threads)) {
            copy(rest, length, sink);
        }
    }

    /** Reads from the start. Returns whether the data ended first. */
    boolean copyFrom(InputStream data, OutputStream sink) throws IOException {
        return copy(data, offset, OutputStream.nullOutputStream()) || copy(data, length, sink);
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
