package dev.pleat;

import dev.pleat.internal.encoder.BitWriter;
import dev.pleat.internal.framing.Bgzf;
import dev.pleat.internal.framing.Format;
import dev.pleat.internal.framing.FrameEncoder;
import dev.pleat.internal.framing.Settings;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.util.Objects;

/**
 * Compresses what is written to it into a sink, which it owns. It buffers, so neither side needs a
 * {@code BufferedOutputStream}. It borrows its working memory, so a new one for each small body costs little. Not
 * thread-safe, except that any thread may {@link #abort} it.
 *
 * <p>Once the sink has failed, every later call fails too and nothing more is written, so that data with a hole in it
 * never gets a valid end. If what feeds the stream fails, call {@link #abort} for the same reason.
 */
public final class DeflateOutputStream extends OutputStream {
    private final FrameEncoder encoder;
    private final OutputStream sink;
    private final boolean isBgzf;
    private final Flush plainFlush;
    private final StreamState state = new StreamState();
    private final byte[] oneByte = new byte[1];

    /** The last flush, if nothing has been written since. The start of the data is as good as a full one. */
    private Flush flushed = Flush.FULL;

    private long written;

    DeflateOutputStream(Settings settings, OutputStream sink) {
        this.encoder = Coders.encoder(settings, true);
        this.sink = sink;
        isBgzf = settings.format == Format.BGZF;
        plainFlush = settings.syncFlush ? Flush.SYNC : Flush.NONE;
    }

    @Override
    public void write(int b) throws IOException {
        oneByte[0] = (byte) b;
        write(oneByte, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        Objects.checkFromIndexSize(offset, length, bytes.length);
        if (flushed == Flush.FINISH) {
            state.requireUsable();
            throw new IOException("the compressed data is finished");
        }
        enter();
        try {
            for (int done = 0; done < length; ) {
                flushed = Flush.NONE;
                encoder.start();
                done += encoder.write(bytes, offset + done, length - done);
                drain();
            }
        } catch (IOException | RuntimeException | Error e) {
            fail(e);
            throw e;
        } finally {
            exit();
        }
    }

    /**
     * Makes a sync flush and flushes the sink: a reader then gets all bytes written so far without waiting for more.
     * It costs some compression. With nothing new, it adds no bytes to the data. If {@link Deflate#syncFlush} is off, it
     * only flushes the sink. Once the stream is closed it does nothing, since wrappers call it as they close.
     */
    @Override
    public void flush() throws IOException {
        if (!state.isClosed()) {
            flush(plainFlush);
        }
    }

    /**
     * Makes a sync flush whatever {@link Deflate#syncFlush} says, and no later match reaches back past this point, so
     * that a raw reader can start here.
     */
    public void fullFlush() throws IOException {
        flush(Flush.FULL);
    }

    /**
     * Gives up all memory but the window and any bytes that wait for a flush, for a connection that will be idle. The
     * next message takes longer, and the output stays the same.
     */
    public void trim() {
        if (state.tryEnter()) {
            try {
                encoder.trim();
            } finally {
                state.exit();
            }
        }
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
        enter();
        try {
            int inBlock = encoder.catchUp();
            drain();
            return Bgzf.virtualOffset(written, inBlock);
        } catch (IOException | RuntimeException | Error e) {
            fail(e);
            throw e;
        } finally {
            exit();
        }
    }

    /** Ends the compressed data and flushes the sink, but leaves it open. Calling it again adds nothing. */
    public void finish() throws IOException {
        flush(Flush.FINISH);
    }

    /**
     * Finishes the data and closes the sink. After a failure it still closes the sink, and throws, since the data is not
     * whole. Calling it again, or after {@link #abort}, does nothing.
     */
    @Override
    public void close() throws IOException {
        if (state.isClosed()) {
            return;
        }
        try (sink) {
            try {
                if (state.hasFailed() || flushed != Flush.FINISH) {
                    finish();
                }
            } finally {
                state.close();
            }
        }
    }

    /**
     * Closes the sink and writes no valid end, so that readers see the data as cut short. Bytes that were not flushed may
     * be dropped. Data that is already finished stays whole. BGZF that is aborted during another thread's write lacks
     * only its end-of-file block. Once the stream is closed, this does nothing.
     *
     * <pre>{@code
     * try (DeflateOutputStream out = gzip.newOutputStream(sink)) {
     *     try {
     *         produce(out);
     *     } catch (Throwable failure) {
     *         out.abort();
     *         throw failure;
     *     }
     * }
     * }</pre>
     */
    public void abort() throws IOException {
        if (state.isClosed()) {
            return;
        }
        state.close();
        try (sink) {
            if (state.tryEnter()) {
                try {
                    encoder.reset();
                    if (isBgzf && flushed != Flush.FINISH && !state.hasFailed()) {
                        // Whole blocks are valid gzip by themselves.
                        sink.write(Bgzf.cutBlock());
                    }
                } finally {
                    state.exit();
                }
            }
        }
    }

    private void flush(Flush kind) throws IOException {
        enter();
        try {
            encoder.start();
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
        } finally {
            exit();
        }
    }

    private void enter() throws IOException {
        try {
            state.enter();
        } catch (IOException e) {
            if (!state.hasFailed()) {
                // The bytes of a call that is refused would leave a hole.
                state.fail(e);
            }
            throw e;
        }
    }

    private void exit() {
        encoder.output().releaseIfEmpty();
        state.exit();
    }

    private void fail(Throwable thrown) throws InterruptedIOException {
        // A sink that failed, as by a time-out, may not be done with the array that it was given.
        encoder.output().abandon();
        encoder.reset();
        state.fail(thrown);
    }

    private void drain() throws IOException {
        BitWriter out = encoder.output();
        if (out.available() > 0) {
            state.requireUsable();
            sink.write(out.bytes(), out.start(), out.available());
            written += out.available();
            out.skip(out.available());
        }
    }
}
