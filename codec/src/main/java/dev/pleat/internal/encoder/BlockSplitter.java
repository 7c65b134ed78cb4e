package dev.pleat.internal.encoder;

import dev.pleat.internal.Alphabet;
import dev.pleat.internal.Log2;
import dev.pleat.internal.lz77.Histogram;
import java.util.Arrays;

/**
 * Decides where blocks end. It keeps the open block's {@link Histogram}, and ends the block before a segment whose
 * symbols differ so much that codes of its own would save more than another header costs.
 */
final class BlockSplitter {
    static final int MIN_SEGMENT_TOKENS = 2048;

    /** A rough price of a header: some bits for the precode, and a few for each symbol that has a codeword. */
    private static final int HEADER_BASE_BITS = 100;

    private static final int HEADER_BITS_PER_SYMBOL = 2;

    private final int[] block = new int[Histogram.SIZE];

    void startBlock() {
        Arrays.fill(block, 0);
        block[Alphabet.END_OF_BLOCK] = 1;
    }

    void resumeBlock(int[] counts) {
        System.arraycopy(counts, 0, block, 0, Histogram.SIZE);
    }

    int[] blockCounts() {
        return block;
    }

    /** Adds the segment's counts to the block's, and clears them. */
    void moveIntoBlock(int[] segment) {
        for (int symbol = 0; symbol < Histogram.SIZE; symbol++) {
            block[symbol] += segment[symbol];
        }
        Arrays.fill(segment, 0);
    }

    boolean shouldSplitBefore(int[] segment) {
        long gain = gainOfSplit(segment, 0, Histogram.DISTANCES)
                + gainOfSplit(segment, Histogram.DISTANCES, Histogram.SIZE);
        return gain > HEADER_BASE_BITS * (long) Log2.ONE;
    }

    /** Symbols counted c1, c2... and n in all take about n log n - (c1 log c1 + c2 log c2...) bits in their own code. */
    private long gainOfSplit(int[] segment, int from, int to) {
        long gain = 0;
        int blockTotal = 0;
        int segmentTotal = 0;
        for (int symbol = from; symbol < to; symbol++) {
            blockTotal += block[symbol];
            if (segment[symbol] != 0) {
                segmentTotal += segment[symbol];
                gain -= mixingBits(block[symbol], segment[symbol]) + HEADER_BITS_PER_SYMBOL * (long) Log2.ONE;
            }
        }
        return gain + mixingBits(blockTotal, segmentTotal);
    }

    private static long mixingBits(int a, int b) {
        return Log2.timesLog(a + b) - Log2.timesLog(a) - Log2.timesLog(b);
    }
}
