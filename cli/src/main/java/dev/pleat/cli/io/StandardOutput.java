package dev.pleat.cli.io;

import java.io.IOException;
import java.io.OutputStream;

/** Standard output, unbuffered and never closed. Unlike {@code System.out}, it lets no failed write pass. */
public final class StandardOutput extends OutputStream {
    private final OutputStream sink;

    /** Wraps an unbuffered stream. */
    public StandardOutput(OutputStream sink) {
        this.sink = sink;
    }

    /** Writes {@link NativeText}. */
    public void print(String text) {
        byte[] bytes = NativeText.encode(text);
        write(bytes, 0, bytes.length);
    }

    @Override
    public void write(int b) {
        write(new byte[] {(byte) b}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) {
        try {
            sink.write(bytes, offset, length);
        } catch (IOException e) {
            throw new StandardOutputException(e);
        }
    }
}
