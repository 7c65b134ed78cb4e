package dev.pleat.internal.parallel;

import dev.pleat.GzipHeader;
import dev.pleat.internal.framing.Bgzf;
import dev.pleat.internal.framing.BlockDecoder;
import dev.pleat.internal.framing.Decoded;
import dev.pleat.internal.framing.FrameDecoder;
import dev.pleat.internal.framing.Settings;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Optional;
import java.util.Queue;

/**
 * Reads ahead for as long as the source holds valid BGZF blocks, and decodes them on several threads.
 *
 * <p>It reports no fault itself. At anything else, the end of the input included, it gives the rest back for the plain
 * decoder to go on with. So errors, padding and other members are dealt with alike however many threads there are.
 */
public final class BlockReader implements Decoded {
    private final Settings settings;
    private final Pushback source;
    private final Pipeline<BlockBatch> pipeline;
    private final Queue<BlockBatch> spares = new ArrayDeque<>();
    private boolean isReading = true;
    private long dataAhead;

    /** The batch being delivered, how many of its blocks have been begun, and the place in its output. */
    private BlockBatch batch = new BlockBatch();

    private int begun;
    private int position;

    /** The sums over all blocks begun. */
    private long blocks;

    private long compressedBytes;
    private long plainBytes;
    private boolean lastWasEndOfFile;
    private Optional<GzipHeader> header = Optional.empty();

    public BlockReader(Settings settings, Pushback source) {
        this.settings = settings;
        this.source = source;
        pipeline = new Pipeline<>(settings);
    }

    /** Moves on to the next block, which may be empty. If there is none, call {@link #handOver}. */
    public boolean nextBlock() throws IOException {
        if (begun == batch.decoded && !nextBatch()) {
            return false;
        }
        int size = batch.inputStarts[begun + 1] - batch.inputStarts[begun];
        int length = batch.outputStarts[begun + 1] - batch.outputStarts[begun];
        if (blocks++ == 0) {
            BlockDecoder first = new BlockDecoder();
            first.decode(batch.input, 0, size, batch.output, 0, 0);
            header = first.header();
        }
        compressedBytes += size;
        plainBytes += length;
        lastWasEndOfFile = size == Bgzf.END_OF_FILE_BYTES && length == 0;
        begun++;
        return true;
    }

    /** Ends the threads, tells the decoder what has been read, and gives all input after that back to the source. */
    public void handOver(FrameDecoder frames) {
        ByteArrayOutputStream rest = new ByteArrayOutputStream();
        rest.write(batch.input, batch.inputStarts[begun], batch.inputLength - batch.inputStarts[begun]);
        while (!pipeline.isEmpty()) {
            BlockBatch later = pipeline.take();
            rest.write(later.input, 0, later.inputLength);
        }
        stop();
        if (blocks > 0) {
            frames.startAfterMembers(blocks, compressedBytes, plainBytes, lastWasEndOfFile);
        }
        source.giveBack(rest.toByteArray());
    }

    public void stop() {
        pipeline.stop();
    }

    public Optional<GzipHeader> header() {
        return header;
    }

    public long bytesRead() {
        return compressedBytes;
    }

    /** That of the next byte. At the end of a block, it is the start of the next. */
    public long virtualOffset() {
        if (available() == 0) {
            return Bgzf.virtualOffset(compressedBytes, 0);
        }
        int size = batch.inputStarts[begun] - batch.inputStarts[begun - 1];
        return Bgzf.virtualOffset(compressedBytes - size, position - batch.outputStarts[begun - 1]);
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

    private boolean nextBatch() throws IOException {
        if (batch.inputStarts[begun] < batch.inputLength || (!isReading && pipeline.isEmpty())) {
            return false;
        }
        spares.add(batch);
        // The first batch is decoded here, so that small inputs need no thread.
        if (blocks == 0 || settings.threads <= 1) {
            batch = read(settings.threads <= 1 ? 1 : BlockBatch.MAX_BLOCKS);
            batch.run();
        } else {
            while (isReading && !pipeline.isFull()) {
                pipeline.submit(read(BlockBatch.MAX_BLOCKS));
            }
            batch = pipeline.take();
        }
        begun = 0;
        position = 0;
        return batch.decoded > 0;
    }

    private BlockBatch read(int maxBlocks) throws IOException {
        BlockBatch next = spares.isEmpty() ? new BlockBatch() : spares.remove();
        next.clear();
        while (isReading && next.blocks < maxBlocks) {
            isReading = next.readBlock(source, settings.maxOutput - dataAhead - next.outputStarts[next.blocks]);
        }
        dataAhead += next.outputStarts[next.blocks];
        return next;
    }
}
