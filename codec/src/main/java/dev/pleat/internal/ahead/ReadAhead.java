package dev.pleat.internal.ahead;

import dev.pleat.internal.PooledBytes;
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
 */
final class ReadAhead {
    /** After a chunk that was of no use, the pause in chunks doubles up to this power of two. */
    private static final int MAX_MISSES = 7;

    private final FrameDecoder frames;
    private final Source source;
    private final Workers workers;
    private final Sizes sizes;
    private final Supplier<Guess> newGuess;
    private final boolean isStream;
    private final Balance balance = new Balance();

    /** Those that have been handed out and are not used up, oldest first. */
    private final Deque<Chunk> chunks = new ArrayDeque<>();

    /** Those whose arrays can be used again, once the caller is past their input. */
    private final Queue<Chunk> spent = new ArrayDeque<>();

    private boolean mayRelease = true;
    private int misses;
    private long resumeOffset;

    /** About where the caller last passed the start of a dynamic block, and how many it had decoded by then. */
    private long dynamicOffset;

    private long dynamicBlocks;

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
        balance.callerIsAt(position);
        while (!chunks.isEmpty()
                && chunks.element().endOffset() <= position
                && !chunks.element().hasHistory()) {
            finishNext(false);
        }
        if (dynamicBlocks != frames.dynamicBlocks()) {
            noteDynamicBlock();
        }
        // Workers can start only at dynamic blocks. Where the caller meets none, even reading ahead is a loss.
        boolean maySplit = position >= resumeOffset && position - dynamicOffset < Guess.MAX_SEARCH;
        while (maySplit && chunks.size() < sizes.chunks() && mayRead()) {
            workers.checkInterrupt();
            readChunk();
        }
    }

    /** Notes that the caller has just decoded or skipped a dynamic block. */
    void noteDynamicBlock() {
        dynamicOffset = frames.input().offset();
        dynamicBlocks = frames.dynamicBlocks();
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
        balance.callerIsAt(frames.input().offset());
        spent.add(chunk);
        misses = wasUseful ? 0 : Math.min(misses + 1, MAX_MISSES);
        resumeOffset = misses < 2 ? 0 : chunk.endOffset() + ((long) sizes.input(1) << misses);
    }

    /** Keeps the arrays from ever being lent again. */
    void abandonArrays() {
        mayRelease = false;
    }

    void stop() {
        chunks.forEach(Chunk::drop);
        workers.stop();
        spent.addAll(chunks);
        chunks.clear();
        if (mayRelease && !source.hasThrown()) {
            spent.forEach(Chunk::release);
        }
        spent.clear();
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
        Chunk old = takeSpent();
        PooledBytes input = old == null ? new PooledBytes() : old.input;
        byte[] bytes = old == null ? input.exchange(sizes.inputRoom(), 0, 0) : input.bytes();
        long readEnd = frames.input().endOffset() + source.queuedLength();
        Chunk last = chunks.peekLast();
        int shared = 0;
        if (last != null && last.endOffset() == readEnd) {
            shared = last.length - last.stop;
            System.arraycopy(last.input.bytes(), last.stop, bytes, 0, shared);
        }
        int stop = Math.max(shared, sizes.input(ratio));
        int wanted = stop + sizes.overlap(stop);
        input.markUsed(wanted);
        int length = shared;
        while (length < wanted && mayRead()) {
            length += source.tryReadAhead(bytes, length, wanted - length);
        }
        source.queue(bytes, shared, length);
        Guess guess = old == null ? newGuess.get() : old.guess;
        Chunk chunk = new Chunk(guess, input, readEnd - shared, Math.min(stop, length), length, balance);
        if (length > stop / 4) {
            chunks.add(chunk);
            chunk.startDecoding(workers);
        } else {
            chunk.drop();
            spent.add(chunk);
        }
    }

    /** Returns a chunk whose arrays are free, if the oldest one's are. */
    private @Nullable Chunk takeSpent() {
        Chunk old = spent.peek();
        boolean isFree = old != null
                && old.isAtRest()
                && old.endOffset() <= frames.input().endOffset();
        if (isFree || spent.size() > sizes.chunks()) {
            spent.remove();
        }
        return isFree ? old : null;
    }

    private void updateRatio() {
        long input = frames.input().offset() - lastInput;
        long output = frames.outputLength() - lastOutput;
        if (input > 0 && output >= sizes.output() / 8) {
            ratio = (double) output / input;
            lastInput += input;
            lastOutput += output;
        }
    }
}
