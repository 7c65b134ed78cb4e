package dev.pleat.cli.gzip;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;

/** The part of the data that {@code --offset} and {@code --length} ask for. */
record Excerpt(long offset, long length) {
    static final Excerpt ALL = new Excerpt(0, Long.MAX_VALUE);

    private static final int COPY_BYTES = 128 * 1024;

    boolean isAll() {
        return offset == 0 && length == Long.MAX_VALUE;
    }

    void copyFrom(SeekableByteChannel data, OutputStream sink) throws IOException {
        copy(Channels.newInputStream(data.position(offset)), length, sink);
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
