package dev.pleat.internal.ahead;

import java.util.concurrent.atomic.AtomicLong;

/**
 * Shares the input between the caller and the workers. Decoding with a known history is faster than guessing, so the caller
 * should do all that it has time for. As a worker takes up a chunk, it leaves just so much of the start to the caller that
 * both will be done together. A caller who is busy with many workers, or with the data, is left nothing.
 */
final class Balance {
    /** The time for a byte of input, in tenths of decoding it plainly. The first has a margin, since waiting is a pure loss. */
    private static final int GUESSING = 16;

    private static final int RESOLVING = 3;
    private static final int PLAIN = 10;

    /** The bytes ahead of the caller that workers have taken up. */
    private final AtomicLong guessed = new AtomicLong();

    private volatile long callerOffset;

    void callerIsAt(long offset) {
        callerOffset = offset;
    }

    /** Returns how many bytes of a chunk at this offset of the input to leave to the caller. */
    int callersPart(long offset, int length) {
        long backlog = PLAIN * (offset - callerOffset) - (PLAIN - RESOLVING) * guessed.get();
        return (int) Math.max(0, ((long) GUESSING * length - Math.max(0, backlog)) / (GUESSING + PLAIN));
    }

    /** Notes that a worker has taken up so many bytes, or if negative, that the caller is done with them. */
    void addGuessed(int length) {
        guessed.addAndGet(length);
    }
}
