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

    private final boolean ownsInflater;
    private final byte[] oneByte = new byte[1];
    private boolean atEnd;
    private boolean closed;

    /** Reads zlib data. */
    public InflaterInputStream(InputStream in) {
        this(in, new Inflater(), Buffers.STREAM_BUFFER_SIZE, true);
    }

    /** Reads through the caller's inflater. */
    public InflaterInputStream(InputStream in, Inflater inf) {
        this(in, inf, Buffers.STREAM_BUFFER_SIZE);
    }

    /** Reads through the caller's inflater, and a buffer of a positive size. */
    public InflaterInputStream(InputStream in, Inflater inf, int size) {
        this(in, inf, size, false);
    }

    InflaterInputStream(InputStream in, Inflater inf, int size, boolean ownsInflater) {
        super(requireNonNull(in));
        this.inf = requireNonNull(inf);
        this.buf = Buffers.ofSize(size);
        this.ownsInflater = ownsInflater;
    }

    @Override
    public int read() throws IOException {
        return read(oneByte, 0, 1) < 0 ? -1 : oneByte[0] & 0xFF;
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
            throw (ZipException) new ZipException(e.getMessage()).initCause(e);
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
     * Reads and drops bytes.
     *
     * @throws IllegalArgumentException if the count is negative
     */
    @Override
    public long skip(long count) throws IOException {
        if (count < 0) {
            throw new IllegalArgumentException("negative skip length");
        }
        requireOpen();
        int wanted = (int) Math.min(count, Integer.MAX_VALUE);
        byte[] dropped = new byte[Math.min(wanted, Buffers.STREAM_BUFFER_SIZE)];
        int left = wanted;
        for (int step; left > 0 && (step = read(dropped, 0, Math.min(left, dropped.length))) >= 0; ) {
            left -= step;
        }
        return (long) wanted - left;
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
        throw new IOException("mark/reset not supported");
    }

    /** Gives the inflater the source's next bytes, and throws an {@link EOFException} if there are none. */
    protected void fill() throws IOException {
        requireOpen();
        len = in.read(buf, 0, buf.length);
        if (len < 0) {
            throw new EOFException("Unexpected end of ZLIB input stream");
        }
        inf.setInput(buf, 0, len);
    }

    final void requireOpen() throws IOException {
        if (closed) {
            throw new IOException("Stream closed");
        }
    }
}
