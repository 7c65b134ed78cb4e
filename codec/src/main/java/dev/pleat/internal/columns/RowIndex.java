package dev.pleat.internal.columns;

import dev.pleat.internal.stored.ContentReader;
import java.io.ByteArrayOutputStream;
import java.util.Arrays;

/**
 * Where each row's codes start. The file has only the rows' lengths, less the shortest, in fields of up to eight bits.
 * A length that does not fit has a field of ones, and the rest of it is listed in the tables.
 *
 * <p>Loading notes where each block of eight rows starts. A block's fields fit one word, so a row's start is that of its
 * block plus a sum that takes no loop. The starts of a block with a listed length are all kept instead.
 */
final class RowIndex {
    private static final int BLOCK = 8;
    private static final int MAX_WIDTH = Byte.SIZE;

    /** The bits at which a listed length is priced. It is dearer than its size, since it slows its block down. */
    private static final int LISTED_BITS = 128;

    private static final long ODD_BITS = 0xAAAA_AAAA_AAAA_AAAAL;

    /** The number of codes in all rows. */
    final int total;

    private final int shortest;
    private final int width;
    private final Packed fields;

    /** Every other field of a word, and the factor that adds those up in the last of them. */
    private final long evenFields;

    private final long adder;

    /** For each block its start, or the complement of its place in {@link #spelledOut}. */
    private final int[] blocks;

    private int[] spelledOut = {};

    RowIndex(int rows, TableReader tables, ContentReader in) {
        shortest = tables.number(ColumnFile.MAX_VALUE_BYTES, "a row's length");
        width = tables.number(MAX_WIDTH, "the width of its lengths");
        boolean lists = tables.number(1, "its lengths") == 1;
        fields = new Packed(in, rows, width);
        adder = 1 + (1L << (2 * width)) + (1L << (4 * width)) + (1L << (6 * width));
        evenFields = fields.mask * adder;
        blocks = new int[(rows + BLOCK - 1) / BLOCK];
        int[] starts = new int[BLOCK + 1];
        int spelled = 0;
        long end = 0;
        for (int block = 0; block < blocks.length; block++) {
            long word = fields.wordAtByte(block * width);
            boolean isListed = false;
            starts[0] = (int) end;
            for (int i = 0; i < Math.min(BLOCK, rows - block * BLOCK); i++, word >>>= width) {
                int field = (int) word & fields.mask;
                end += shortest + field;
                if (lists && field == fields.mask) {
                    end += tables.number(ColumnFile.MAX_VALUE_BYTES, "a row's length");
                    isListed = true;
                }
                starts[i + 1] = (int) end;
            }
            in.require(end <= ColumnFile.MAX_VALUE_BYTES, "a row's length");
            blocks[block] = isListed ? ~spelled : starts[0];
            if (isListed) {
                spell(starts, spelled);
                spelled += starts.length;
            }
        }
        total = (int) end;
    }

    /** Writes the lengths of rows that start at {@code starts[0..rows)}, and end where the next one starts. */
    static void write(int[] starts, int rows, TableWriter tables, ByteArrayOutputStream out) {
        int shortest = Integer.MAX_VALUE;
        int longest = 0;
        for (int row = 0; row < rows; row++) {
            shortest = Math.min(shortest, starts[row + 1] - starts[row]);
            longest = Math.max(longest, starts[row + 1] - starts[row]);
        }
        int width = cheapestWidth(starts, rows, shortest, longest);
        int mask = (1 << width) - 1;
        boolean lists = longest - shortest > mask;
        tables.number(shortest);
        tables.number(width);
        tables.number(lists ? 1 : 0);
        char[] fields = new char[rows];
        for (int row = 0; row < rows; row++) {
            int excess = starts[row + 1] - starts[row] - shortest;
            fields[row] = (char) Math.min(excess, mask);
            if (lists && excess >= mask) {
                tables.number(excess - mask);
            }
        }
        Packed.write(fields, rows, width, out);
    }

