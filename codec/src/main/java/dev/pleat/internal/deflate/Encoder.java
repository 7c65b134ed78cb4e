package dev.pleat.internal.deflate;

import dev.pleat.internal.lz77.Parser;
import dev.pleat.internal.lz77.Tokens;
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
public final class Encoder {
    /** The fewest bytes in a block that is not the last of its chunk. */
    private static final int MIN_BLOCK_LENGTH = 4096;

    /** A block ends at this many tokens at the latest. That bounds memory, and its header is by then a trifle. */
    private static final int MAX_BLOCK_TOKENS = 48 * 1024;

    private static final int MAX_TOKENS = MAX_BLOCK_TOKENS + BlockSplitter.MIN_SEGMENT_TOKENS + Parser.MAX_STEP;

    private final Window window = new Window();
    private final Tokens tokens = new Tokens();
    private final BlockSplitter splitter = new BlockSplitter();
    private final @Nullable Parser parser;
    private final @Nullable Checksum checksum;
    private final BlockWriter blocks;
    private final BitWriter out;
    private boolean hasHistory;

    /** The {@code checksum}, if there is one, is given all input by the time that it is compressed. */
    public Encoder(int level, int windowBits, @Nullable Checksum checksum, BitWriter out) {
        this.parser = Levels.newParser(level, 1 << windowBits);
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

    public void reset() {
        window.clear();
        hasHistory = false;
    }

    /** Takes some of the bytes, at least one, and returns how many. */
    public int write(byte[] src, int offset, int length) {
        makeRoom();
        return window.append(src, offset, length);
    }

    /** Takes some of the buffer's bytes, at least one, and returns how many. */
    public int write(ByteBuffer src) {
        makeRoom();
        return window.append(src);
    }

    /** Writes all input so far, then an empty stored block, which brings the output to a byte boundary. */
    public void flush(boolean forget) {
        if (window.start() < window.end()) {
            compressChunk(false);
        }
        blocks.writeStored(window.bytes(), 0, 0, false);
        if (forget) {
            reset();
        }
    }

    public void finish() {
        compressChunk(true);
        out.padToByteBoundary();
    }

    private void makeRoom() {
        if (window.isFull()) {
            compressChunk(false);
        }
    }

    private void compressChunk(boolean last) {
        if (checksum != null) {
            checksum.update(window.bytes(), window.start(), window.end() - window.start());
        }
        if (parser == null) {
            blocks.writeStored(window.bytes(), window.start(), window.end(), last);
            window.clear();
            return;
        }
        if (!hasHistory) {
            parser.start(last ? window.end() : Integer.MAX_VALUE);
            hasHistory = true;
        }
        window.seal();
        writeBlocks(parser, last);
        if (!last) {
            parser.slide(window.advance());
        }
    }

    /** Parses the chunk a segment at a time. Each segment joins the open block, or ends it and opens the next. */
    private void writeBlocks(Parser parser, boolean last) {
        tokens.clear();
        splitter.startBlock();
        int blockStart = window.start();
        int position = blockStart;
        while (position < window.end()) {
            int segmentStart = position;
            int blockTokens = tokens.size();
            position = parseSegment(parser, position);
            if (segmentStart - blockStart >= MIN_BLOCK_LENGTH
                    && (blockTokens >= MAX_BLOCK_TOKENS || splitter.shouldSplitBefore(tokens.counts()))) {
                blocks.write(
                        window.bytes(),
                        blockStart,
                        segmentStart,
                        tokens.items(),
                        blockTokens,
                        splitter.blockCounts(),
                        false);
                tokens.removeFirst(blockTokens);
                splitter.startBlock();
                blockStart = segmentStart;
            }
            splitter.moveIntoBlock(tokens.counts());
            if (position - blockStart >= MIN_BLOCK_LENGTH) {
                parser.learn(splitter.blockCounts(), position - blockStart);
            }
        }
        blocks.write(window.bytes(), blockStart, position, tokens.items(), tokens.size(), splitter.blockCounts(), last);
    }

    /** Parses until there are enough new tokens to judge their statistics by. */
    private int parseSegment(Parser parser, int start) {
        int enough = tokens.size() + BlockSplitter.MIN_SEGMENT_TOKENS;
        int position = start;
        while (position < window.end() && tokens.size() < enough) {
            int step = Math.min(Parser.MAX_STEP, window.end() - position);
            tokens.reserve(step, MAX_TOKENS);
            position = parser.parse(window, position, position + step, tokens);
        }
        return position;
    }
}
