package dev.pleat.internal.encoder;

import dev.pleat.internal.Pool;
import dev.pleat.internal.Pool.Loan;
import dev.pleat.internal.Ranges;
import dev.pleat.internal.RunningChecksum;
import dev.pleat.internal.encoder.ChunkWriter.Ending;
import dev.pleat.internal.lz77.Dictionary;
import dev.pleat.internal.lz77.Window;
import java.nio.ByteBuffer;

/**
 * The encoder core: gathers input into chunks, and turns each chunk into blocks of raw DEFLATE data. It holds only
 * history, and borrows a {@link ChunkWriter} for each chunk.
 *
 * <p>A chunk is compressed only at a flush, at the end, or when it is full and more input comes. None of these depends
 * on how the input was cut into writes, and so neither does the output.
 */
public final class Encoder implements DataEncoder {
    private static final Pool<ChunkWriter> ONE_PASS_WRITERS = new Pool<>(OnePassWriter::new);
    private static final Pool<ChunkWriter> OPTIMAL_WRITERS = new Pool<>(OptimalWriter::new);

    private final Levels.Level level;
    private final Dictionary dictionary;
    private final RunningChecksum checksum;
    private final BitWriter out;
    private final Window window;
    private final LastBlock lastBlock = new LastBlock();

    public Encoder(int level, int windowBits, Dictionary dictionary, RunningChecksum.Kind checksum, BitWriter out) {
        this.level = Levels.get(level);
        this.dictionary = dictionary;
        this.checksum = new RunningChecksum(checksum);
        this.out = out;
        window = new Window(1 << windowBits);
        window.clear(dictionary);
    }

    /**
     * The most bytes that data of this length becomes, without flushes.
     *
     * <p>No block is larger than it would be stored, which adds five bytes to each 65,535 or fewer. That happens at
     * most once for each {@code MIN_BLOCK_LENGTH}, once more for each whole chunk, and once for the last block. And
     * 1/4096 + 1/262144 is less than 1/4000.
     */
    public static long maxLength(long length) {
        return Math.addExact(length, 5 * (length / 4000 + 1));
    }

    @Override
    public void reset() {
        forgetHistory(dictionary);
        checksum.reset();
    }

    /** After a reset, takes up to 32 KiB as the data that came before, in place of the dictionary. */
    public void prime(byte[] history, int length) {
        forgetHistory(Dictionary.NONE);
        if (!onlyStores()) {
            window.append(history, 0, length);
            window.advance();
        }
    }

    @Override
    public int checksum() {
        return checksum.value();
    }

    @Override
    public int write(byte[] src, int offset, int length) {
        makeRoom();
        if (onlyStores() && window.end() == 0 && length > Window.CHUNK_SIZE) {
            // Storing needs no history, so a whole chunk that is not the last can pass the window by.
            checksum.update(src, offset, offset + Window.CHUNK_SIZE);
            BlockWriter.writeStored(src, offset, offset + Window.CHUNK_SIZE, false, out);
            return Window.CHUNK_SIZE;
        }
        return window.append(src, offset, length);
    }

    @Override
    public int write(ByteBuffer src) {
        makeRoom();
        return window.append(src);
    }

    /** Writes all input so far, then an empty stored block, which brings the output to a byte boundary. */
    @Override
    public void flush(boolean forget) {
        compressChunk(Ending.FLUSH);
        writeMarker();
        if (forget) {
            forgetHistory(Dictionary.NONE);
        } else {
            window.rest();
        }
    }

    /** Ends a piece of data that another encoder goes on with, as a flush would. */
    public void finishPiece() {
        compressChunk(Ending.PIECE);
        writeMarker();
        forgetHistory(Dictionary.NONE);
    }

    @Override
    public void finish() {
        if (window.start() == window.end() && !onlyStores()) {
            BlockWriter.writeEmptyLast(out);
        } else if (window.start() == window.end()) {
            BlockWriter.writeStored(Ranges.NO_BYTES, 0, 0, true, out);
        }
        compressChunk(Ending.FINISH);
        out.padToByteBoundary();
        forgetHistory(Dictionary.NONE);
    }

    @Override
    public void trim() {
        window.trim();
        lastBlock.trim();
    }

    private boolean onlyStores() {
        return level.method() == Levels.Method.STORE;
    }

    private void writeMarker() {
        BlockWriter.writeStored(Ranges.NO_BYTES, 0, 0, false, out);
    }

    private void forgetHistory(Dictionary before) {
        window.clear(before);
        lastBlock.clear();
    }

    private void makeRoom() {
        if (window.isFull()) {
            compressChunk(Ending.FULL);
        }
    }

    private void compressChunk(Ending ending) {
        if (window.start() == window.end()) {
            return;
        }
        checksum.update(window.bytes(), window.start(), window.end());
        if (onlyStores()) {
            BlockWriter.writeStored(window.bytes(), window.start(), window.end(), ending == Ending.FINISH, out);
            window.clear(Dictionary.NONE);
            return;
        }
        window.seal(ending == Ending.FLUSH);
        Loan<ChunkWriter> writer =
                (level.method() == Levels.Method.OPTIMAL ? OPTIMAL_WRITERS : ONE_PASS_WRITERS).borrow();
        writer.item().write(window, level, lastBlock, ending, out);
        // Not given back after a failure, when it may still hold on to the window.
        writer.close();
        window.advance();
    }
}
