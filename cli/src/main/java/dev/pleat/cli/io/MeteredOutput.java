package dev.pleat.cli.io;

import java.io.IOException;
import java.io.OutputStream;

/** Counts the bytes written to an unbuffered sink. Closing it leaves the sink open. */
public final class MeteredOutput extends OutputStream {
    private final OutputStream sink;
    private long count;

    /** Writes to {@code sink}. */
    public MeteredOutput(OutputStream sink) {
        this.sink = sink;
    }

    /** Returns the number of bytes written so far. */
    public long count() {
        return count;
    }

    @Override
    public void write(int b) throws IOException {
        sink.write(b);
        count++;
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        sink.write(bytes, offset, length);
        count += length;
    }
}
