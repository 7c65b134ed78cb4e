package dev.pleat.zip;

import static java.util.Objects.requireNonNull;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Objects;

/**
 * Stands in for {@link java.util.zip.DeflaterOutputStream}. It owns the sink, and the deflater only if it made it. Not
 * thread-safe.
 */
public class DeflaterOutputStream extends FilterOutputStream {
    /** Compresses the data. */
    protected Deflater def;

    /** Holds compressed bytes on their way to the sink. */
    protected byte[] buf;

    private final StreamBuffer buffer;
    private final byte[] oneByte = new byte[1];
    private final boolean syncFlush;
    private final boolean ownsDeflater;
    private boolean closed;

    /** Writes zlib data at the default level. */
    public DeflaterOutputStream(OutputStream out) {
        this(out, false);
    }

    /** Writes zlib data at the default level. With {@code syncFlush}, {@link #flush} flushes the deflater too. */
    public DeflaterOutputStream(OutputStream out, boolean syncFlush) {
        this(out, new Deflater(), StreamBuffer.byDefault(), syncFlush, true);
    }

    /** Writes through the caller's deflater. */
    public DeflaterOutputStream(OutputStream out, Deflater def) {
        this(out, def, false);
    }

    /** Writes through the caller's deflater, which {@link #flush} flushes if {@code syncFlush} is set. */
    public DeflaterOutputStream(OutputStream out, Deflater def, boolean syncFlush) {
        this(out, def, StreamBuffer.byDefault(), syncFlush, false);
    }

    /** Writes through the caller's deflater, and a buffer of a positive size. */
    public DeflaterOutputStream(OutputStream out, Deflater def, int size) {
        this(out, def, size, false);
    }

    /** Takes all the choices of the other constructors. */
    public DeflaterOutputStream(OutputStream out, Deflater def, int size, boolean syncFlush) {
        this(out, def, StreamBuffer.ofSize(size), syncFlush, false);
    }

    DeflaterOutputStream(OutputStream out, Deflater def, StreamBuffer buffer, boolean syncFlush, boolean ownsDeflater) {
        super(requireNonNull(out));
        this.def = requireNonNull(def);
        this.buffer = buffer;
        this.buf = buffer.first();
        this.syncFlush = syncFlush;
        this.ownsDeflater = ownsDeflater;
    }

    @Override
    public void write(int b) throws IOException {
        oneByte[0] = (byte) b;
        write(oneByte, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        if (def.finished()) {
            throw new IOException("write beyond end of stream");
        }
        Objects.checkFromIndexSize(offset, length, bytes.length);
        def.setInput(bytes, offset, length);
        // It goes on while the buffer fills, since output that waited in the deflater would hold memory.
        for (boolean hasMore = length > 0; hasMore; ) {
            int room = buf.length;
            long read = def.getBytesRead();
            long written = def.getBytesWritten();
            deflate();
            long count = def.getBytesWritten() - written;
            boolean hasInput = !def.needsInput();
            if (hasInput && count == 0 && def.getBytesRead() == read) {
                throw new IOException("write beyond end of stream");
            }
            hasMore = hasInput || count == room;
        }
        // An idle stream does not keep its last message alive.
        def.setInput(Buffers.EMPTY);
    }

    /** Flushes the sink, and before it the deflater if the stream was made with {@code syncFlush}. */
    @Override
    public void flush() throws IOException {
        if (syncFlush && !def.finished()) {
            for (boolean wasFull = true; wasFull; ) {
                int count = def.deflate(buf, 0, buf.length, Deflater.SYNC_FLUSH);
                wasFull = count == buf.length;
                send(count);
            }
        }
        out.flush();
    }

    /** Ends the compressed data, and leaves the sink open. */
    public void finish() throws IOException {
        def.finish();
        while (!def.finished()) {
            deflate();
        }
    }

    /** Finishes the data and closes the sink, even if finishing fails. Calling it again does nothing. */
    @Override
    @SuppressWarnings("try") // The resource is only there to be closed.
    public void close() throws IOException {
        if (!closed) {
            closed = true;
            try (OutputStream sink = out) {
                finish();
            } finally {
                if (ownsDeflater) {
                    def.end();
                }
            }
        }
    }

    /** Writes up to a buffer of compressed bytes to the sink. */
    protected void deflate() throws IOException {
        send(def.deflate(buf, 0, buf.length));
    }

    private void send(int count) throws IOException {
        if (count > 0) {
            out.write(buf, 0, count);
            buf = buffer.next(this, buf, count);
        }
    }
}
