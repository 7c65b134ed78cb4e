package dev.pleat.internal.encoder;

import static dev.pleat.internal.BlockFormat.LONG_ZERO_RUN;
import static dev.pleat.internal.BlockFormat.PRECODE_LENGTH_BITS;
import static dev.pleat.internal.BlockFormat.PRECODE_ORDER;
import static dev.pleat.internal.BlockFormat.PRECODE_SYMBOLS;
import static dev.pleat.internal.BlockFormat.REPEAT_PREVIOUS;
import static dev.pleat.internal.BlockFormat.SHORT_ZERO_RUN;

import dev.pleat.internal.BlockFormat;
import dev.pleat.internal.Words;
import dev.pleat.internal.huffman.CodeBuilder;
import dev.pleat.internal.huffman.Codewords;
import dev.pleat.internal.lz77.Histogram;
import java.util.Arrays;

/** Writes the codes that open a dynamic block: their lengths, shortened by runs and then coded with the precode. */
final class DynamicHeaderWriter {
    /** An item is a precode symbol with the value of its extra bits above it. */
    private static final int EXTRA_SHIFT = 8;

    private static final int NO_WAY = Integer.MAX_VALUE / 2;

    private final CodeBuilder builder;
    private final Codewords codewords = new Codewords();
    private final byte[] lengths = new byte[Histogram.SIZE + Long.SIZE];
    private final int[] bitsToEnd = new int[Histogram.SIZE + 1];
    private final int[] items = new int[Histogram.SIZE];
    private final int[] precodeCounts = new int[PRECODE_SYMBOLS];
    private final byte[] precodeLengths = new byte[PRECODE_SYMBOLS];
    private final int[] precodeCodewords = new int[PRECODE_SYMBOLS];
    private int itemCount;
    private int litlenCount;
    private int distanceCount;
    private int precodeCount;

    DynamicHeaderWriter(CodeBuilder builder) {
        this.builder = builder;
    }

    /** Works out the header for these codes, and returns its size in bits. */
    int plan(byte[] litlenLengths, byte[] distanceLengths) {
        litlenCount = lengthWithoutLastZeros(litlenLengths, BlockFormat.MIN_LITLEN_CODES);
        distanceCount = lengthWithoutLastZeros(distanceLengths, BlockFormat.MIN_DISTANCE_CODES);
        System.arraycopy(litlenLengths, 0, lengths, 0, litlenCount);
        System.arraycopy(distanceLengths, 0, lengths, litlenCount, distanceCount);
        findRuns(litlenCount + distanceCount);
        return planPrecode();
    }

    /**
     * Improves the header last planned, and returns the bits saved. Whether a run beats its lengths one by one depends on
     * the precode, which depends on the runs. So it takes the cheapest runs for the precode, for as long as that helps.
     */
    int searchRuns() {
        int first = planPrecode();
        int bits = first;
        for (int before = Integer.MAX_VALUE; bits < before; bits = planPrecode()) {
            before = bits;
            findCheapestRuns(litlenCount + distanceCount);
        }
        return first - bits;
    }

    private int planPrecode() {
        builder.build(precodeCounts, 0, precodeLengths, BlockFormat.MAX_PRECODE_LENGTH);
        precodeCount = PRECODE_SYMBOLS;
        while (precodeCount > BlockFormat.MIN_PRECODE_CODES && precodeLengths[PRECODE_ORDER[precodeCount - 1]] == 0) {
            precodeCount--;
        }
        int bits = BlockFormat.CODE_COUNTS_BITS + precodeCount * PRECODE_LENGTH_BITS;
        for (int symbol = 0; symbol < PRECODE_SYMBOLS; symbol++) {
            bits += precodeCounts[symbol] * (precodeLengths[symbol] + BlockFormat.precodeExtraBits(symbol));
        }
        return bits;
    }

    /** Writes the header last planned, into reserved room. */
    void write(BitWriter out) {
        out.write(litlenCount - BlockFormat.MIN_LITLEN_CODES, 5);
        out.write(distanceCount - BlockFormat.MIN_DISTANCE_CODES, 5);
        out.write(precodeCount - BlockFormat.MIN_PRECODE_CODES, 4);
        for (int i = 0; i < precodeCount; i++) {
            out.write(precodeLengths[PRECODE_ORDER[i]], PRECODE_LENGTH_BITS);
        }
        codewords.assign(precodeLengths, precodeCodewords);
        for (int i = 0; i < itemCount; i++) {
            int symbol = items[i] & 0xFF;
            int length = precodeLengths[symbol];
            int extra = items[i] >>> EXTRA_SHIFT;
            out.write(precodeCodewords[symbol] | extra << length, length + BlockFormat.precodeExtraBits(symbol));
        }
    }

