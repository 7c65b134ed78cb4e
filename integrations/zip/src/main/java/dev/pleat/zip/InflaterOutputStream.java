package dev.pleat.zip;

import static java.util.Objects.requireNonNull;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Objects;
import java.util.zip.DataFormatException;
import java.util.zip.ZipException;

/**
 * Stands in for {@link java.util.zip.InflaterOutputStream}: what is written to it reaches the sink decompressed. It owns
 * the sink, and the inflater only if it made it. Bad data gives a {@link ZipException}. As in the JDK, cut data gives
 * none; {@link Inflater#finished} tells whether it was whole. Not thread-safe.
 */
public class InflaterOutputStream extends FilterOutputStream {
    /** Decompresses the data. */
    protected final Inflater inf;

    /** Holds decompressed bytes on their way to the sink. */
    protected final byte[] buf;

    private final boolean ownsInflater;
    private final byte[] oneByte = new byte[1];
    private boolean closed;

    /** Takes zlib data. */
    public InflaterOutputStream(OutputStream out) {
        this(out, new Inflater(), StreamBuffer.SMALL_SIZE, true);
    }

    /** Writes through the caller's inflater. */
    public InflaterOutputStream(OutputStream out, Inflater inf) {
        this(out, inf, StreamBuffer.SMALL_SIZE);
    }

    /** Writes through the caller's inflater, and a buffer of a positive size. */
    public InflaterOutputStream(OutputStream out, Inflater inf, int size) {
        this(out, inf, size, false);
    }

    private InflaterOutputStream(OutputStream out, Inflater inf, int size, boolean ownsInflater) {
        super(requireNonNull(out));
        this.inf = requireNonNull(inf);
        this.buf = Buffers.ofSize(size);
        this.ownsInflater = ownsInflater;
    }

    @Override
    public void write(int b) throws IOException {
        oneByte[0] = (byte) b;
        write(oneByte, 0, 1);
    }

    /** Bytes after the end of the data are ignored. */
    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        Streams.requireOpen(closed);
        Objects.checkFromIndexSize(offset, length, bytes.length);
        if (length == 0) {
            return;
        }
        if (!inf.needsInput()) {
            // The last write stopped early, as for a dictionary that has since been set.
            drain();
        }
        if (inf.needsInput()) {
            inf.setInput(bytes, offset, length);
            drain();
        }
        if (inf.needsDictionary()) {
            throw new ZipException("ZLIB dictionary missing");
        }
    }

    /** Writes all that can be decompressed so far, and flushes the sink. */
    @Override
    public void flush() throws IOException {
        Streams.requireOpen(closed);
        if (!inf.finished() && !inf.needsInput()) {
            drain();
        }
        out.flush();
    }

    /** Flushes, and ends the inflater if the stream made it. The sink stays open. */
    public void finish() throws IOException {
        flush();
        if (ownsInflater) {
            inf.end();
        }
    }

    /** Finishes and closes the sink, even if finishing fails. Calling it again does nothing. */
    @Override
    @SuppressWarnings("try") // The resource is only there to be closed.
    public void close() throws IOException {
        if (!closed) {
            try (OutputStream sink = out) {
                finish();
            } finally {
                closed = true;
            }
        }
    }

    private void drain() throws IOException {
        try {
            for (int count; (count = inf.inflate(buf, 0, buf.length)) > 0; ) {
                out.write(buf, 0, count);
            }
        } catch (DataFormatException e) {
            throw Streams.badData(e);
        }
    }
}
