package dev.pleat;

import dev.pleat.internal.Ranges;
import dev.pleat.internal.deflate.Progress;
import dev.pleat.internal.framing.Bgzf;
import dev.pleat.internal.framing.Decoded;
import dev.pleat.internal.framing.Format;
import dev.pleat.internal.framing.FrameDecoder;
import dev.pleat.internal.framing.Settings;
import dev.pleat.internal.framing.WindowedDecoder;
import dev.pleat.internal.parallel.BlockReader;
import dev.pleat.internal.parallel.Interrupted;
import dev.pleat.internal.parallel.Pushback;
import dev.pleat.internal.parallel.WriteBehind;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.util.Objects;
import java.util.Optional;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;

/**
 * Decompresses a source, which it owns. It buffers, so neither side needs a {@code BufferedInputStream}. It never
 * calls the source's {@code available()}, and without threads reads it only when it has nothing left to deliver. Not
 * thread-safe.
 *
 * <p>Cut or empty input gives an {@link EOFException}, and other bad input a {@link ZipException}. Their cause is the
 * {@link CorruptDataException} or {@link OutputLimitException}. The good bytes before a fault are delivered first, and a
 * checksum follows its data: only a read that returns -1 tells that all was well. Once a call has failed, for whatever
 * cause, every later one fails too.
 */
public final class DeflateInputStream extends InputStream {
    private static final int FIRST_BUFFER_SIZE = 4096;
    private static final int FULL_BUFFER_SIZE = 64 * 1024;

    private final Settings settings;
    private final Pushback source;
    private final FrameDecoder frames;
    private final WindowedDecoder decoder;

    /** For as long as the source holds BGZF blocks, if it is worth looking for those. */
    private @Nullable BlockReader blocks;

    /** Whichever of the two is at work. */
    private Decoded window;

    private Optional<GzipHeader> firstBlockHeader = Optional.empty();
    private byte[] buffer = new byte[FIRST_BUFFER_SIZE];
    private boolean bufferWasFilled;
    private Progress progress = Progress.NEEDS_INPUT;
    private boolean sourceEnded;
    private boolean closed;
    private @Nullable Throwable failure;

