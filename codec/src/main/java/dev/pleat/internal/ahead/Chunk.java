package dev.pleat.internal.ahead;

import dev.pleat.internal.parallel.Workers;
import java.util.Objects;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/**
 * Input that has been read ahead, and the two tasks that make a {@link Guess} of it: decoding, and once the history is
 * known, resolving. Apart from those tasks, only the caller's thread uses it.
 *
 * <pre>
 * | left to the caller | guessed | guessed only to end a block |
 * 0                    from      stop                          length
 * </pre>
 */
final class Chunk {
    final Guess guess;
    final byte[] input;

    /** Of {@code input[0]}, in the whole input. */
    final long offset;

    final int from;
    final int stop;
    int length;

    /** Taken by the worker that starts decoding, or by the caller to prevent that. */
    private final AtomicBoolean isClaimed = new AtomicBoolean();

    private final FutureTask<Boolean> decoding = new FutureTask<>(this::decode);
    private @Nullable FutureTask<Boolean> resolving;
    private byte @Nullable [] historyAfter;
    private volatile boolean isDropped;
    private boolean wasWithdrawn;

    Chunk(Guess guess, byte[] input, long offset, int from, int stop) {
        this.guess = guess;
        this.input = input;
        this.offset = offset;
        this.from = from;
        this.stop = stop;
    }

    long firstBit() {
        return (offset + from) * Byte.SIZE;
    }

    long endOffset() {
        return offset + length;
    }

    void startDecoding(Workers workers) {
        workers.start(decoding);
    }

    boolean isDecoded() {
        return decoding.isDone();
    }

    /** Waits for the guess. Returns false at once if no worker has started on it, since the caller is then faster. */
    boolean awaitDecoded(Workers workers) {
        return !withdraw() && workers.await(decoding);
    }

    boolean hasHistory() {
        return resolving != null;
    }

    /** Gives the decoded guess its history, unless that proves it wrong. Returns whether it did. */
    boolean takeHistory(byte[] history) {
        historyAfter = guess.takeHistory(history);
        resolving = historyAfter == null ? null : new FutureTask<>(guess::resolve, true);
        return resolving != null;
    }

    /** Passes the history on to a chunk that starts where this ends, and lets a worker resolve that one. */
    boolean handOn(Chunk next, Workers workers) {
        if (!next.hasHistory()
                && historyAfter != null
                && next.isDecoded()
                && workers.await(next.decoding)
                && next.guess.follows(guess)
                && next.takeHistory(historyAfter)) {
            workers.start(Objects.requireNonNull(next.resolving));
        }
        return next.hasHistory();
    }

    /** Returns when the guess holds bytes. If no worker has started on that, the caller does it. */
    void awaitResolved(Workers workers) {
        Objects.requireNonNull(resolving).run();
        workers.await(resolving);
    }

    /** Tells the tasks that their results are not wanted. */
    void drop() {
        isDropped = true;
        withdraw();
    }

    /** Whether no task uses the arrays any more, or ever will. */
    boolean isAtRest() {
        return (wasWithdrawn || decoding.isDone()) && (resolving == null || resolving.isDone());
    }

    private boolean withdraw() {
        wasWithdrawn |= isClaimed.compareAndSet(false, true);
        return wasWithdrawn;
    }

    private boolean decode() {
        if (!isClaimed.compareAndSet(false, true)) {
            return false;
        }
        guess.decode(input, offset, from, Math.min(stop, length), length, () -> isDropped);
        return true;
    }
}
