package dev.pleat;

import dev.pleat.internal.deflate.BitWriter;
import dev.pleat.internal.framing.Bgzf;
import dev.pleat.internal.framing.Format;
import dev.pleat.internal.framing.FrameEncoder;
import dev.pleat.internal.framing.Settings;
import dev.pleat.internal.parallel.Encoders;
import dev.pleat.internal.parallel.Interrupted;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Compresses what is written to it into a sink, which it owns. It buffers, so neither side needs a
 * {@code BufferedOutputStream}. Not thread-safe.
 *
 * <p>Once the sink has failed, every later call fails too and nothing more is written, so that data with a hole in it
 * never gets a valid end.
 */
public final class DeflateOutputStream extends OutputStream {
    private final FrameEncoder encoder;
    private final OutputStream sink;
    private final boolean isBgzf;
    private final byte[] oneByte = new byte[1];

    /** The last flush, if nothing has been written since. The start of the data is as good as a full one. */
    private Flush flushed = Flush.FULL;

    private long written;
    private boolean closed;
    private @Nullable Throwable failure;

    DeflateOutputStream(Settings settings, OutputStream sink) {
        this.encoder = Encoders.of(settings);
        this.sink = sink;
        isBgzf = settings.format == Format.BGZF;
    }

    @Override
    public void write(int b) throws IOException {
        oneByte[0] = (byte) b;
        write(oneByte, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        Objects.checkFromIndexSize(offset, length, bytes.length);
        requireUsable();
        if (flushed == Flush.FINISH) {
            throw new IOException("the compressed data is finished");
        }
        try {
            for (int done = 0; done < length; ) {
                flushed = Flush.NONE;
                done += encoder.write(bytes, offset + done, length - done);
                drain();
            }
        } catch (IOException | RuntimeException | Error e) {
            fail(e);
            throw e;
        }
    }

    /**
     * Makes a sync flush and flushes the sink: a reader then gets all bytes written so far without waiting for more.
     * It costs some compression. With nothing new, it adds no bytes to the data.
     */
    @Override
    public void flush() throws IOException {
        flush(Flush.SYNC);
    }

    /** As {@link #flush()}, and no later match reaches back past this point, so that a raw reader can start here. */
    public void fullFlush() throws IOException {
        flush(Flush.FULL);
    }

    /**
     * Returns the BGZF virtual offset of the next byte to be written, counted from this stream's first byte. With several
     * threads it has to wait for all blocks before, so that asking often costs their advantage.
     *
     * @throws IllegalStateException if the format is not BGZF
     */
    public long virtualOffset() throws IOException {
        if (!isBgzf) {
            throw new IllegalStateException("only bgzf() has virtual offsets");
        }
        requireUsable();
        try {
            int inBlock = encoder.catchUp();
            drain();
            return Bgzf.virtualOffset(written, inBlock);
        } catch (IOException | RuntimeException | Error e) {
            fail(e);
            throw e;
        }
    }

    /** Ends the compressed data and flushes the sink, but leaves it open. Calling it again adds nothing. */
    public void finish() throws IOException {
        flush(Flush.FINISH);
    }

    /**
     * Finishes the data and closes the sink. After a failure it still closes the sink, and throws, since the data is not
     * whole. Calling it again does nothing.
     */
    @Override
    public void close() throws IOException {
        if (closed) {
            return;
        }
        try (sink) {
            if (failure != null || flushed != Flush.FINISH) {
                finish();
            }
        } finally {
            closed = true;
        }
    }

    private void flush(Flush kind) throws IOException {
        requireUsable();
        try {
            // Each kind of flush does all that the weaker ones do.
            if (kind.compareTo(flushed) > 0) {
                flushed = kind;
                if (kind == Flush.FINISH) {
                    encoder.finish();
                } else {
                    encoder.flush(kind == Flush.FULL);
                }
            }
            drain();
            sink.flush();
        } catch (IOException | RuntimeException | Error e) {
            fail(e);
            throw e;
        }
    }

    /** Fails the stream for good. An interrupt is thrown from here, in its checked form; the caller throws the rest. */
    private void fail(Throwable thrown) throws InterruptedIOException {
        InterruptedIOException interrupt = thrown instanceof Interrupted e ? e.toIoException() : null;
        Throwable cause = interrupt == null ? thrown : interrupt;
        failure = cause;
        encoder.abandon();
        if (interrupt != null) {
            throw interrupt;
        }
    }

    private void drain() throws IOException {
        BitWriter out = encoder.output();
        if (out.available() > 0) {
            sink.write(out.bytes(), out.start(), out.available());
            written += out.available();
            out.skip(out.available());
        }
    }

    private void requireUsable() throws IOException {
        if (closed) {
            throw new IOException("the stream is closed");
        }
        if (failure != null) {
            // A new exception, since try-with-resources cannot add one to itself as suppressed.
            throw new IOException("the stream failed earlier: " + failure.getMessage(), failure);
        }
    }
}
