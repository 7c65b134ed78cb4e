package dev.pleat;

import dev.pleat.internal.CallGuard;
import dev.pleat.internal.Ranges;
import dev.pleat.internal.encoder.BitWriter;
import dev.pleat.internal.framing.FrameEncoder;
import dev.pleat.internal.framing.Settings;
import java.nio.ByteBuffer;
import java.util.Objects;

/**
 * Compresses data that comes in pieces, for callers that cannot block. It stops and resumes at any byte of input or
 * output, and keeps no reference to the caller's buffers. Not thread-safe.
 */
public final class PushCompressor {
    private static final String NAME = "PushCompressor";

    private final FrameEncoder encoder;
    private final CallGuard guard = new CallGuard();
    private long bytesWritten;

    /** A flush that has been made and not yet reported, so that calling again to fetch it makes no second one. */
    private Flush inProgress = Flush.NONE;

    PushCompressor(Settings settings) {
        encoder = Coders.encoder(settings, false);
    }

    /**
     * Takes input from {@code src} and writes output to {@code dst}, advancing both.
     *
     * <p>The flush takes place once {@code src} is all taken. While the result is {@code NEEDS_OUTPUT}, call again with
     * the same flush. Each {@code SYNC} or {@code FULL} request writes exactly one marker, even with no new input, as
     * WebSocket's permessage-deflate needs.
     *
     * @return {@code FINISHED} only after {@link Flush#FINISH}
     * @throws IllegalStateException if there is input after the data was finished
     * @throws java.nio.ReadOnlyBufferException if {@code dst} is read-only
     */
    public PushStatus compress(ByteBuffer src, ByteBuffer dst, Flush flush) {
        Objects.requireNonNull(flush, "flush");
        Ranges.check(src, dst);
        if (inProgress == Flush.FINISH && src.hasRemaining()) {
            throw new IllegalStateException("the data is finished; call reset() to start anew");
        }
        guard.enter(NAME);
        try {
            encoder.start();
            return pump(src, dst, flush);
        } finally {
            encoder.output().releaseIfEmpty();
            guard.exit();
        }
    }

    private PushStatus pump(ByteBuffer src, ByteBuffer dst, Flush flush) {
        BitWriter out = encoder.output();
        while (true) {
            bytesWritten += out.drainTo(dst);
            if (out.available() > 0) {
                return PushStatus.NEEDS_OUTPUT;
            }
            if (inProgress == Flush.FINISH) {
                return PushStatus.FINISHED;
            }
            if (src.hasRemaining()) {
                inProgress = Flush.NONE;
                encoder.write(src);
            } else if (flush == Flush.NONE || flush == inProgress) {
                inProgress = Flush.NONE;
                return PushStatus.NEEDS_INPUT;
            } else if (flush == Flush.FINISH) {
                inProgress = flush;
                encoder.finish();
            } else {
                inProgress = flush;
                encoder.flush(flush == Flush.FULL);
            }
        }
    }

    /** Returns the uncompressed bytes taken since the last reset. */
    public long bytesRead() {
        return encoder.length();
    }

    /** Returns the compressed bytes written since the last reset. */
    public long bytesWritten() {
        return bytesWritten;
    }

    /** Drops whatever is under way and starts new data with the same settings. Until then it holds no working memory. */
    public void reset() {
        guard.enter(NAME);
        try {
            encoder.reset();
            bytesWritten = 0;
            inProgress = Flush.NONE;
        } finally {
            guard.exit();
        }
    }

    /**
     * Gives up all memory but the window and any bytes that wait, for a connection that will be idle. The next message
     * takes longer, and the output stays the same.
     */
    public void trim() {
        guard.enter(NAME);
        try {
            encoder.trim();
        } finally {
            guard.exit();
        }
    }
}
