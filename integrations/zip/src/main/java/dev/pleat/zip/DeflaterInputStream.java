package dev.pleat.zip;

import static java.util.Objects.requireNonNull;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;

/**
 * Stands in for {@link java.util.zip.DeflaterInputStream}: reading it gives the source's bytes compressed. It owns the
 * source, and the deflater only if it made it. Not thread-safe.
 */
public class DeflaterInputStream extends FilterInputStream {
    /** Compresses the data. */
    protected final Deflater def;

    /** Holds uncompressed bytes from the source. */
    protected final byte[] buf;

    private final boolean ownsDeflater;
    private final byte[] oneByte = new byte[1];
    private boolean atEnd;

    /** Gives zlib data at the default level. */
    public DeflaterInputStream(InputStream in) {
        this(in, new Deflater(), StreamBuffer.SMALL_SIZE, true);
    }

    /** Reads through the caller's deflater. */
    public DeflaterInputStream(InputStream in, Deflater def) {
        this(in, def, StreamBuffer.SMALL_SIZE);
    }

    /** Reads through the caller's deflater, and a buffer of a positive size. */
    public DeflaterInputStream(InputStream in, Deflater def, int size) {
        this(in, def, size, false);
    }

    private DeflaterInputStream(InputStream in, Deflater def, int size, boolean ownsDeflater) {
        super(requireNonNull(in));
        this.def = requireNonNull(def);
        this.buf = Buffers.ofSize(size);
        this.ownsDeflater = ownsDeflater;
    }

    @Override
    public int read() throws IOException {
        return Streams.readByte(this, oneByte);
    }

    /** Fills the whole range, unless the data ends first. */
    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
        requireOpen();
        Objects.checkFromIndexSize(offset, length, bytes.length);
        if (length > 0 && def.finished()) {
            atEnd = true;
            return -1;
        }
        int count = 0;
        while (count < length && !def.finished()) {
            if (def.needsInput()) {
                fill();
            }
            count += def.deflate(bytes, offset + count, length - count);
        }
        return count;
    }

    /** Returns 0 once a read has met the end, and 1 before. */
    @Override
    public int available() throws IOException {
        requireOpen();
        return atEnd ? 0 : 1;
    }

    /**
     * Reads and drops compressed bytes.
     *
     * @throws IllegalArgumentException if the count is negative
     */
    @Override
    public long skip(long count) throws IOException {
        return Streams.skip(this, count, in == null);
    }

    /** Closes the source, and as in the JDK sets {@code in} to null. Calling it again does nothing. */
    @Override
    @SuppressWarnings("NullAway")
    public void close() throws IOException {
        InputStream source = in;
        if (source != null) {
            in = null;
            if (ownsDeflater) {
                def.end();
            }
            source.close();
        }
    }

    /** Returns false. */
    @Override
    public boolean markSupported() {
        return false;
    }

    /** Does nothing. */
    @Override
    public synchronized void mark(int limit) {}

    /** Always throws. */
    @Override
    public synchronized void reset() throws IOException {
        throw Streams.noMarks();
    }

    private void fill() throws IOException {
        int count = in.read(buf, 0, buf.length);
        if (count < 0) {
            def.finish();
        } else {
            def.setInput(buf, 0, count);
        }
    }

    private void requireOpen() throws IOException {
        Streams.requireOpen(in == null);
    }
}
