package dev.pleat.internal.ahead;

import dev.pleat.internal.decoder.WideDecoder;

/**
 * How the work is cut.
 *
 * @param start the bytes of input that are decoded before any thread is used
 * @param output the bytes that a chunk should decode to. Its arrays take up to four times as much.
 * @param chunks how many chunks may be under way
 */
public record Sizes(int start, int output, int chunks) {
    private static final int START = 256 * 1024;
    private static final int MIN_OUTPUT = 256 * 1024;

    /** Long enough that finding a block takes little of the time. */
    private static final int MAX_OUTPUT = 2 << 20;

    private static final int MAX_OVERLAP = 96 * 1024;

    private static final int MIN_RATIO = 2;

    /** Caution never cuts the input shorter than this, which holds several blocks. */
    private static final int CAUTIOUS_INPUT = 2 * MAX_OVERLAP;

    /** Two chunks for each worker and one for the caller, in at most a quarter of the heap. */
    public static Sizes forThreads(int threads) {
        long outputInAll = Runtime.getRuntime().maxMemory() / 4 / 4;
        int chunks = (int) Math.max(1, Math.min(2L * threads - 1, outputInAll / MIN_OUTPUT));
        return new Sizes(START, (int) Math.max(MIN_OUTPUT, Math.min(outputInAll / chunks, MAX_OUTPUT)), chunks);
    }

    /** Room for half as many symbols again as are expected. */
    int outputRoom() {
        return Math.max(3 * output, WideDecoder.START + output);
    }

    /** What a chunk shares with the next, so that it can end the block that crosses over. */
    int overlap(int input) {
        return Math.min(input / 2, MAX_OVERLAP);
    }

    int inputRoom() {
        return input(1) + 2 * overlap(input(1));
    }

    /**
     * The input for a chunk, where each byte has lately given {@code ratio}. What does not fit a chunk's output is left to
     * the caller, while all workers wait. So the further ahead the input is, the higher a ratio is allowed for.
     */
    int input(double ratio) {
        int allowedFor = Math.max(MIN_RATIO, Math.min(2 * chunks / 3, output / CAUTIOUS_INPUT));
        return Math.max(2 + output / 256, (int) (output / Math.max(allowedFor, ratio)));
    }
}
