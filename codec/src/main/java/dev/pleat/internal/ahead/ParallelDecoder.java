package dev.pleat.internal.ahead;

import dev.pleat.internal.Ranges;
import dev.pleat.internal.decoder.Decoder;
import dev.pleat.internal.framing.FrameDecoder;
import dev.pleat.internal.framing.PlainDecoder;
import dev.pleat.internal.framing.Settings;
import dev.pleat.internal.framing.StreamDecoder;
import dev.pleat.internal.parallel.Workers;
import java.io.IOException;
import java.util.OptionalInt;

/**
 * Lets a {@link PlainDecoder} skip the blocks that workers have decoded ahead of it.
 *
 * <p>A guess is used only once that decoder stands at the very bit where the guess starts, so a false start is never used.
 * It reads every header and trailer itself, and whatever a worker could not decode. That is why the bytes and the errors
 * are exactly those of one thread.
 */
public final class ParallelDecoder implements StreamDecoder {
    private final FrameDecoder frames;
    private final PlainDecoder plain;
    private final Workers workers;
    private final ReadAhead ahead;
    private final boolean isBlockwise;

    /** How many runs of the next chunk have been taken. */
    private int runsTaken;

    /** The bytes of the last run that are not delivered yet. */
    private byte[] bytes = Ranges.NO_BYTES;

    private int position;
    private int end;

    /**
     * The caller's thread counts as one of the settings' threads.
     *
     * @param isStream whether the source may be a connection that stays open, and an interrupt can be reported
     * @param isBlockwise whether {@code plain} should pause before every block
     */
    public ParallelDecoder(Settings settings, boolean isStream, boolean isBlockwise, Sizes sizes, PlainDecoder plain) {
        this.plain = plain;
        this.isBlockwise = isBlockwise;
        frames = plain.frames();
        workers = new Workers(settings.threads - 1, settings.executor, isStream);
        ahead = new ReadAhead(
                frames,
                plain.source(),
                workers,
                sizes,
                isStream,
                () -> new Guess(frames.format(), frames.readsToEnd(), isBlockwise, sizes.outputRoom()));
    }

    @Override
    public StreamDecoder decodeSome() throws IOException {
        if (!plain.window().hasFailed() && frames.isPastFirstHeader()) {
            if (runsTaken == 0) {
                ahead.fill();
            }
            if (plain.isPaused() && takeRun()) {
                return this;
            }
        }
        Chunk next = ahead.next();
        plain.pauseFrom(isBlockwise ? 0 : next == null ? Decoder.NEVER : next.firstBit());
        plain.decodeSome();
        if (plain.hasEnded()) {
            ahead.stop();
        }
        return this;
    }

    @Override
    public boolean hasEnded() {
        return plain.hasEnded();
    }

    @Override
    public int available() {
        return position < end ? end - position : plain.available();
    }

    @Override
    public byte[] bytes() {
        return position < end ? bytes : plain.bytes();
    }

    @Override
    public int position() {
        return position < end ? position : plain.position();
    }

    @Override
    public void skip(int count) {
        if (position < end) {
            position += count;
        } else {
            plain.skip(count);
        }
    }

    @Override
    public byte[] unusedInput() {
        return plain.unusedInput();
    }

    @Override
    public void abandonBytes() {
        plain.abandonBytes();
        ahead.abandonArrays();
    }

    @Override
    public void stop() {
        bytes = Ranges.NO_BYTES;
        end = 0;
        ahead.stop();
        plain.stop();
    }

    /** Returns whether a worker has decoded the blocks that come next, and if so skips them and offers their bytes. */
    private boolean takeRun() throws IOException {
        long bit = frames.input().bitOffset();
        for (Chunk chunk = ahead.next(); chunk != null && chunk.firstBit() <= bit; chunk = ahead.next()) {
            if (chunk.withdraw()) {
                // No worker is free, and the caller is faster alone.
                finishChunk(true);
                continue;
            }
            if (chunk.firstBit() > bit) {
                return false;
            }
            chunk.awaitDecoded(workers);
            Run run = runsTaken < chunk.guess.runs.size() ? chunk.guess.runs.get(runsTaken) : null;
            if (run != null && run.startBit > bit) {
                return false;
            }
            if (run != null && run.startBit == bit && run.to - run.from <= frames.outputAllowed() && resolve(chunk)) {
                skipOver(run, chunk.guess.output());
                if (++runsTaken == chunk.guess.runs.size()) {
                    finishChunk(true);
                }
                return true;
            }
            finishChunk(false);
        }
        return false;
    }

    private boolean resolve(Chunk chunk) {
        if (runsTaken > 0) {
            return true;
        }
        if (!chunk.hasHistory() && !chunk.takeHistory(plain.window().history())) {
            return false;
        }
        ahead.handOnHistory();
        chunk.awaitResolved(workers);
        return true;
    }

    private void skipOver(Run run, byte[] output) throws IOException {
        plain.skipInputTo(run.endBit);
        frames.skipBlocks(run.to - run.from, OptionalInt.of(run.checksum), run.endsMember);
        ahead.noteDynamicBlock();
        if (!run.endsMember) {
            plain.window().remember(output, run.from, run.to);
        }
        bytes = output;
        position = run.from;
        end = run.to;
    }

    private void finishChunk(boolean wasUseful) {
        ahead.finishNext(wasUseful);
        runsTaken = 0;
    }
}
