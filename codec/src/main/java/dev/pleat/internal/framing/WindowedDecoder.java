package dev.pleat.internal.framing;

import static dev.pleat.internal.Alphabet.MAX_DISTANCE;

import dev.pleat.CorruptDataException;
import dev.pleat.OutputLimitException;
import dev.pleat.internal.deflate.Output;
import dev.pleat.internal.deflate.Progress;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;

/**
 * Decodes into a window of its own, for callers that take the output in pieces and so do not keep the history that
 * matches copy from. It also keeps the decoder's scratch writes out of their buffers.
 */
public final class WindowedDecoder implements Decoded {
    private static final int FIRST_SIZE = 4096;

    /** Large enough that moving the history costs little, small enough to stay in the second-level cache. */
    private static final int FULL_SIZE = 8 * MAX_DISTANCE;

    private final FrameDecoder frames;
    private final Output window = new Output();
    private int delivered;
    private @Nullable RuntimeException failure;

    public WindowedDecoder(FrameDecoder frames) {
        this.frames = frames;
    }

    public void reset() {
        frames.reset();
        window.setRange(window.bytes, 0, window.bytes.length);
        delivered = 0;
        failure = null;
    }

    /**
     * Decodes some more. Call it only when nothing is {@link #available}. A fault is kept back, so that the good bytes
     * before it can be taken, and is thrown by every later call.
     */
    public Progress decode(boolean endOfInput) {
        if (failure != null) {
            throw failure;
        }
        makeRoom();
        try {
            return frames.decode(window, endOfInput);
        } catch (CorruptDataException | OutputLimitException e) {
            failure = e;
            return Progress.NEEDS_OUTPUT;
        }
    }

    /** Starts at a block inside a gzip member, this many bits into the input's range, after the given data. */
    public void resume(int bitsToSkip, byte[] history) {
        frames.startInsideMember(bitsToSkip);
        window.setRange(Arrays.copyOf(history, FULL_SIZE), 0, FULL_SIZE);
        window.position = history.length;
        delivered = history.length;
    }

    /** A copy of the bytes that the next match can reach. */
    public byte[] history() {
        return Arrays.copyOfRange(
                window.bytes, Math.max(window.historyStart, window.position - MAX_DISTANCE), window.position);
    }

    /** What a stream throws for what {@link #decode} threw. */
    public static IOException toIoException(RuntimeException fault) {
        boolean cut = fault instanceof CorruptDataException e && e.reason() == CorruptDataException.Reason.TRUNCATED;
        IOException checked = cut ? new EOFException(fault.getMessage()) : new ZipException(fault.getMessage());
        checked.initCause(fault);
        return checked;
    }

    /** Whether the next {@link #decode} throws. */
    public boolean hasFailed() {
        return failure != null;
    }

    @Override
    public int available() {
        return window.position - delivered;
    }

    @Override
    public byte[] bytes() {
        return window.bytes;
    }

    @Override
    public int position() {
        return delivered;
    }

    @Override
    public void skip(int count) {
        delivered += count;
    }

    /** Moves as many bytes as fit, and returns their number. */
    public int drainTo(ByteBuffer dst) {
        int count = Math.min(available(), dst.remaining());
        dst.put(window.bytes, delivered, count);
        delivered += count;
        return count;
    }

    private void makeRoom() {
        if (window.position < window.end) {
            return;
        }
        if (window.end < FULL_SIZE) {
            window.end = Math.max(FIRST_SIZE, 4 * window.end);
            window.bytes = Arrays.copyOf(window.bytes, window.end);
            return;
        }
        int shift = window.position - MAX_DISTANCE;
        System.arraycopy(window.bytes, shift, window.bytes, 0, MAX_DISTANCE);
        window.historyStart = Math.max(0, window.historyStart - shift);
        window.position = MAX_DISTANCE;
        delivered = MAX_DISTANCE;
    }
}
