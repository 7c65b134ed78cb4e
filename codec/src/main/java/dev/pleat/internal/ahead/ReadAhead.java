package dev.pleat.internal.ahead;

import dev.pleat.internal.framing.FrameDecoder;
import dev.pleat.internal.framing.Source;
import dev.pleat.internal.parallel.Workers;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.Queue;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Reads the source ahead of the caller's decoder, and hands it to workers in {@link Chunk}s. What it reads is queued in the
 * source, so the caller can decode any of it alone.
 *
 * <p>Decoding with a known history is faster than guessing. So some input before each chunk is left to the caller: more
 * if it has had to wait for the workers, and less if they are ahead.
 */
final class ReadAhead {
    /** The caller's share is counted in parts of a chunk. */
    private static final int PARTS = 8;

    private static final int MAX_SHARE = 3 * PARTS;
    private static final int MAX_OVERLAP = 128 * 1024;

    /** After a chunk that was of no use, the pause in chunks doubles up to this power of two. */
    private static final int MAX_MISSES = 7;

    private final FrameDecoder frames;
    private final Source source;
    private final Workers workers;
    private final Sizes sizes;
    private final Supplier<Guess> newGuess;
    private final boolean isStream;

    /** Those that have been handed out and are not used up, oldest first. */
    private final Deque<Chunk> chunks = new ArrayDeque<>();

    /** Those whose arrays can be used again, once the caller is past their input. */
    private final Queue<Chunk> spent = new ArrayDeque<>();

    private int share;
    private int misses;
    private long resumeOffset;
    private long lastArrival;

    /** Where the caller was when the ratio was last worked out. */
    private long lastInput;

    private long lastOutput;
    private double ratio = 1;

    /** If {@code isStream}, the source may be a connection that stays open. */
    ReadAhead(
            FrameDecoder frames,
            Source source,
            Workers workers,
            Sizes sizes,
            boolean isStream,
            Supplier<Guess> newGuess) {
        this.frames = frames;
        this.source = source;
        this.workers = workers;
        this.sizes = sizes;
        this.isStream = isStream;
        this.newGuess = newGuess;
        share = PARTS / workers.count();
        resumeOffset = sizes.start();
    }

    /** The oldest chunk that is not used up. */
    @Nullable
    Chunk next() {
        return chunks.peek();
    }

    /** Hands out as many chunks as may be under way. */
    void fill() {
        long position = frames.input().offset();
        while (!chunks.isEmpty()
                && chunks.element().endOffset() <= position
                && !chunks.element().hasHistory()) {
            finishNext(false);
        }
        while (position >= resumeOffset && chunks.size() < sizes.chunks() && mayRead()) {
            workers.checkInterrupt();
            readChunk();
        }
    }

    /** Notes that the caller has come to the next chunk, and sets its share by how far the workers are. */
    void arrive() {
        if (chunks.element().firstBit() == lastArrival) {
            return;
        }
        lastArrival = chunks.element().firstBit();
        Iterator<Chunk> waiting = chunks.iterator();
        if (!waiting.next().isDecoded()) {
            share = Math.min(share + 1, MAX_SHARE);
        } else if (waiting.hasNext() && waiting.next().isDecoded()) {
            share = Math.max(share - 1, 0);
        }
    }

    /** Passes the history of the next chunk on through all that follow it without a gap. */
    void handOnHistory() {
        Iterator<Chunk> waiting = chunks.iterator();
        for (Chunk known = waiting.next(); waiting.hasNext(); ) {
            Chunk following = waiting.next();
            if (!known.handOn(following, workers)) {
                return;
            }
            known = following;
        }
    }

    /** Is done with the next chunk. If that was of no use, the data may be of a kind that cannot be split. */
    void finishNext(boolean wasUseful) {
        Chunk chunk = chunks.remove();
        chunk.drop();
        spent.add(chunk);
        misses = wasUseful ? 0 : Math.min(misses + 1, MAX_MISSES);
        resumeOffset = misses < 2 ? 0 : chunk.endOffset() + ((long) sizes.input(1) << misses);
    }

    void stop() {
        chunks.forEach(Chunk::drop);
        chunks.clear();
        spent.clear();
        workers.stop();
    }

    /**
     * Waiting for a sender that has paused would hold back what it has sent, perhaps for ever. Data that goes on to the end
     * of the source is waited for unless it was flushed. Other data may end at any read that is not of whole pages.
     */
    private boolean mayRead() {
        return switch (source.lastRead()) {
            case WHOLE -> true;
            case UNEVEN -> !isStream || frames.readsToEnd();
            case FLUSHED -> !isStream;
            case NOTHING -> false;
        };
    }

    private void readChunk() {
        updateRatio();
        int guessed = sizes.input(ratio);
        Chunk last = chunks.peekLast();
        long offset = frames.input().endOffset() + source.queuedLength();
        // The first chunk is far enough ahead for its worker to finish in time.
        int gap = guessed / PARTS * (last == null ? Math.max(share, PARTS) : share);
        int shared = last == null || last.endOffset() != offset ? 0 : last.length - Math.min(last.stop, last.length);
        int from = shared > 0 ? 0 : gap;
        int length = from + shared + guessed;
        int stop = share == 0 ? length - Math.min(guessed / 4, MAX_OVERLAP) : length;
        Chunk chunk = newChunk(offset - shared, from, stop, length);
        if (last != null) {
            System.arraycopy(last.input, last.length - shared, chunk.input, 0, shared);
        }
        chunk.length = shared;
        while (chunk.length < length && mayRead()) {
            chunk.length += source.tryReadAhead(chunk.input, chunk.length, length - chunk.length);
        }
        source.queue(chunk.input, shared, chunk.length);
        if (chunk.length - from > guessed / PARTS) {
            chunks.add(chunk);
            chunk.startDecoding(workers);
        } else {
            chunk.drop();
            spent.add(chunk);
        }
    }

    private Chunk newChunk(long offset, int from, int stop, int length) {
        Chunk old = spent.peek();
        boolean isFree = old != null
                && old.isAtRest()
                && old.endOffset() <= frames.input().endOffset();
        if (isFree || spent.size() > sizes.chunks()) {
            spent.remove();
        }
        if (old == null || !isFree) {
            return new Chunk(newGuess.get(), new byte[length], offset, from, stop);
        }
        byte[] input = old.input.length >= length ? old.input : new byte[length + length / 4];
        return new Chunk(old.guess, input, offset, from, stop);
    }

    private void updateRatio() {
        long input = frames.input().offset() - lastInput;
        long output = frames.outputLength() - lastOutput;
        if (input > 0 && output >= sizes.output() / PARTS) {
            ratio = (double) output / input;
            lastInput += input;
            lastOutput += output;
        }
    }
}