    DeflateInputStream(Settings settings, InputStream source) {
        this.settings = settings;
        this.source = new Pushback(source);
        frames = new FrameDecoder(settings);
        decoder = new WindowedDecoder(frames);
        window = decoder;
        boolean mayBeBgzf = settings.format != Format.RAW && settings.format != Format.ZLIB && !settings.singleMember;
        if (mayBeBgzf && (settings.format == Format.BGZF || settings.threads > 1)) {
            blocks = new BlockReader(settings, this.source);
            window = blocks;
        }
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

    /**
     * Writes the rest of the data straight from the stream's buffers, which {@code sink} must not change. With
     * {@link Deflate#threads} above 1 the sink may be called from another thread, one call at a time, while this one
     * decodes on. The sink's failure then fails this stream too.
     */
    @Override
    public long transferTo(OutputStream sink) throws IOException {
        Objects.requireNonNull(sink, "sink");
        long total = 0;
        while (fill()) {
            int count = window.available();
            sink.write(window.bytes(), window.position(), count);
            window.skip(count);
            total += count;
            if (settings.threads > 1 && blocks == null) {
                total += transferBehind(sink);
            }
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
        while (firstBlockHeader.isEmpty() && !frames.isPastFirstHeader()) {
            decodeSome();
        }
        return firstBlockHeader.isPresent() ? firstBlockHeader : frames.header();
    }

    /**
     * Returns the BGZF virtual offset of the next byte to be read, counted from the source's first byte.
     *
     * @throws IllegalStateException if the stream is not from {@link Deflate#bgzf}, or has met a member that is no block
     */
    public long virtualOffset() {
        if (settings.format == Format.BGZF && blocks != null) {
            return blocks.virtualOffset();
        }
        if (settings.format != Format.BGZF || progress != Progress.DONE || window.available() > 0) {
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
        byte[] extra =
                firstBlockHeader.or(frames::header).flatMap(GzipHeader::extra).orElse(Ranges.NO_BYTES);
        return Bgzf.sizeInExtraField(extra, 0, extra.length) != Bgzf.NOT_A_BLOCK && !frames.lastWasEndOfFile();
    }

    /** Returns the compressed bytes used so far. At the end, that is the data's length without padding. */
    public long bytesRead() {
        return blocks == null ? frames.bytesRead() : blocks.bytesRead();
    }

    /**
     * Returns the bytes that were taken from the source past the end of the data; the source goes on after them. Zero
     * padding after gzip members is not among them, so there they are empty unless trailing data was ignored.
     *
     * @throws IllegalStateException if the end of the data has not been reached
     */
    public byte[] unusedInput() {
        requireEnded();
        ByteArrayOutputStream unused = new ByteArrayOutputStream();
        unused.writeBytes(frames.input().unusedBytes());
        unused.writeBytes(source.unread());
        return unused.toByteArray();
    }

    /** Closes the source. Calling it again does nothing. */
    @Override
    public void close() throws IOException {
        if (!closed) {
            closed = true;
            stopThreads();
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

    /** Decodes to the end, and leaves the checksums and the writing to another thread. */
    private long transferBehind(OutputStream sink) throws IOException {
        long total = 0;
        frames.leaveSumsToCaller();
        try (WriteBehind behind = new WriteBehind(settings, sink)) {
            while (progress != Progress.DONE) {
                // The good bytes before a fault are delivered first.
                if (frames.isAtChecksum() || decoder.hasFailed()) {
                    behind.await();
                }
                decodeSome();
                int count = window.available();
                if (count > 0) {
                    behind.write(window.bytes(), window.position(), count, frames.checksum());
                    window.skip(count);
                    total += count;
                }
            }
            behind.await();
        } catch (IOException | RuntimeException | Error e) {
            fail(e);
            throw e;
        }
        return total;
    }

    private void readBlock(BlockReader reader) throws IOException {
        try {
            if (!reader.nextBlock()) {
                reader.handOver(frames);
                blocks = null;
                window = decoder;
            }
            firstBlockHeader = reader.header();
        } catch (IOException | RuntimeException | Error e) {
            fail(e);
            throw e;
        }
    }

    /** Fails the stream for good. An interrupt is thrown from here, in its checked form; the caller throws the rest. */
    private void fail(Throwable thrown) throws InterruptedIOException {
        InterruptedIOException interrupt = thrown instanceof Interrupted e ? e.toIoException() : null;
        Throwable cause = interrupt == null ? thrown : interrupt;
        // A fault in the data repeats by itself, with its own type and message.
        failure = decoder.hasFailed() ? null : cause;
        window = decoder;
        decoder.skip(decoder.available());
        stopThreads();
        if (interrupt != null) {
            throw interrupt;
        }
    }

    private void stopThreads() {
        if (blocks != null) {
            blocks.stop();
        }
    }

    private void requireEnded() {
        if (progress != Progress.DONE) {
            throw new IllegalStateException("the compressed data has not ended; read until the result is -1");
        }
    }

    private void decodeSome() throws IOException {
        if (blocks != null) {
            readBlock(blocks);
            return;
        }
        if (progress == Progress.NEEDS_INPUT) {
            readSource();
        }
        try {
            progress = decoder.decode(sourceEnded);
        } catch (CorruptDataException | OutputLimitException e) {
            throw WindowedDecoder.toIoException(e);
        }
    }

    private void readSource() throws IOException {
        if (bufferWasFilled && buffer.length < FULL_BUFFER_SIZE) {
            buffer = new byte[4 * buffer.length];
        }
        int count;
        try {
            count = source.read(buffer, 0, buffer.length);
        } catch (IOException | RuntimeException e) {
            fail(e);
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
        if (failure != null) {
            // The source may have lost bytes in failing, and raw data has no checksum to show it.
            throw new IOException("the stream failed earlier: " + failure.getMessage(), failure);
        }
    }
}
