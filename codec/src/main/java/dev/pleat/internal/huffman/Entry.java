package dev.pleat.internal.huffman;

/**
 * An entry of a decoding table: all that the decoder needs to know about the next codeword, in one int.
 *
 * <pre>
 * bit  31      literal
 * bits 16..30  value: the byte, the base of a length or distance, or where a subtable starts
 * bits 13..15  subtable, end of block, invalid
 * bits  8..11  the codeword's length; for a subtable, the bits that index it
 * bits  0..7   the codeword's length plus its extra bits
 * </pre>
 *
 * <p>Java shifts a long by the low six bits of the count, so {@code bits >>> entry} consumes a whole symbol.
 */
public final class Entry {
    private static final int LITERAL = 1 << 31;
    private static final int SUBTABLE = 1 << 15;
    public static final int END_OF_BLOCK = 1 << 14;
    public static final int INVALID = 1 << 13;
    private static final int VALUE_SHIFT = 16;
    private static final int LENGTH_SHIFT = 8;

    private Entry() {}

    public static int literal(int value) {
        return LITERAL | value << VALUE_SHIFT;
    }

    public static int range(int base, int extraBits) {
        return base << VALUE_SHIFT | extraBits;
    }

    static int subtable(int start, int indexBits) {
        return SUBTABLE | start << VALUE_SHIFT | indexBits << LENGTH_SHIFT;
    }

    /** Completes a symbol's meaning with the length of its codeword. */
    static int withCodeLength(int meaning, int length) {
        return meaning + (length << LENGTH_SHIFT | length);
    }

    public static boolean isLiteral(int entry) {
        return entry < 0;
    }

    /** Tests for all three rare kinds at once. */
    public static boolean isRare(int entry) {
        return (entry & (SUBTABLE | END_OF_BLOCK | INVALID)) != 0;
    }

    public static boolean isEndOfBlock(int entry) {
        return (entry & END_OF_BLOCK) != 0;
    }

    public static boolean isInvalid(int entry) {
        return (entry & INVALID) != 0;
    }

    public static int totalBits(int entry) {
        return entry & 0xFF;
    }

    public static byte literalByte(int entry) {
        return (byte) (entry >>> VALUE_SHIFT);
    }

    public static char literalSymbol(int entry) {
        return (char) (entry >>> VALUE_SHIFT & 0xFF);
    }

    /** Returns a range's base plus its extra bits, where {@code bits} starts with the entry's codeword. */
    public static int value(int entry, long bits) {
        // An int is shifted by the low five bits of the count, and bit 12 is clear.
        return (entry >>> VALUE_SHIFT) + (((int) bits & ~(-1 << entry)) >>> (entry >>> LENGTH_SHIFT));
    }

    /** Follows the entry into its subtable if it has one, where {@code bits} starts with the codeword. */
    public static int resolve(int[] table, int entry, long bits, int rootBits) {
        if ((entry & SUBTABLE) == 0) {
            return entry;
        }
        return table[(entry >>> VALUE_SHIFT) + ((int) bits >>> rootBits & ~(-1 << (entry >>> LENGTH_SHIFT)))];
    }
}
