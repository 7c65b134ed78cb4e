package dev.pleat;

import dev.pleat.internal.GrowingBytes;
import dev.pleat.internal.Ranges;
import dev.pleat.internal.framing.Bgzf;
import dev.pleat.internal.framing.Format;
import dev.pleat.internal.framing.FrameDecoder;
import dev.pleat.internal.framing.Settings;
import dev.pleat.internal.framing.StreamDecoder;
import dev.pleat.internal.pieces.BlockReader;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.net.SocketTimeoutException;
import java.util.Objects;
import java.util.Optional;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;

/**
 * Decompresses a source, which it owns. It buffers, so neither side needs a {@code BufferedInputStream}. It never
 * calls the source's {@code available()}, and without threads reads it only when it has nothing left to deliver. It
 * borrows its working memory, so a new one for each small body costs little. Not thread-safe, except that any thread may
 * close it.
 *
 * <p>Cut or empty input gives an {@link EOFException}, and other bad input a {@link ZipException}. Their cause is the
 * {@link CorruptDataException} or {@link OutputLimitException}. The good bytes before a fault are delivered first, and a
 * checksum follows its data: only a read that returns -1 tells that all was well. Once a call has failed, every later
 * one fails too. The exception is a {@link SocketTimeoutException} from the source: it loses no bytes, and the read may be
 * tried again. Only the calls that gather a whole amount, such as {@link #readAllBytes}, fail if they had taken a part.
 */
public final class DeflateInputStream extends InputStream {
    private final InputStream source;
    private final boolean isBgzf;
    private final boolean failsWithSink;
    private final FrameDecoder frames;
    private final StreamState state = new StreamState();
    private StreamDecoder decoder;

    /** A fault in the data, which every later read reports anew. */
    private @Nullable RuntimeException fault;

    DeflateInputStream(Settings settings, InputStream source) {
        this.source = source;
        isBgzf = settings.format == Format.BGZF;
        failsWithSink = settings.threads > 1;
        frames = new FrameDecoder(settings);
        decoder = Coders.decoder(settings, true, frames, source);
    }

    @Override
    public int read() throws IOException {
        state.enter();
        try {
            if (!fill()) {
                return -1;
            }
            int value = decoder.bytes()[decoder.position()] & 0xFF;
            decoder.skip(1);
            return value;
        } finally {
            state.exit();
        }
    }

