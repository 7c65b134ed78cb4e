package dev.pleat.internal.strings;

import static dev.pleat.internal.strings.SuccessorCodes.END;
import static dev.pleat.internal.strings.SuccessorCodes.MAX_LENGTH;
import static dev.pleat.internal.strings.SuccessorCodes.SYMBOLS;

import dev.pleat.internal.Words;
import java.util.Arrays;

/**
 * Writes and reads with {@link SuccessorCodes}, top bit first.
 *
 * <p>Think of a code as followed by zeros without end. The end symbol's codeword is all zeros, so it is never written,
 * nor is any last byte that is zero. Two values first differ at a symbol in the same context, where the lower symbol
 * has the lower codeword: that is why the codes sort as the values do.
 */
final class SuccessorCoder implements Coder {
    private static final int LOOKUP_BITS = 8;

    /*
     * An entry of either table:
     *   bits 14..31  for writing, where the codeword's stretch starts; for reading, the next context's lookup row
     *   bits  5..13  the symbol
     *   bits  0..4   the codeword's length
     */
    private static final int SYMBOL_SHIFT = 5;
    private static final int TOP_SHIFT = 14;
    private static final int LENGTH_MASK = 31;
    private static final int SYMBOL_MASK = 511;

    private final int[] codeOfContext;

    /** For each code, an entry for each symbol. */
    private final int[] codewords;

    /** For each code, the entry of the first codeword that agrees with each value of the next bits. */
    private final int[] lookup;

    SuccessorCoder(SuccessorCodes codes) {
        codeOfContext = codes.codeOfContext;
        codewords = new int[codes.lengths.size() * SYMBOLS];
        lookup = new int[codes.lengths.size() << LOOKUP_BITS];
        for (int code = 0; code < codes.lengths.size(); code++) {
            int start = 0;
            for (int symbol = 0; symbol < SYMBOLS; symbol++) {
                int length = codes.lengths.get(code)[symbol];
                int end = start + SuccessorCodes.stretch(length);
                codewords[code * SYMBOLS + symbol] = start << TOP_SHIFT | symbol << SYMBOL_SHIFT | length;
                int row = code << LOOKUP_BITS;
                Arrays.fill(lookup, row + firstSlotFrom(start), row + firstSlotFrom(end), forReading(symbol, length));
                start = end;
            }
        }
    }

    @Override
    public int encode(byte[] src, int from, int to, byte[] dst, int start, int limit) {
        long bits = 0;
        int count = 0;
        int out = start;
        int end = start;
        int context = END;
        for (int in = from; in < to; in++) {
            int symbol = (src[in] & 0xFF) + 1;
            int entry = codewords[codeOfContext[context] * SYMBOLS + symbol];
            context = symbol;
            bits |= (long) (entry >>> TOP_SHIFT) << (Long.SIZE - MAX_LENGTH - count);
            count += entry & LENGTH_MASK;
            // Only the end symbol's codeword has no 1, so the last 1 so far is in these bits.
            int needed = (Long.SIZE + 7 - Long.numberOfTrailingZeros(bits)) >>> 3;
            if (limit - out >= Long.BYTES) {
                Words.putLong(dst, out, Long.reverseBytes(bits));
            } else if (!putLastBytes(bits, needed, dst, out, limit)) {
                return NO_ROOM;
            }
            end = out + needed;
            out += count >>> 3;
            bits <<= count & ~7;
            count &= 7;
        }
        return end;
    }

    @Override
    public int decode(byte[] src, int from, int to, byte[] dst, int start, int limit) {
        if (from < to && src[to - 1] == 0) {
            throw Coder.notACode(to - 1 - from);
        }
        long bits = 0;
        int count = 0;
        int in = from;
        int out = start;
        int row = codeOfContext[END] << LOOKUP_BITS;
        while (true) {
            if (count < MAX_LENGTH) {
                for (; count <= Long.SIZE - Byte.SIZE && in < to; count += Byte.SIZE) {
                    bits |= (src[in++] & 0xFFL) << (Long.SIZE - Byte.SIZE - count);
                }
            }
            int entry = lookup[row + (int) (bits >>> (Long.SIZE - LOOKUP_BITS))];
            if ((entry & LENGTH_MASK) > LOOKUP_BITS) {
                entry = searchLong(row >>> LOOKUP_BITS, entry, (int) (bits >>> (Long.SIZE - MAX_LENGTH)));
            }
            int symbol = symbol(entry);
            if (symbol == END) {
                if (bits != 0 || in < to) {
                    throw Coder.notACode(in - from - Math.max(0, count) / Byte.SIZE);
                }
                return out;
            }
            if (out == limit) {
                return NO_ROOM;
            }
            dst[out++] = (byte) (symbol - 1);
            bits <<= entry & LENGTH_MASK;
            count -= entry & LENGTH_MASK;
            row = entry >>> TOP_SHIFT;
        }
    }

    @Override
    public long maxLength(int totalLength, int count) {
        return (long) totalLength * (MAX_LENGTH / Byte.SIZE);
    }

    /** Finds the last codeword that starts at or before the next bits. They ascend, so a binary search does it. */
    private int searchLong(int code, int firstEntry, int nextBits) {
        int last = ((nextBits + 1) << TOP_SHIFT) - 1;
        int found = Arrays.binarySearch(codewords, code * SYMBOLS + symbol(firstEntry), (code + 1) * SYMBOLS, last);
        int entry = codewords[-found - 2]; // No entry is all ones below its start, so none is hit exactly.
        return forReading(symbol(entry), entry & LENGTH_MASK);
    }

    private int forReading(int symbol, int length) {
        return codeOfContext[symbol] << LOOKUP_BITS << TOP_SHIFT | symbol << SYMBOL_SHIFT | length;
    }

    private static int symbol(int entry) {
        return entry >>> SYMBOL_SHIFT & SYMBOL_MASK;
    }

    private static int firstSlotFrom(int start) {
        return -(-start >> (MAX_LENGTH - LOOKUP_BITS));
    }

    private static boolean putLastBytes(long bits, int needed, byte[] dst, int out, int limit) {
        for (int i = 0; i < limit - out; i++) {
            dst[out + i] = (byte) (bits >>> (Long.SIZE - Byte.SIZE * (i + 1)));
        }
        return needed <= limit - out;
    }
}
