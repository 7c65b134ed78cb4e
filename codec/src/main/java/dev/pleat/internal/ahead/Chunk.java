package dev.pleat.internal.ahead;

import dev.pleat.internal.PooledBytes;
import dev.pleat.internal.parallel.Workers;
import java.util.Objects;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/**
 * Input that has been read ahead, and the two tasks that make a {@link Guess} of it: decoding, and once the history is
 * known, resolving. Apart from those tasks, only the caller's thread uses it.
 *
 * <pre>
 * | left to the caller | guessed | the next chunk's start, to end a block |
 * 0                    from      stop                                     length
 * </pre>
 */
final class Chunk {
    private static final int UNCLAIMED = -1;
    private static final int WITHDRAWN = -2;

    final Guess guess;
    final PooledBytes input;

    /** Of the input's first byte, in the whole input. */
    final long offset;

    final int stop;
    final int length;
    private final Balance balance;

    /** Set by the worker that starts decoding, or by the caller to prevent that. */
    private final AtomicInteger from = new AtomicInteger(UNCLAIMED);

    private final FutureTask<Boolean> decoding = new FutureTask<>(this::decode);
    private @Nullable FutureTask<Boolean> resolving;
    private byte @Nullable [] historyAfter;
    private volatile boolean isDropped;

    Chunk(Guess guess, PooledBytes input, long offset, int stop, int length, Balance balance) {
        this.guess = guess;
        this.input = input;
        this.offset = offset;
        this.stop = stop;
        this.length = length;
        this.balance = balance;
    }

    /** No guess starts before this bit. It moves on when a worker takes the chunk up. */
    long firstBit() {
        return (offset + Math.max(0, from.get())) * Byte.SIZE;
    }

    long endOffset() {
        return offset + length;
    }

    void startDecoding(Workers workers) {
        workers.start(decoding);
    }

    /** Keeps workers from starting on it. Returns false if one has. */
    boolean withdraw() {
        return from.compareAndSet(UNCLAIMED, WITHDRAWN) || from.get() == WITHDRAWN;
    }

    void awaitDecoded(Workers workers) {
        workers.await(decoding);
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
                && next.decoding.isDone()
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
        if (!isDropped && !withdraw()) {
            balance.addGuessed(from.get() - stop);
        }
        isDropped = true;
    }

    /** Whether no task uses the arrays any more, or ever will. */
    boolean isAtRest() {
        return (from.get() == WITHDRAWN || decoding.isDone()) && (resolving == null || resolving.isDone());
    }

    /** Gives the arrays back, unless a task may still use them. */
    void release() {
        if (isAtRest()) {
            guess.release();
            input.release();
        }
    }

    private boolean decode() {
        int start = balance.callersPart(offset, stop);
        if (!from.compareAndSet(UNCLAIMED, start)) {
            return false;
        }
        balance.addGuessed(stop - start);
        guess.decode(input.bytes(), offset, start, stop, length, () -> isDropped);
        return true;
    }
}
