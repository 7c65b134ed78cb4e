package dev.pleat.internal.framing;

import static dev.pleat.internal.Alphabet.MAX_DISTANCE;

import dev.pleat.CorruptDataException;
import dev.pleat.OutputLimitException;
import dev.pleat.internal.PooledBytes;
import dev.pleat.internal.decoder.Output;
import dev.pleat.internal.decoder.Progress;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/**
 * Decodes into a window of its own, for callers that take the output in pieces and so do not keep the history that
 * matches copy from. It also keeps the decoder's scratch writes out of their buffers.
 *
 * <p>The window is borrowed, and is as large as the history and the input at hand call for.
 */
public final class WindowedDecoder {
    /** With less room than this, most tokens would miss the fast loop. */
    private static final int MIN_ROOM = 1024;

    private static final int USUAL_RATIO = 5;

    /** The history, and room for some messages before it has to slide. */
    private static final int RESTING_SIZE = MAX_DISTANCE * 3 / 2;

    /** Large enough that moving the history costs little, small enough to stay in the second-level cache. */
    private static final int FULL_SIZE = 8 * MAX_DISTANCE;

    private final FrameDecoder frames;
    private final PooledBytes storage = new PooledBytes();
    private final Output window = new Output();
    private int delivered;
    private @Nullable RuntimeException failure;

    public WindowedDecoder(FrameDecoder frames) {
        this.frames = frames;
    }

    public void reset() {
        frames.reset();
        release();
        failure = null;
    }

    /** Starts new raw data, whose matches may reach into what has been decoded. */
    public void resetKeepingHistory() {
        frames.reset();
        delivered = window.position;
        rest();
    }

    /**
     * Decodes some more. Call it only when nothing is {@link #available}. A fault is kept back, so that the good bytes
     * before it can be taken, and is thrown by every later call.
     */
    public Progress decode(boolean endOfInput) {
        if (failure != null) {
            throw failure;
        }
        int inputAtHand = frames.input().remaining();
        if (window.end - window.position < MIN_ROOM && (inputAtHand > 0 || frames.needsHistory())) {
            makeRoom(USUAL_RATIO * Math.min(inputAtHand, FULL_SIZE));
        }
        try {
            return frames.decode(window, endOfInput);
        } catch (CorruptDataException | OutputLimitException e) {
            failure = e;
            return Progress.NEEDS_OUTPUT;
        }
    }

    /** Adds bytes that were decoded elsewhere to the history. Call it only when nothing is {@link #available}. */
    public void remember(byte[] bytes, int from, int to) {
        int length = Math.min(to - from, MAX_DISTANCE);
        if (window.end - window.position < length) {
            makeRoom(2 * length);
        }
        System.arraycopy(bytes, to - length, window.bytes, window.position, length);
        window.position += length;
        delivered = window.position;
    }

    /** A copy of the bytes that the next match can reach, with those of the dictionary. */
    public byte[] history() {
        int own = historyLength();
        int borrowed = Math.min(window.dictionary.length(), MAX_DISTANCE - own);
        byte[] history = new byte[borrowed + own];
        window.dictionary.copy(borrowed, history, 0, borrowed);
        System.arraycopy(window.bytes, window.position - own, history, borrowed, own);
        return history;
    }

    /** Whether the next {@link #decode} throws. */
    public boolean hasFailed() {
        return failure != null;
    }

    /** The bytes decoded and not yet taken. They start at {@link #position} of {@link #bytes}. */
    public int available() {
        return window.position - delivered;
    }

    public byte[] bytes() {
        return window.bytes;
    }

    public int position() {
        return delivered;
    }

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

    /** While nothing is {@link #available}, gives back the room that long data needed, and all if no history is. */
    public void rest() {
        if (!frames.needsHistory()) {
            release();
        } else if (window.end > RESTING_SIZE) {
            int shift = leaveBehind();
            moveDown(storage.exchange(RESTING_SIZE, shift, window.position), shift);
        }
    }

    /** Gives up all but the history and the bytes that are available. */
    public void trim() {
        int shift = Math.min(leaveBehind(), delivered);
        if (window.end > window.position - shift) {
            moveDown(storage.exchangeForExactly(window.position - shift, shift, window.position), shift);
        }
    }

    /** Drops all bytes, and gives back what is borrowed. */
    public void release() {
        leaveBehind();
        window.setRange(storage.release(), 0, 0);
        delivered = 0;
        frames.releaseTables();
    }

    void abandonBytes() {
        storage.abandon();
    }

    private int historyLength() {
        return Math.min(window.position - window.historyStart, MAX_DISTANCE);
    }

    /** Before the window moves, returns how many of its first bytes are out of reach. */
    private int leaveBehind() {
        storage.markUsed(window.position + Output.MAX_SCRATCH);
        return window.position - historyLength();
    }

    private void makeRoom(int wanted) {
        int history = historyLength();
        int size = Math.min(history + Math.max(Math.max(wanted, MIN_ROOM), history / 2), FULL_SIZE);
        int shift = leaveBehind();
        if (size > window.end) {
            moveDown(storage.exchange(size, shift, window.position), shift);
        } else {
            System.arraycopy(window.bytes, shift, window.bytes, 0, history);
            moveDown(window.bytes, shift);
        }
    }

    private void moveDown(byte[] bytes, int shift) {
        window.bytes = bytes;
        window.end = bytes.length;
        window.historyStart = Math.max(0, window.historyStart - shift);
        window.position -= shift;
        delivered -= shift;
    }
}