    /** Where fields of a byte would not do, every length is listed. DEFLATE then takes less, and such rows are long. */
    private static int cheapestWidth(int[] starts, int rows, int shortest, int longest) {
        int[] needing = new int[Integer.SIZE + 1];
        for (int row = 0; row < rows; row++) {
            needing[Packed.widthOf(starts[row + 1] - starts[row] - shortest + 1)]++;
        }
        int widest = Packed.widthOf(longest - shortest);
        int best = 0;
        long fewestBits = Long.MAX_VALUE;
        long listed = rows;
        for (int width = 0; width <= Math.min(widest, MAX_WIDTH); width++) {
            listed -= needing[width];
            long bits = (long) rows * width + (width == widest ? 0 : listed * LISTED_BITS);
            if (bits < fewestBits) {
                best = width;
                fewestBits = bits;
            }
        }
        return best == MAX_WIDTH && widest > MAX_WIDTH ? 0 : best;
    }

    static int start(long span) {
        return (int) span;
    }

    static int end(long span) {
        return (int) (span >>> Integer.SIZE);
    }

    /** The row's {@link #end} above its {@link #start}. */
    long span(int row) {
        int start = blocks[row >>> 3];
        int place = row & (BLOCK - 1);
        if (start < 0) {
            return (long) spelledOut[~start + place + 1] << Integer.SIZE | spelledOut[~start + place];
        }
        long word = fields.wordAtByte((row >>> 3) * width);
        int skipped = place * width;
        start += place * shortest + sum(word & ~(-1L << skipped));
        return (long) (start + shortest + ((int) (word >>> skipped) & fields.mask)) << Integer.SIZE | start;
    }

    /** Puts the ends of the rows from {@code from} up to {@code to} in {@code ends}, from {@code offset} on. */
    void ends(int from, int to, int[] ends, int offset) {
        int firstWhole = Math.min(to, (from + BLOCK - 1) & -BLOCK);
        int afterWhole = Math.max(firstWhole, to & -BLOCK);
        for (int row = from; row < firstWhole; row++) {
            ends[offset + row - from] = end(span(row));
        }
        endsOfBlocks(firstWhole / BLOCK, afterWhole / BLOCK, ends, offset + firstWhole - from);
        for (int row = afterWhole; row < to; row++) {
            ends[offset + row - from] = end(span(row));
        }
    }

    private void endsOfBlocks(int from, int to, int[] ends, int offset) {
        int mask = fields.mask;
        int shift = width;
        int least = shortest;
        for (int block = from, at = offset; block < to; block++, at += BLOCK) {
            int end = blocks[block];
            if (end < 0) {
                System.arraycopy(spelledOut, ~end + 1, ends, at, BLOCK);
                continue;
            }
            long word = fields.wordAtByte(block * shift);
            ends[at] = end += least + ((int) word & mask);
            ends[at + 1] = end += least + ((int) (word >>>= shift) & mask);
            ends[at + 2] = end += least + ((int) (word >>>= shift) & mask);
            ends[at + 3] = end += least + ((int) (word >>>= shift) & mask);
            ends[at + 4] = end += least + ((int) (word >>>= shift) & mask);
            ends[at + 5] = end += least + ((int) (word >>>= shift) & mask);
            ends[at + 6] = end += least + ((int) (word >>>= shift) & mask);
            ends[at + 7] = end + least + ((int) (word >>> shift) & mask);
        }
    }

    /** The row that holds this code, given a row that is not past it. */
    int rowOf(int code, int earliest) {
        int block = earliest >>> 3;
        while (block + 1 < blocks.length && startOf(block + 1) <= code) {
            block++;
        }
        int row = Math.max(earliest, block * BLOCK);
        while (end(span(row)) <= code) {
            row++;
        }
        return row;
    }

    int storedSize() {
        return fields.size();
    }

    private int startOf(int block) {
        return blocks[block] < 0 ? spelledOut[~blocks[block]] : blocks[block];
    }

    /** Adds up to seven fields. From three bits on, their sum fits two fields. */
    private int sum(long word) {
        if (width < 3) {
            return Long.bitCount(word) + (width == 2 ? Long.bitCount(word & ODD_BITS) : 0);
        }
        long pairs = (word & evenFields) + (word >>> width & evenFields);
        return (int) ((pairs * adder) >>> (6 * width)) & ~(-1 << (2 * width));
    }

    private void spell(int[] starts, int at) {
        if (at == spelledOut.length) {
            int blocksHeld = Math.min(blocks.length, 2 * at / starts.length + 1);
            spelledOut = Arrays.copyOf(spelledOut, blocksHeld * starts.length);
        }
        System.arraycopy(starts, 0, spelledOut, at, starts.length);
    }
}
