package dev.pleat.internal.encoder;

import dev.pleat.internal.Ranges;
import dev.pleat.internal.lz77.Histogram;
import dev.pleat.internal.lz77.Tokens;
import dev.pleat.internal.lz77.Window;

/**
 * What one chunk hands on to the next: the statistics of its last block, as a first guide to prices, and which
 * parser has suited the data.
 *
 * <p>Where data repeats so much that a chunk makes few tokens, a header for each chunk would be a large part of the
 * output. Such a block is left open, and its tokens wait here.
 */
final class LastBlock {
    private static final int MAX_OPEN_TOKENS = 8192;

    /**
     * An open block cannot be stored any more, since its bytes leave the window. It never needs to be: even in the fixed
     * codes its tokens take at most half of this length, and all that can join it grows by less than the other half.
     */
    private static final int MIN_OPEN_LENGTH = 2 * MAX_OPEN_TOKENS * Integer.BYTES;

    private static final int[] NONE = {};

    /** The winner of the last {@link Contest}, and how many chunks may pass before the next. */
    boolean prefersLongest;

    int chunksToContest;

    private int[] counts = NONE;
    private int length;
    private int[] openTokens = NONE;
    private int openCount;

    static boolean canStayOpen(int tokenCount, int length) {
        return tokenCount <= MAX_OPEN_TOKENS && length >= MIN_OPEN_LENGTH;
    }

    void clear() {
        prefersLongest = false;
        chunksToContest = 0;
        length = 0;
        openCount = 0;
    }

    /** Notes a block that has been written, unless it is too short to tell much. */
    void set(int[] blockCounts, int blockLength) {
        openCount = 0;
        if (blockLength >= ChunkWriter.MIN_BLOCK_LENGTH) {
            counts = counts.length == 0 ? new int[Histogram.SIZE] : counts;
            System.arraycopy(blockCounts, 0, counts, 0, Histogram.SIZE);
            length = blockLength;
        }
    }

    /** Keeps a block for the next chunk to go on with. */
    void setOpen(int[] blockCounts, int blockLength, Tokens tokens) {
        set(blockCounts, blockLength);
        openCount = tokens.size();
        if (openTokens.length < openCount) {
            openTokens = new int[Ranges.grownLength(openTokens.length, openCount, MAX_OPEN_TOKENS)];
        }
        System.arraycopy(tokens.items(), 0, openTokens, 0, openCount);
    }

    void trim() {
        openTokens = isOpen() ? openTokens : NONE;
    }

    /** Messages are too short for codes like a long block's. */
    boolean isGuideFor(Window window) {
        return length > 0 && !window.isMessage();
    }

    boolean isOpen() {
        return openCount > 0;
    }

    /** The block's {@link Histogram}. */
    int[] counts() {
        return counts;
    }

    int length() {
        return length;
    }

    int[] openTokens() {
        return openTokens;
    }

    int openCount() {
        return openCount;
    }
}
