package dev.pleat.internal.deflate;

import dev.pleat.internal.lz77.Dictionary;
import dev.pleat.internal.lz77.Window;
import java.nio.ByteBuffer;
import java.util.zip.Checksum;
import org.jspecify.annotations.Nullable;

/**
 * The encoder core: gathers input into chunks, and turns each chunk into blocks of raw DEFLATE data.
 *
 * <p>A chunk is compressed only at a flush, at the end, or when it is full and more input comes. None of these depends
 * on how the input was cut into writes, and so neither does the output.
 */
public final class Encoder implements DataEncoder {
    private final Window window = new Window();
    private final @Nullable ChunkWriter chunks;
    private final Dictionary dictionary;
    private final @Nullable Checksum checksum;
    private final BlockWriter blocks;
    private final BitWriter out;
    private boolean hasStarted;
    private boolean followsDictionary = true;

    /** The {@code checksum}, if there is one, is given all input by the time that it is compressed. */
    public Encoder(int level, int windowBits, Dictionary dictionary, @Nullable Checksum checksum, BitWriter out) {
        this.chunks = Levels.newWriter(level, 1 << windowBits, dictionary.length() > 0);
        this.dictionary = dictionary;
        this.checksum = checksum;
        this.blocks = new BlockWriter(out);
        this.out = out;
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
        forgetHistory();
        followsDictionary = true;
        if (checksum != null) {
            checksum.reset();
        }
    }

    /** After a reset, takes up to 32 KiB as the data that came before, in place of the dictionary. */
    public void prime(byte[] history, int length) {
        window.append(history, 0, length);
        window.advance();
        followsDictionary = false;
    }

    @Override
    public int checksum() {
        return checksum == null ? 0 : (int) checksum.getValue();
    }

    @Override
    public int write(byte[] src, int offset, int length) {
        makeRoom();
        if (chunks == null && window.end() == 0 && length > Window.CHUNK_SIZE) {
            // Storing needs no history, so a whole chunk that is not the last can pass the window by.
            sum(src, offset, offset + Window.CHUNK_SIZE);
            blocks.writeStored(src, offset, offset + Window.CHUNK_SIZE, false);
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
        if (window.start() < window.end()) {
            compressChunk(false);
        }
        blocks.writeStored(window.bytes(), 0, 0, false);
        if (forget) {
            forgetHistory();
            followsDictionary = false;
        }
    }

    @Override
    public void finish() {
        compressChunk(true);
        out.padToByteBoundary();
    }

    private void forgetHistory() {
        window.clear();
        hasStarted = false;
    }

    private void makeRoom() {
        if (window.isFull()) {
            compressChunk(false);
        }
    }

    private void sum(byte[] bytes, int from, int to) {
        if (checksum != null) {
            checksum.update(bytes, from, to - from);
        }
    }

    private void compressChunk(boolean last) {
        sum(window.bytes(), window.start(), window.end());
        if (chunks == null) {
            blocks.writeStored(window.bytes(), window.start(), window.end(), last);
            window.clear();
            return;
        }
        if (!hasStarted) {
            chunks.start(last ? window.end() : Integer.MAX_VALUE, followsDictionary ? dictionary : Dictionary.NONE);
            hasStarted = true;
        }
        window.seal();
        chunks.write(window, last, blocks);
        if (!last) {
            chunks.slide(window.advance());
        }
    }
}
