package dev.pleat.internal.huffman;

import static dev.pleat.internal.Alphabet.MAX_CODE_LENGTH;

import java.util.Arrays;

/**
 * Collects one code's lengths and builds the table that decodes it.
 *
 * <p>The next {@code rootBits} of input index the table's root, so a shorter codeword fills every slot that starts with
 * it. Longer codewords are rare by construction. Their root slot points to a subtable, indexed by the bits that follow.
 */
public final class TableBuilder {
    private final int[] meanings;
    private final int rootBits;
    private final int[] countOfLength = new int[MAX_CODE_LENGTH + 1];

    /** A row for each length, of the symbols that have it. Adding symbols in order leaves them in canonical order. */
    private final char[] symbolsOfLength;

    /** Takes each symbol's {@link Entry}, without a codeword length. */
    public TableBuilder(int[] meanings, int rootBits) {
        this.meanings = meanings;
        this.rootBits = rootBits;
        this.symbolsOfLength = new char[(MAX_CODE_LENGTH + 1) * meanings.length];
    }

    /** The slots that a table can need. In a complete code each subtable holds two codewords or more. */
    public static int maxSize(int symbols, int rootBits) {
        return (1 << rootBits) + ((symbols / 2) << (MAX_CODE_LENGTH - rootBits));
    }

    public void clear() {
        Arrays.fill(countOfLength, 0);
    }

    /** Gives a symbol a codeword length, or 0 for none. Symbols must come in ascending order. */
    public void add(int symbol, int length) {
        symbolsOfLength[length * meanings.length + countOfLength[length]++] = (char) symbol;
    }

    /** Whether every string of bits starts with exactly one codeword. */
    public boolean isComplete() {
        return spaceUsed() == Codewords.CODE_SPACE;
    }

    /** Whether the code is one of the two incomplete ones that zlib allows: no codeword, or one of a single bit. */
    public boolean isTrivial() {
        return countOfLength[1] <= 1 && spaceUsed() == countOfLength[1] * Codewords.stretch(1);
    }

    /** Whether there are more codewords than their lengths have room for. */
    public boolean isOversubscribed() {
        return spaceUsed() > Codewords.CODE_SPACE;
    }

    private int spaceUsed() {
        int space = 0;
        for (int length = 1; length <= MAX_CODE_LENGTH; length++) {
            space += countOfLength[length] * Codewords.stretch(length);
        }
        return space;
    }

    /** Writes the table of a complete or trivial code, with its root at {@code table[root]}. */
    public void build(int[] table, int root) {
        build(table, root, rootBits);
    }

    /** The same with no more slots than the longest codeword needs, as suits a short block. Returns the index's mask. */
    public int buildSmallest(int[] table, int root) {
        int bits = Math.max(1, Math.min(maxLength(), rootBits));
        build(table, root, bits);
        return (1 << bits) - 1;
    }

    private int maxLength() {
        int length = MAX_CODE_LENGTH;
        while (length > 0 && countOfLength[length] == 0) {
            length--;
        }
        return length;
    }

    private void build(int[] table, int root, int bits) {
        // What a trivial code leaves of these two slots stays invalid; a complete code overwrites every copy.
        table[root] = Entry.withCodeLength(Entry.INVALID, 1);
        table[root + 1] = table[root];
        int start = 0;
        for (int length = 1; length <= bits; length++) {
            int row = length * meanings.length;
            for (int i = row, end = row + countOfLength[length]; i < end; i++) {
                table[root + Codewords.at(start)] = Entry.withCodeLength(meanings[symbolsOfLength[i]], length);
                start += Codewords.stretch(length);
            }
            if (length < bits) {
                // One more index bit means nothing to the codewords so far, so the new half is a copy.
                System.arraycopy(table, root, table, root + (1 << length), 1 << length);
            }
        }
        if (bits == rootBits && start < Codewords.CODE_SPACE) {
            buildSubtables(table, root, start);
        }
    }

    private void buildSubtables(int[] table, int root, int firstStart) {
        int maxLength = Math.max(maxLength(), rootBits);
        int subtableBits = maxLength - rootBits;
        int subtable = root + (1 << rootBits) - (1 << subtableBits);
        int start = firstStart;
        for (int length = rootBits + 1; length <= maxLength; length++) {
            int row = length * meanings.length;
            for (int i = row, end = row + countOfLength[length]; i < end; i++) {
                int codeword = Codewords.at(start);
                if (codeword >>> rootBits == 0) { // the first codeword under its root slot
                    subtable += 1 << subtableBits;
                    table[root + codeword] = Entry.subtable(subtable, subtableBits);
                }
                int entry = Entry.withCodeLength(meanings[symbolsOfLength[i]], length);
                for (int slot = codeword >>> rootBits; slot < 1 << subtableBits; slot += 1 << (length - rootBits)) {
                    table[subtable + slot] = entry;
                }
                start += Codewords.stretch(length);
            }
        }
    }
}
