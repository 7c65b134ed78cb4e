package dev.pleat.internal.pieces;

import dev.pleat.internal.Ranges;
import dev.pleat.internal.decoder.BitReader;
import dev.pleat.internal.decoder.Decoder;
import dev.pleat.internal.decoder.Output;
import dev.pleat.internal.framing.Bgzf;
import dev.pleat.internal.framing.FrameDecoder;
import dev.pleat.internal.framing.Settings;
import dev.pleat.internal.framing.Source;
import dev.pleat.internal.framing.StreamDecoder;
import dev.pleat.internal.parallel.Pipeline;
import java.io.IOException;
import java.net.SocketTimeoutException;
import java.util.ArrayDeque;
import java.util.OptionalInt;
import java.util.Queue;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Reads whole BGZF blocks for as long as the source holds valid ones. With several threads it reads ahead, and decodes
 * them in parallel.
 *
 * <p>It reports no fault itself. At anything else, the end of the input included, it gives the rest back for another
 * decoder to go on with. So errors, padding and other members are dealt with alike however many threads there are.
 */
public final class BlockReader implements StreamDecoder {
    private final Settings settings;
    private final FrameDecoder frames;
    private final Source source;
    private final Supplier<StreamDecoder> successor;
    private final @Nullable Pipeline<BlockBatch> pipeline;
    private final Output noOutput = new Output();

    /** The first of these is being filled, and a time-out may leave it half done. */
    private final Queue<BlockBatch> spares = new ArrayDeque<>();

    private boolean isReading = true;
    private long dataAhead;

    /** The batch being delivered, how many of its blocks have been begun, and the place in its output. */
    private BlockBatch batch = new BlockBatch();

    private int begun;
    private int position;

    public BlockReader(
            Settings settings,
            boolean isInterruptible,
            FrameDecoder frames,
            Source source,
            Supplier<StreamDecoder> successor) {
        this.settings = settings;
        this.frames = frames;
        this.source = source;
        this.successor = successor;
        pipeline = settings.threads > 1 ? new Pipeline<>(settings.threads, settings.executor, isInterruptible) : null;
    }

    /** Moves on to the next block, which may be empty. */
    @Override
    public StreamDecoder decodeSome() throws IOException {
        if (begun == batch.decoded && !nextBatch()) {
            return handOver();
        }
        int end = batch.inputStarts[begun + 1];
        int length = batch.outputStarts[begun + 1] - batch.outputStarts[begun];
        // The frame decoder reads the header and the trailer, which are known to be good, and skips the data between.
        BitReader in = frames.input();
        long trailer = in.offset() + end - batch.inputStarts[begun] - Bgzf.TRAILER_BYTES;
        in.setRange(batch.input, batch.inputStarts[begun], end);
        frames.pauseAt(0);
        frames.decode(noOutput, false);
        frames.pauseAt(Decoder.NEVER);
        in.skipToByte(trailer);
        frames.skipBlocks(length, OptionalInt.of(Bgzf.checksum(batch.input, end)), true);
        frames.decode(noOutput, false);
        begun++;
        return this;
    }

    /** That of the next byte. At the end of a block, it is the start of the next. */
    public long virtualOffset() {
        if (available() == 0) {
            return Bgzf.virtualOffset(frames.bytesRead(), 0);
        }
        int size = batch.inputStarts[begun] - batch.inputStarts[begun - 1];
        return Bgzf.virtualOffset(frames.bytesRead() - size, position - batch.outputStarts[begun - 1]);
    }

    @Override
    public boolean hasEnded() {
        return false;
    }

    @Override
    public int available() {
        return batch.outputStarts[begun] - position;
    }

    @Override
    public byte[] bytes() {
        return batch.output;
    }

    @Override
    public int position() {
        return position;
    }

    @Override
    public void skip(int count) {
        position += count;
    }

    @Override
    public byte[] unusedInput() {
        return Ranges.NO_BYTES;
    }

    /** Its arrays are its own. */
    @Override
    public void abandonBytes() {}

    @Override
    public void stop() {
        if (pipeline != null) {
            pipeline.stop();
        }
    }

    /** Ends the threads, and gives all input after the last good block back to the source. */
    private StreamDecoder handOver() {
        source.queue(batch.input, batch.inputStarts[begun], batch.inputLength);
        while (pipeline != null && !pipeline.isEmpty()) {
            BlockBatch later = pipeline.take();
            source.queue(later.input, 0, later.inputLength);
        }
        if (!spares.isEmpty()) {
            source.queue(spares.element().input, 0, spares.element().inputLength);
        }
        stop();
        return successor.get();
    }

    private boolean nextBatch() throws SocketTimeoutException {
        if (batch.inputStarts[begun] < batch.inputLength || (!isReading && (pipeline == null || pipeline.isEmpty()))) {
            return false;
        }
        BlockBatch next;
        // The first batch is decoded here, so that small inputs need no thread.
        if (pipeline == null || !frames.isPastFirstHeader()) {
            next = read(pipeline == null ? 1 : BlockBatch.MAX_BLOCKS);
            next.run();
        } else {
            fill(pipeline);
            next = pipeline.take();
        }
        batch.clear();
        spares.add(batch);
        batch = next;
        begun = 0;
        position = 0;
        return batch.decoded > 0;
    }

    private void fill(Pipeline<BlockBatch> pipeline) throws SocketTimeoutException {
        try {
            while (isReading && !pipeline.isFull()) {
                pipeline.submit(read(BlockBatch.MAX_BLOCKS));
            }
        } catch (SocketTimeoutException e) {
            if (pipeline.isEmpty()) {
                throw e;
            }
        }
    }

    private BlockBatch read(int maxBlocks) throws SocketTimeoutException {
        if (spares.isEmpty()) {
            spares.add(new BlockBatch());
        }
        BlockBatch next = spares.element();
        while (isReading && next.blocks < maxBlocks) {
            isReading = next.readBlock(source, settings.maxOutput - dataAhead - next.outputStarts[next.blocks]);
        }
        dataAhead += next.outputStarts[next.blocks];
        return spares.remove();
    }
}
