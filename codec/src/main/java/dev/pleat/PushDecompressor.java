package dev.pleat;

import dev.pleat.internal.CallGuard;
import dev.pleat.internal.PooledBytes;
import dev.pleat.internal.Ranges;
import dev.pleat.internal.decoder.BitReader;
import dev.pleat.internal.decoder.Progress;
import dev.pleat.internal.framing.Format;
import dev.pleat.internal.framing.FrameDecoder;
import dev.pleat.internal.framing.Settings;
import dev.pleat.internal.framing.WindowedDecoder;
import java.nio.ByteBuffer;
import java.util.Optional;

/**
 * Decompresses data that comes in pieces, for callers that cannot block. It stops and resumes at any byte of input or
 * output, and keeps no reference to the caller's buffers. Not thread-safe.
 */
public final class PushDecompressor {
    private static final String NAME = "PushDecompressor";
    private static final int MAX_COPY_SIZE = 32 * 1024;

    private final FrameDecoder frames;
    private final WindowedDecoder window;
    private final boolean isRaw;
    private final CallGuard guard = new CallGuard();

    /** Input from buffers that show no array passes through here. */
    private final PooledBytes copy = new PooledBytes();

    private boolean ended;
    private long bytesWritten;

    PushDecompressor(Settings settings) {
        this(settings, new FrameDecoder(settings));
    }

    PushDecompressor(Settings settings, FrameDecoder frames) {
        isRaw = settings.format == Format.RAW;
        this.frames = frames;
        this.window = new WindowedDecoder(frames);
    }

    /**
     * Takes input from {@code src} and writes output to {@code dst}, advancing both. No byte of {@code dst} past its new
     * position changes.
     *
     * <p>Raw, zlib and {@link Deflate#singleMember} data end by themselves, and leave {@code src} just past their end.
     * Other gzip data ends only with the input, since another member may always follow.
     *
     * <p>The good bytes before a fault are delivered first, with {@code NEEDS_OUTPUT}. The fault is then thrown by a
     * call that writes nothing, and by every later one until {@link #reset}.
     *
     * @param endOfInput whether {@code src} holds the last of the input; if so, the result is never {@code NEEDS_INPUT}
     * @throws CorruptDataException if the input is bad, or is cut at {@code endOfInput}
     * @throws OutputLimitException if the data passes {@link Deflate#maxOutput}
     * @throws java.nio.ReadOnlyBufferException if {@code dst} is read-only
     */
    public PushStatus decompress(ByteBuffer src, ByteBuffer dst, boolean endOfInput) {
        Ranges.check(src, dst);
        guard.enter(NAME);
        try {
            PushStatus status = pump(src, dst, endOfInput);
            if (status != PushStatus.NEEDS_OUTPUT && frames.isBetweenBlocks()) {
                window.rest();
            }
            return status;
        } finally {
            copy.release();
            guard.exit();
        }
    }

    private PushStatus pump(ByteBuffer src, ByteBuffer dst, boolean endOfInput) {
        long writtenBefore = bytesWritten;
        boolean starved = false;
        while (true) {
            bytesWritten += window.drainTo(dst);
            if (window.available() > 0 || (window.hasFailed() && bytesWritten > writtenBefore)) {
                return PushStatus.NEEDS_OUTPUT;
            }
            if (ended) {
                return PushStatus.FINISHED;
            }
            if (starved) {
                return PushStatus.NEEDS_INPUT;
            }
            Progress progress = decodeSome(src, endOfInput);
            ended = progress == Progress.DONE;
            starved = progress == Progress.NEEDS_INPUT && !src.hasRemaining();
        }
    }

    /** Returns the first gzip member's header once it has been read, and nothing for the other formats. */
    public Optional<GzipHeader> header() {
        return frames.header();
    }

    /** Returns the compressed bytes used since the last reset. At the end, that is the data's length without padding. */
    public long bytesRead() {
        return frames.bytesRead();
    }

    /** Returns the decompressed bytes written since the last reset. */
    public long bytesWritten() {
        return bytesWritten;
    }

    /** Drops whatever is under way and expects new data with the same settings. Until then it holds no working memory. */
    public void reset() {
        guard.enter(NAME);
        try {
            window.reset();
            ended = false;
            bytesWritten = 0;
        } finally {
            guard.exit();
        }
    }

    /**
     * As {@link #reset}, but matches in the new data may reach back into what has been decoded. A WebSocket peer may end
     * a message with a final block and go on in this way (RFC 7692, 7.2.3.4). The counts and the limit start anew.
     *
     * @throws IllegalStateException if the format is not raw, or the data so far was bad
     */
    public void resetKeepingHistory() {
        if (!isRaw) {
            throw new IllegalStateException("only raw() data can refer back to the data before it; use reset()");
        }
        guard.enter(NAME);
        try {
            if (window.hasFailed()) {
                throw new IllegalStateException("decoding has failed, so the history is not whole; use reset()");
            }
            window.resetKeepingHistory();
            ended = false;
            bytesWritten = 0;
        } finally {
            guard.exit();
        }
    }

    /** Gives up the spare room in its window, for a connection that will be idle. */
    public void trim() {
        guard.enter(NAME);
        try {
            window.trim();
        } finally {
            guard.exit();
        }
    }

    private Progress decodeSome(ByteBuffer src, boolean endOfInput) {
        BitReader in = frames.input();
        int start = 0;
        int length = src.remaining();
        if (src.hasArray()) {
            start = src.arrayOffset() + src.position();
            in.setRange(src.array(), start, start + length);
        } else {
            length = Math.min(length, MAX_COPY_SIZE);
            byte[] bytes = copy.bytes().length < length ? copy.exchange(length, 0, 0) : copy.bytes();
            copy.markUsed(length);
            src.get(src.position(), bytes, 0, length);
            in.setRange(bytes, 0, length);
        }
        try {
            return window.decode(endOfInput && length == src.remaining());
        } finally {
            src.position(src.position() + in.position() - start);
            in.dropRange();
        }
    }
}
