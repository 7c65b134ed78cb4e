package dev.pleat.dictionaries.columns;

import dev.pleat.internal.columns.GroupWriter;
import dev.pleat.internal.columns.Symbols;
import java.util.List;

/**
 * Symbols, and a trie that finds the longest one at a place. They must include each byte of the text on its own.
 *
 * <p>The trie is a hash table. A node's slot follows from the bytes that lead to it and not from its parent's slot, so the
 * loads of one walk need not wait for each other.
 */
final class SymbolSet {
    private static final int NONE = 0xFFFF;
    private static final int ROOT = -1;
    private static final int SPREAD = 0x9E3779B1;

    /*
     * A node is never 0.
     *   bits 32..63  its key: its parent's slot above the byte that leads to it
     *   bit      16  set
     *   bits  0..15  the longest symbol on the way to it
     */
    private static final int PRESENT = 1 << Character.SIZE;

    final List<byte[]> symbols;

    private final byte[] lengths;
    private final long[] nodes;
    private final int shift;

    SymbolSet(List<byte[]> symbols) {
        this.symbols = symbols;
        lengths = new byte[symbols.size()];
        int bytes = 1;
        for (int code = 0; code < lengths.length; code++) {
            lengths[code] = (byte) symbols.get(code).length;
            bytes += lengths[code];
        }
        nodes = new long[4 * Integer.highestOneBit(bytes)];
        shift = Integer.numberOfLeadingZeros(nodes.length - 1);
        // Shortest first, so that a new node can inherit the longest symbol on the way to it.
        for (int length = 1; length <= Symbols.MAX_LENGTH; length++) {
            insertAll(length);
        }
    }

    int width() {
        return GroupWriter.widthFor(symbols.size());
    }

    int length(int code) {
        return lengths[code];
    }

    /** The longest symbol that {@code bytes[from..to)} starts with. */
    int longest(byte[] bytes, int from, int to) {
        long[] table = nodes;
        int mask = table.length - 1;
        int code = NONE;
        int parent = ROOT;
        int hash = 0;
        for (int at = from; at < to; at++) {
            int value = bytes[at] & 0xFF;
            hash = (hash + value + 1) * SPREAD;
            int key = parent << Byte.SIZE | value;
            int slot = hash >>> shift;
            long node;
            while ((int) ((node = table[slot & mask]) >>> Integer.SIZE) != key || node == 0) {
                if (node == 0) {
                    return code;
                }
                slot++;
            }
            parent = slot & mask;
            code = (char) node;
        }
        return code;
    }

    /** The codes that a symbol's bytes would take without it. It must have two bytes or more. */
    int codesWithout(int code) {
        byte[] bytes = symbols.get(code);
        int count = 1;
        for (int at = lengths[longest(bytes, 0, bytes.length - 1)]; at < bytes.length; count++) {
            at += lengths[longest(bytes, at, bytes.length)];
        }
        return count;
    }

    byte[] write(Rows rows, GroupWriter writer) {
        char[] codes = new char[rows.size()];
        int[] starts = new int[rows.count + 1];
        for (int row = 0; row < rows.count; row++) {
            starts[row + 1] = parse(rows.bytes, rows.starts[row], rows.starts[row + 1], codes, starts[row]);
        }
        return writer.coded(Numbering.sortUsed(symbols, codes, starts[rows.count]), codes, starts);
    }

    /** Puts the codes of {@code bytes[from..to)} in {@code codes} from {@code start} on, and returns where they end. */
    int parse(byte[] bytes, int from, int to, char[] codes, int start) {
        int end = start;
        for (int at = from; at < to; ) {
            int code = longest(bytes, at, to);
            codes[end++] = (char) code;
            at += lengths[code];
        }
        return end;
    }

    private void insertAll(int length) {
        for (int code = 0; code < lengths.length; code++) {
            if (lengths[code] == length) {
                insert(symbols.get(code), code);
            }
        }
    }

    private void insert(byte[] symbol, int code) {
        int mask = nodes.length - 1;
        int parent = ROOT;
        int hash = 0;
        int longest = NONE;
        for (int at = 0; at < symbol.length; at++) {
            int value = symbol[at] & 0xFF;
            hash = (hash + value + 1) * SPREAD;
            int key = parent << Byte.SIZE | value;
            int slot = hash >>> shift;
            while (nodes[slot] != 0 && (int) (nodes[slot] >>> Integer.SIZE) != key) {
                slot = (slot + 1) & mask;
            }
            if (nodes[slot] == 0) {
                nodes[slot] = (long) key << Integer.SIZE | PRESENT | (at == symbol.length - 1 ? code : longest);
            }
            longest = (char) nodes[slot];
            parent = slot;
        }
    }
}
