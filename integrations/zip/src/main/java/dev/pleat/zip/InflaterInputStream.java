package dev.pleat.zip;

import static java.util.Objects.requireNonNull;

import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import java.util.zip.DataFormatException;
import java.util.zip.ZipException;

/**
 * Stands in for {@link java.util.zip.InflaterInputStream}. It owns the source, and the inflater only if it made it. Bad
 * data gives a {@link ZipException}, and cut data an {@link EOFException}. Not thread-safe.
 */
public class InflaterInputStream extends FilterInputStream {
    /** Decompresses the data. */
    protected Inflater inf;

    /** Holds compressed bytes from the source. */
    protected byte[] buf;

    /** How many bytes {@link #fill} last read. */
    protected int len;

    private final StreamBuffer buffer;
    private final boolean ownsInflater;
    private final byte[] oneByte = new byte[1];
    private boolean atEnd;
    private volatile boolean closed;

    /** Reads zlib data. */
    public InflaterInputStream(InputStream in) {
        this(in, new Inflater(), StreamBuffer.byDefault(), true);
    }

    /** Reads through the caller's inflater. */
    public InflaterInputStream(InputStream in, Inflater inf) {
        this(in, inf, StreamBuffer.byDefault(), false);
    }

    /** Reads through the caller's inflater, and a buffer of a positive size. */
    public InflaterInputStream(InputStream in, Inflater inf, int size) {
        this(in, inf, StreamBuffer.ofSize(size), false);
    }

    InflaterInputStream(InputStream in, Inflater inf, StreamBuffer buffer, boolean ownsInflater) {
        super(requireNonNull(in));
        this.inf = requireNonNull(inf);
        this.buffer = buffer;
        this.buf = buffer.first();
        this.ownsInflater = ownsInflater;
    }

    @Override
    public int read() throws IOException {
        return Streams.readByte(this, oneByte);
    }

    /** Returns -1 at the end of the data, and also where it needs a dictionary. */
    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
        requireOpen();
        Objects.checkFromIndexSize(offset, length, bytes.length);
        int count = 0;
        try {
            while (length > 0 && (count = inf.inflate(bytes, offset, length)) == 0) {
                if (inf.finished() || inf.needsDictionary()) {
                    atEnd = true;
                    return -1;
                }
                if (inf.needsInput()) {
                    fill();
                }
            }
        } catch (DataFormatException e) {
            throw Streams.badData(e);
        }
        return count;
    }

    /** Returns 0 once the last byte has been read and the end of the data seen, and 1 before. */
    @Override
    public int available() throws IOException {
        requireOpen();
        atEnd |= inf.finished();
        return atEnd ? 0 : 1;
    }

    /**
     * Reads and drops bytes.
     *
     * @throws IllegalArgumentException if the count is negative
     */
    @Override
    public long skip(long count) throws IOException {
        return Streams.skip(this, count, closed);
    }

    @Override
    public void close() throws IOException {
        if (!closed) {
            closed = true;
            if (ownsInflater) {
                inf.end();
            }
            in.close();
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

    /** Gives the inflater the source's next bytes, and throws an {@link EOFException} if there are none. */
    protected void fill() throws IOException {
        requireOpen();
        byte[] last = buf;
        buf = buffer.next(this, last, len);
        if (buf != last) {
            // Else the inflater would keep the last array alive while the source is idle.
            inf.setInput(Buffers.EMPTY);
        }
        len = in.read(buf, 0, buf.length);
        if (len < 0) {
            throw new EOFException("Unexpected end of ZLIB input stream");
        }
        inf.setInput(buf, 0, len);
    }

    final void requireOpen() throws IOException {
        Streams.requireOpen(closed);
    }
}
