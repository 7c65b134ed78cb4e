package dev.pleat.internal.encoder;

import dev.pleat.internal.Alphabet;
import dev.pleat.internal.BlockFormat;
import dev.pleat.internal.Log2;
import dev.pleat.internal.huffman.CodeBuilder;
import dev.pleat.internal.huffman.UsedSymbols;
import dev.pleat.internal.lz77.Histogram;
import java.util.Arrays;

/** A block's own codes and their header, and the block's size with those and with the fixed ones. */
final class BlockCodes {
    /** The roughest {@link #evenOut} that is tried. */
    private static final int MAX_TOLERANCE = 4;

    /** The shortest stretch of equal lengths that a header can send as a run. */
    private static final int MIN_STRETCH = 4;

    /** With more tokens, codes of its own nearly always suit a block. */
    private static final int MAX_SHORT_TOKENS = 128;

    /** Hardly any header is shorter than these two make it. */
    private static final int LEAST_HEADER_BITS = 80;

    private static final int LEAST_BITS_PER_SYMBOL = 3;

    private static final int[] EXTRA_BITS = new int[Histogram.SIZE];
    private static final int[] FIXED_BITS = new int[Histogram.SIZE];

    static {
        for (int symbol = 0; symbol < Histogram.SIZE; symbol++) {
            EXTRA_BITS[symbol] = Histogram.extraBits(symbol);
            FIXED_BITS[symbol] =
                    Histogram.codeLength(symbol, BlockFormat.FIXED_LITLEN_LENGTHS, BlockFormat.FIXED_DISTANCE_LENGTHS);
        }
    }

    final byte[] litlenLengths = new byte[Alphabet.LITLEN_SYMBOLS];
    final byte[] distanceLengths = new byte[Alphabet.DISTANCE_SYMBOLS];

    private final CodeBuilder builder = new CodeBuilder();
    private final DynamicHeaderWriter header = new DynamicHeaderWriter(builder);
    private final int[] evenCounts = new int[Histogram.SIZE];
    private int dynamicBits;
    private int fixedBits;

    /** Builds the optimal codes for a {@link Histogram}. */
    void build(int[] counts) {
        int sharedBits = BlockFormat.HEADER_BITS + total(counts, EXTRA_BITS);
        fixedBits = sharedBits + total(counts, FIXED_BITS);
        dynamicBits = sharedBits + buildCodes(counts) + header.plan(litlenLengths, distanceLengths);
    }

    /** As {@link #build}, but settles on the fixed codes at once where a block is plainly too short for its own. */
    void buildIfWorthwhile(int[] counts, int tokenCount) {
        if (tokenCount > MAX_SHORT_TOKENS) {
            build(counts);
            return;
        }
        // Own codes take at least the entropy, n log n - (c1 log c1 + c2 log c2...), and their header.
        long ownBits = LEAST_HEADER_BITS * (long) Log2.ONE;
        int codewordBits = 0;
        int extraBits = 0;
        int matches = 0;
        for (int first = 0; first < Histogram.SIZE; first += Long.SIZE) {
            for (long mask = UsedSymbols.mask(counts, first, Histogram.SIZE); mask != 0; mask &= mask - 1) {
                int symbol = first + Long.numberOfTrailingZeros(mask);
                int count = counts[symbol];
                ownBits += LEAST_BITS_PER_SYMBOL * (long) Log2.ONE - Log2.timesLog(count);
                codewordBits += count * FIXED_BITS[symbol];
                extraBits += count * EXTRA_BITS[symbol];
                matches += symbol >= Histogram.DISTANCES ? count : 0;
            }
        }
        if (ownBits + Log2.timesLog(tokenCount + 1) + Log2.timesLog(matches) < (long) codewordBits * Log2.ONE) {
            build(counts);
        } else {
            fixedBits = BlockFormat.HEADER_BITS + codewordBits + extraBits;
            dynamicBits = Integer.MAX_VALUE;
        }
    }

    /** Looks harder. Codes that are a little worse for the tokens can be much shorter to send. */
    void search(int[] counts) {
        build(counts);
        int bestTolerance = 0;
        for (int tolerance = 1; tolerance <= MAX_TOLERANCE; tolerance++) {
            int bits = bitsWithCodesFor(evenOut(counts, tolerance), counts);
            if (bits < dynamicBits) {
                dynamicBits = bits;
                bestTolerance = tolerance;
            }
        }
        dynamicBits = bitsWithCodesFor(bestTolerance == 0 ? counts : evenOut(counts, bestTolerance), counts);
        dynamicBits -= header.searchRuns();
    }

    boolean fixedIsSmaller() {
        return fixedBits <= dynamicBits;
    }

    /** The whole block, in the smaller of the two forms. */
    int bits() {
        return Math.min(fixedBits, dynamicBits);
    }

    void writeHeader(BitWriter out) {
        header.write(out);
    }

    private int buildCodes(int[] weights) {
        return builder.build(weights, 0, litlenLengths, Alphabet.MAX_CODE_LENGTH)
                + builder.build(weights, Histogram.DISTANCES, distanceLengths, Alphabet.MAX_CODE_LENGTH);
    }

    private int bitsWithCodesFor(int[] weights, int[] counts) {
        buildCodes(weights);
        int bits = BlockFormat.HEADER_BITS + header.plan(litlenLengths, distanceLengths) + total(counts, EXTRA_BITS);
        for (int symbol = 0; symbol < Histogram.SIZE; symbol++) {
            bits += counts[symbol] * Histogram.codeLength(symbol, litlenLengths, distanceLengths);
        }
        return bits;
    }

    /** Gives neighbours whose counts differ by little more than chance their mean, and so nearly the same length. */
    private int[] evenOut(int[] counts, int tolerance) {
        for (int start = 0, end; start < Histogram.SIZE; start = end) {
            int stop = start < Histogram.DISTANCES ? Histogram.DISTANCES : Histogram.SIZE;
            int sum = counts[start];
            for (end = start + 1; end < stop; end++) {
                long mean = sum / (end - start);
                long deviation = counts[end] - mean;
                boolean zerosRunOn = counts[end] == 0 && (end + 2 >= stop || counts[end + 1] + counts[end + 2] == 0);
                if (sum == 0 || zerosRunOn || deviation * deviation > (mean + 1) * tolerance * tolerance) {
                    break;
                }
                sum += counts[end];
            }
            if (end - start < MIN_STRETCH) {
                end = start + 1;
                sum = counts[start];
            }
            Arrays.fill(evenCounts, start, end, (sum + end - start - 1) / (end - start));
        }
        return evenCounts;
    }

    private static int total(int[] counts, int[] bitsOfSymbol) {
        int bits = 0;
        for (int symbol = 0; symbol < Histogram.SIZE; symbol++) {
            bits += counts[symbol] * bitsOfSymbol[symbol];
        }
        return bits;
    }
}
