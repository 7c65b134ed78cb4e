package dev.pleat.internal.strings;

import static dev.pleat.internal.strings.SuccessorCodes.END;
import static dev.pleat.internal.strings.SuccessorCodes.MAX_LENGTH;

import java.util.Arrays;

/**
 * Turns a code's next bits into the next one or two bytes. Each look-up waits for the one before it, so two bytes at
 * once take the time of one. An entry holds:
 *
 * <pre>
 * bits 23..31  the code that serves next
 * bits 15..22  the last byte
 * bits  7..14  the first byte, which is also the last unless this is a pair
 * bit       6  whether this is a pair
 * bits  0..5   the bits to consume, placed so that a shift by the whole entry consumes them
 * </pre>
 */
final class SuccessorTable {
    /** What {@link #entry} gives for the end symbol. */
    static final int NO_BYTE = 0;

    private static final int LOOKUP_BITS = 9;
    private static final int LENGTH_MASK = 63;
    private static final int PAIR_SHIFT = 6;
    private static final int FIRST_SHIFT = 7;
    private static final int LAST_SHIFT = 15;
    private static final int CODE_SHIFT = 23;

    private final SuccessorCodes codes;

    /** For each code, where each symbol's codeword starts among the numbers of 16 bits. */
    private final char[][] starts;

    /** For each code, an entry for each value of the next bits, or {@link #NO_BYTE} where they do not settle a byte. */
    private final int[] lookup;

    SuccessorTable(SuccessorCodes codes, char[][] starts) {
        this.codes = codes;
        this.starts = starts;
        lookup = new int[starts.length << LOOKUP_BITS];
        for (int slot = 0; slot < lookup.length; slot++) {
            lookup[slot] = settledBy(slot >>> LOOKUP_BITS, (long) slot << (Long.SIZE - LOOKUP_BITS));
        }
    }

    /** Returns the entry for the top of {@code bits} in a code. */
    int entry(int code, long bits) {
        int entry = lookup[code << LOOKUP_BITS | (int) (bits >>> (Long.SIZE - LOOKUP_BITS))];
        return entry != NO_BYTE ? entry : search(code, bits);
    }

    static int length(int entry) {
        return entry & LENGTH_MASK;
    }

    /** Returns 1 for a pair, and otherwise 0. */
    static int extraBytes(int entry) {
        return entry >>> PAIR_SHIFT & 1;
    }

    static byte firstByte(int entry) {
        return (byte) (entry >>> FIRST_SHIFT);
    }

    static byte lastByte(int entry) {
        return (byte) (entry >>> LAST_SHIFT);
    }

    static int nextCode(int entry) {
        return entry >>> CODE_SHIFT;
    }

    private int settledBy(int code, long bits) {
        int first = search(code, bits);
        if (first == NO_BYTE || length(first) > LOOKUP_BITS) {
            return NO_BYTE;
        }
        int second = search(nextCode(first), bits << length(first));
        int length = length(first) + length(second);
        return second == NO_BYTE || length > LOOKUP_BITS
                ? first
                : pack(nextCode(second), firstByte(first), lastByte(second), length) | 1 << PAIR_SHIFT;
    }

    /** Finds the last codeword that starts at or before the next bits. They ascend, so a binary search does it. */
    private int search(int code, long bits) {
        int found = Arrays.binarySearch(starts[code], (char) (bits >>> (Long.SIZE - MAX_LENGTH)));
        int symbol = found >= 0 ? found : -found - 2;
        byte value = (byte) (symbol - 1);
        return symbol == END
                ? NO_BYTE
                : pack(codes.codeOfContext[symbol], value, value, codes.lengths.get(code)[symbol]);
    }

    private static int pack(int nextCode, byte first, byte last, int length) {
        return nextCode << CODE_SHIFT | (last & 0xFF) << LAST_SHIFT | (first & 0xFF) << FIRST_SHIFT | length;
    }
}
