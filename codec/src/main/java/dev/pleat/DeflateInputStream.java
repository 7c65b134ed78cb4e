package dev.pleat;

import dev.pleat.internal.deflate.Progress;
import dev.pleat.internal.framing.FrameDecoder;
import dev.pleat.internal.framing.Settings;
import dev.pleat.internal.framing.WindowedDecoder;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Objects;
import java.util.Optional;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;

/**
 * Decompresses a source, which it owns. It buffers, so neither side needs a {@code BufferedInputStream}. It reads the
 * source only when it has nothing left to deliver, and never calls its {@code available()}. Not thread-safe.
 *
 * <p>Cut or empty input gives an {@link EOFException}, and other bad input a {@link ZipException}. Their cause is the
 * {@link CorruptDataException} or {@link OutputLimitException}. The good bytes before a fault are delivered first, and a
 * checksum follows its data: only a read that returns -1 tells that all was well. Once a call has failed, for whatever
 * cause, every later one fails too.
 */
public final class DeflateInputStream extends InputStream {
    private static final int FIRST_BUFFER_SIZE = 4096;
    private static final int FULL_BUFFER_SIZE = 64 * 1024;

    private final InputStream source;
    private final FrameDecoder frames;
    private final WindowedDecoder window;
    private byte[] buffer = new byte[FIRST_BUFFER_SIZE];
    private boolean bufferWasFilled;
    private Progress progress = Progress.NEEDS_INPUT;
    private boolean sourceEnded;
    private boolean closed;
    private @Nullable Throwable sourceFailure;

    DeflateInputStream(Settings settings, InputStream source) {
        this.source = source;
        this.frames = new FrameDecoder(settings);
        this.window = new WindowedDecoder(frames);
    }

    @Override
    public int read() throws IOException {
        if (!fill()) {
            return -1;
        }
        int value = window.bytes()[window.position()] & 0xFF;
        window.skip(1);
        return value;
    }

    /** Reads at least one byte unless the data has ended. No byte past the count that it returns is changed. */
    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
        Objects.checkFromIndexSize(offset, length, bytes.length);
        if (length == 0) {
            requireOpen();
            return 0;
        }
        if (!fill()) {
            return -1;
        }
        int count = Math.min(length, window.available());
        System.arraycopy(window.bytes(), window.position(), bytes, offset, count);
        window.skip(count);
        return count;
    }

    @Override
    public long skip(long count) throws IOException {
        requireOpen();
        long skipped = 0;
        while (skipped < count && fill()) {
            int step = (int) Math.min(count - skipped, window.available());
            window.skip(step);
            skipped += step;
        }
        return skipped;
    }

    /** Writes the rest of the data straight from the stream's window, which {@code sink} must not change. */
    @Override
    public long transferTo(OutputStream sink) throws IOException {
        Objects.requireNonNull(sink, "sink");
        long total = 0;
        while (fill()) {
            int count = window.available();
            sink.write(window.bytes(), window.position(), count);
            window.skip(count);
            total += count;
        }
        return total;
    }

    /** Returns the bytes that are decoded and waiting. Zero does not mean that the data has ended. */
    @Override
    public int available() throws IOException {
        requireOpen();
        return window.available();
    }

    /** Returns the first gzip member's header, reading the source as far as that takes; nothing for other formats. */
    public Optional<GzipHeader> header() throws IOException {
        requireOpen();
        while (!frames.isPastFirstHeader()) {
            decodeSome();
        }
        return frames.header();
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
        if (progress != Progress.DONE) {
            throw new IllegalStateException("the compressed data has not ended; read until the result is -1");
        }
        return frames.input().unusedBytes();
    }

    /** Closes the source. Calling it again does nothing. */
    @Override
    public void close() throws IOException {
        if (!closed) {
            closed = true;
            source.close();
        }
    }

    /** Returns whether there are bytes to deliver. If not, the data has ended. */
    private boolean fill() throws IOException {
        requireOpen();
        while (window.available() == 0) {
            if (progress == Progress.DONE) {
                return false;
            }
            decodeSome();
        }
        return true;
    }

    private void decodeSome() throws IOException {
        if (progress == Progress.NEEDS_INPUT) {
            readSource();
        }
        try {
            progress = window.decode(sourceEnded);
        } catch (CorruptDataException | OutputLimitException e) {
            boolean cut = e instanceof CorruptDataException c && c.reason() == CorruptDataException.Reason.TRUNCATED;
            IOException checked = cut ? new EOFException(e.getMessage()) : new ZipException(e.getMessage());
            checked.initCause(e);
            throw checked;
        }
    }

    private void readSource() throws IOException {
        if (sourceFailure != null) {
            // The source may have lost bytes in failing, and raw data has no checksum to show it.
            throw new IOException("the stream failed earlier: " + sourceFailure.getMessage(), sourceFailure);
        }
        if (bufferWasFilled && buffer.length < FULL_BUFFER_SIZE) {
            buffer = new byte[4 * buffer.length];
        }
        int count;
        try {
            count = source.read(buffer, 0, buffer.length);
        } catch (IOException | RuntimeException e) {
            sourceFailure = e;
            throw e;
        }
        sourceEnded = count < 0;
        bufferWasFilled = count == buffer.length;
        frames.input().setRange(buffer, 0, Math.max(count, 0));
    }

    private void requireOpen() throws IOException {
        if (closed) {
            throw new IOException("the stream is closed");
        }
    }
}