    private void findRuns(int total) {
        Arrays.fill(precodeCounts, 0);
        itemCount = 0;
        int start = 0;
        // A mask of where runs end, since most of a short block's lengths are zero.
        for (int first = 0; first < total; first += Long.SIZE) {
            long ends = 0;
            for (int at = 0; at < Long.SIZE; at += Long.BYTES) {
                long changes = Words.getLong(lengths, first + at) ^ Words.getLong(lengths, first + at + 1);
                ends |= Words.nonZeroBytes(changes) << at;
            }
            if (total - first <= Long.SIZE) {
                long last = 1L << (total - 1 - first);
                ends = (ends & (last - 1)) | last;
            }
            for (; ends != 0; ends &= ends - 1) {
                int end = first + Long.numberOfTrailingZeros(ends) + 1;
                addEqualLengths(lengths[start], end - start);
                start = end;
            }
        }
    }

    private void addEqualLengths(int length, int count) {
        int left = count;
        if (left >= BlockFormat.shortestRun(SHORT_ZERO_RUN)) {
            if (length == 0) {
                left = addRuns(SHORT_ZERO_RUN, addRuns(LONG_ZERO_RUN, left));
            } else {
                addItem(length, 0);
                left = addRuns(REPEAT_PREVIOUS, left - 1);
            }
        }
        for (; left > 0; left--) {
            addItem(length, 0);
        }
    }

    /** A shortest path, over the symbols that the precode has. */
    private void findCheapestRuns(int total) {
        bitsToEnd[total] = 0;
        for (int at = total - 1, equal = 0; at >= 0; at--) {
            equal = at + 1 < total && lengths[at + 1] == lengths[at] ? equal + 1 : 1;
            bitsToEnd[at] = NO_WAY;
            consider(at, lengths[at], 1);
            for (int symbol = REPEAT_PREVIOUS; symbol <= LONG_ZERO_RUN; symbol++) {
                boolean fits = symbol == REPEAT_PREVIOUS ? at > 0 && lengths[at - 1] == lengths[at] : lengths[at] == 0;
                int longest = fits ? Math.min(equal, BlockFormat.longestRun(symbol)) : 0;
                for (int run = BlockFormat.shortestRun(symbol); run <= longest; run++) {
                    consider(at, symbol, run);
                }
            }
        }
        Arrays.fill(precodeCounts, 0);
        itemCount = 0;
        for (int at = 0; at < total; ) {
            // An item is added at or before the place that it is read from.
            int symbol = items[at] & 0xFF;
            int run = items[at] >>> EXTRA_SHIFT;
            addItem(symbol, symbol < REPEAT_PREVIOUS ? 0 : run - BlockFormat.shortestRun(symbol));
            at += run;
        }
    }

    private void consider(int at, int symbol, int run) {
        int bits = precodeLengths[symbol] + BlockFormat.precodeExtraBits(symbol) + bitsToEnd[at + run];
        if (precodeLengths[symbol] != 0 && bits < bitsToEnd[at]) {
            bitsToEnd[at] = bits;
            items[at] = run << EXTRA_SHIFT | symbol;
        }
    }

    /** Covers what it can of {@code count} equal lengths with runs of one kind, and returns how many are left. */
    private int addRuns(int symbol, int count) {
        int left = count;
        while (left >= BlockFormat.shortestRun(symbol)) {
            int run = Math.min(left, BlockFormat.longestRun(symbol));
            addItem(symbol, run - BlockFormat.shortestRun(symbol));
            left -= run;
        }
        return left;
    }

    private void addItem(int symbol, int extra) {
        items[itemCount++] = extra << EXTRA_SHIFT | symbol;
        precodeCounts[symbol]++;
    }

    private static int lengthWithoutLastZeros(byte[] codeLengths, int minimum) {
        int count = codeLengths.length;
        while (count > minimum && codeLengths[count - 1] == 0) {
            count--;
        }
        return count;
    }
}