    /** Reads at least one byte unless the data has ended. No byte past the count that it returns is changed. */
    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
        Objects.checkFromIndexSize(offset, length, bytes.length);
        state.enter();
        try {
            if (length == 0) {
                return 0;
            }
            if (!fill()) {
                return -1;
            }
            int count = Math.min(length, decoder.available());
            System.arraycopy(decoder.bytes(), decoder.position(), bytes, offset, count);
            decoder.skip(count);
            return count;
        } finally {
            state.exit();
        }
    }

    /** Reads the rest of the data. A small body costs no other array than the result. */
    @Override
    public byte[] readAllBytes() throws IOException {
        GrowingBytes all = new GrowingBytes();
        gather(() -> transferTo(all));
        return all.finish();
    }

    @Override
    public byte[] readNBytes(int length) throws IOException {
        return gather(() -> super.readNBytes(length));
    }

    @Override
    public int readNBytes(byte[] bytes, int offset, int length) throws IOException {
        return gather(() -> super.readNBytes(bytes, offset, length));
    }

    @Override
    public void skipNBytes(long count) throws IOException {
        gather(() -> {
            super.skipNBytes(count);
            return count;
        });
    }

    @Override
    public long skip(long count) throws IOException {
        long skipped = 0;
        state.enter();
        try {
            while (skipped < count && fill()) {
                int step = (int) Math.min(count - skipped, decoder.available());
                decoder.skip(step);
                skipped += step;
            }
        } catch (SocketTimeoutException e) {
            if (skipped == 0) {
                throw e;
            }
        } finally {
            state.exit();
        }
        return skipped;
    }

    /**
     * Writes the rest of the data straight from the stream's buffers, which {@code sink} must neither change nor keep. The
     * sink is called in this thread alone. With {@link Deflate#threads} above 1 its failure fails this stream too, which
     * ends the threads.
     */
    @Override
    public long transferTo(OutputStream sink) throws IOException {
        Objects.requireNonNull(sink, "sink");
        long total = 0;
        state.enter();
        try {
            while (fill()) {
                int count = decoder.available();
                writeAvailable(sink);
                total += count;
            }
            return total;
        } finally {
            state.exit();
        }
    }

    /** Returns the bytes that are decoded and waiting. Zero does not mean that the data has ended. */
    @Override
    public int available() throws IOException {
        state.requireUsable();
        return decoder.available();
    }

    /** Returns the first gzip member's header, reading the source as far as that takes; nothing for other formats. */
    public Optional<GzipHeader> header() throws IOException {
        state.enter();
        try {
            while (!frames.isPastFirstHeader()) {
                decodeSome();
            }
            return frames.header();
        } finally {
            state.exit();
        }
    }

    /**
     * Returns the BGZF virtual offset of the next byte to be read, counted from the source's first byte.
     *
     * @throws IllegalStateException if the stream is not from {@link Deflate#bgzf}, or has met a member that is no block
     */
    public long virtualOffset() {
        if (isBgzf && decoder instanceof BlockReader blocks) {
            return blocks.virtualOffset();
        }
        if (!isBgzf || !decoder.hasEnded() || decoder.available() > 0) {
            throw new IllegalStateException("only BGZF blocks that are read with bgzf() have virtual offsets");
        }
        return Bgzf.virtualOffset(bytesRead(), 0);
    }

    /**
     * Returns whether the data starts as BGZF and does not end with BGZF's empty block. Then it may have been cut between
     * two blocks, which nothing else would show.
     *
     * @throws IllegalStateException if the end of the data has not been reached
     */
    public boolean lacksEndOfFileBlock() {
        requireEnded();
        byte[] extra = frames.header().flatMap(GzipHeader::extra).orElse(Ranges.NO_BYTES);
        return Bgzf.sizeInExtraField(extra, 0, extra.length) != Bgzf.NOT_A_BLOCK && !frames.lastWasEndOfFile();
    }

    /** Returns the compressed bytes used so far. At the end, that is the data's length without padding. */
    public long bytesRead() {
        return frames.bytesRead();
    }

    /**
     * Returns the bytes that were taken from the source past the end of the data; the source goes on after them. Zero
     * padding after gzip members is not among them, so there they are empty unless trailing data was ignored.
     *
     * @throws IllegalStateException if the end of the data has not been reached
     */
    public byte[] unusedInput() {
        requireEnded();
        return decoder.unusedInput();
    }

    /** Closes the source. Calling it again does nothing. */
    @Override
    public void close() throws IOException {
        if (state.isClosed()) {
            return;
        }
        state.close();
        // A thread that is blocked in a read still needs the buffers. It stops the decoder when its read fails.
        if (state.tryEnter()) {
            try {
                decoder.stop();
            } finally {
                state.exit();
            }
        }
        source.close();
    }

    /** For a call of many reads. If it times out after some, the caller never learns of their bytes, so the stream fails. */
    private <T> T gather(Reads<T> reads) throws IOException {
        long before = frames.outputLength() - decoder.available();
        try {
            return reads.run();
        } catch (SocketTimeoutException e) {
            if (frames.outputLength() - decoder.available() > before) {
                state.fail(e);
            }
            throw e;
        }
    }

    /** Returns whether there are bytes to deliver. If not, the data has ended. */
    private boolean fill() throws IOException {
        while (decoder.available() == 0) {
            if (decoder.hasEnded()) {
                decoder.stop();
                return false;
            }
            decodeSome();
        }
        return true;
    }

    private void decodeSome() throws IOException {
        try {
            if (fault == null) {
                state.requireUsable();
                decoder = decoder.decodeSome();
                return;
            }
        } catch (CorruptDataException | OutputLimitException e) {
            fault = e;
            decoder.stop();
        } catch (SocketTimeoutException e) {
            throw e;
        } catch (IOException | RuntimeException | Error e) {
            // The source may have lost bytes in failing, and raw data has no checksum to show it.
            fail(e);
            throw e;
        }
        throw StreamDecoder.toIoException(fault);
    }

    private void writeAvailable(OutputStream sink) throws IOException {
        int count = decoder.available();
        try {
            sink.write(decoder.bytes(), decoder.position(), count);
        } catch (IOException | RuntimeException | Error e) {
            decoder.abandonBytes();
            if (failsWithSink) {
                fail(e);
            }
            throw e;
        }
        decoder.skip(count);
    }

    private void fail(Throwable thrown) throws InterruptedIOException {
        decoder.stop();
        state.fail(thrown);
    }

    private void requireEnded() {
        if (!decoder.hasEnded()) {
            throw new IllegalStateException("the compressed data has not ended; read until the result is -1");
        }
    }

    private interface Reads<T> {
        T run() throws IOException;
    }
}
