package dev.pleat.internal.encoder;

import dev.pleat.internal.Log2;
import dev.pleat.internal.lz77.Histogram;
import dev.pleat.internal.lz77.Token;
import dev.pleat.internal.lz77.Tokens;

/** Cuts a parsed chunk into segments, and tries every way of joining those into blocks. */
final class BestSplits {
    private static final int SEGMENT_TOKENS = 512;
    private static final int MAX_SEGMENTS = 128;

    /** A rough price of a header: some bits for the precode, and a few for each symbol that has a codeword. */
    private static final long HEADER_BASE = 100L * Log2.ONE;

    private static final long HEADER_PER_SYMBOL = 3L * Log2.ONE;

    /** For each edge between segments: its position, and a {@link Histogram} of all tokens before it. */
    private final int[] positions = new int[MAX_SEGMENTS + 1];

    private int[] countsBefore = {};

    /** For each edge: the least bits from there on, and the edge at which that way's first block ends. */
    private final long[] bitsToEnd = new long[MAX_SEGMENTS + 1];

    private final int[] blockEnds = new int[MAX_SEGMENTS + 1];

    /** Plans the blocks for tokens that start at a position. Returns the last edge; the first is 0. */
    int plan(Tokens tokens, int from) {
        int last = cut(tokens, from);
        bitsToEnd[last] = 0;
        for (int start = last - 1; start >= 0; start--) {
            blockEnds[start] = last;
            bitsToEnd[start] = estimate(start, last);
            for (int end = start + 1; end < last; end++) {
                if (positions[end] - positions[start] >= ChunkWriter.MIN_BLOCK_LENGTH) {
                    long bits = estimate(start, end) + bitsToEnd[end];
                    if (bits < bitsToEnd[start]) {
                        bitsToEnd[start] = bits;
                        blockEnds[start] = end;
                    }
                }
            }
        }
        return last;
    }

    int blockEnd(int edge) {
        return blockEnds[edge];
    }

    int position(int edge) {
        return positions[edge];
    }

    void count(int start, int end, int[] counts) {
        for (int symbol = 0; symbol < Histogram.SIZE; symbol++) {
            counts[symbol] =
                    countsBefore[end * Histogram.SIZE + symbol] - countsBefore[start * Histogram.SIZE + symbol];
        }
    }

    private int cut(Tokens tokens, int from) {
        int segments = Math.max(1, Math.min(tokens.size() / SEGMENT_TOKENS, MAX_SEGMENTS));
        if (countsBefore.length < (segments + 1) * Histogram.SIZE) {
            countsBefore = new int[(segments + 1) * Histogram.SIZE];
        }
        positions[0] = from;
        for (int edge = 1, next = 0; edge <= segments; edge++) {
            int offset = edge * Histogram.SIZE;
            System.arraycopy(countsBefore, offset - Histogram.SIZE, countsBefore, offset, Histogram.SIZE);
            positions[edge] = positions[edge - 1];
            for (; next < tokens.size() * edge / segments; next++) {
                Token.count(tokens.items()[next], countsBefore, offset);
                positions[edge] += Token.length(tokens.items()[next]);
            }
        }
        return segments;
    }

    private long estimate(int start, int end) {
        return HEADER_BASE
                + estimate(start * Histogram.SIZE, end * Histogram.SIZE, Histogram.DISTANCES)
                + estimate(
                        start * Histogram.SIZE + Histogram.DISTANCES,
                        end * Histogram.SIZE + Histogram.DISTANCES,
                        Histogram.SIZE - Histogram.DISTANCES);
    }

    /** The entropy of one alphabet's symbols between two edges, and their share of the header. */
    private long estimate(int before, int after, int symbols) {
        long bits = 0;
        int total = 0;
        for (int symbol = 0; symbol < symbols; symbol++) {
            int count = countsBefore[after + symbol] - countsBefore[before + symbol];
            if (count > 0) {
                total += count;
                bits += HEADER_PER_SYMBOL - Log2.timesLog(count);
            }
        }
        return bits + Log2.timesLog(total);
    }
}
