package dev.pleat.trie.packed;

import dev.pleat.internal.stored.ContentReader;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/** A complete canonical Huffman code, for more symbols than DEFLATE has. A length of 0 marks an unused symbol. */
final class PrefixCode {
    static final int MAX_LENGTH = 16;

    /** The bits that hold a codeword's length in an entry of {@link #table}. */
    static final int LENGTH_BITS = 5;

    static final int LENGTH_MASK = (1 << LENGTH_BITS) - 1;

    private static final int FIRST_BITS = 8;

    /** What a shift of a long takes from its count. */
    private static final int SHIFT_BITS = 6;

    private final byte[] lengths;

    /** Each codeword, followed by zeros up to {@link #MAX_LENGTH} bits. */
    private final int[] starts;

    private PrefixCode(byte[] lengths) {
        this.lengths = lengths;
        int[] next = new int[MAX_LENGTH + 2];
        for (byte length : lengths) {
            next[length + 1] += span(length);
        }
        for (int length = 1; length < next.length; length++) {
            next[length] += next[length - 1];
        }
        starts = new int[lengths.length];
        for (int symbol = 0; symbol < lengths.length; symbol++) {
            starts[symbol] = next[lengths[symbol]];
            next[lengths[symbol]] += span(lengths[symbol]);
        }
    }

    /** Returns a short code for the counts, of which at least two are positive. */
    static PrefixCode of(long[] counts) {
        // Raising the rarest symbols' counts flattens the tree, until it fits.
        for (long floor = 1; ; floor += (floor + 3) / 4) {
            byte[] lengths = huffmanLengths(counts, floor);
            if (longest(lengths) <= MAX_LENGTH) {
                return new PrefixCode(lengths);
            }
        }
    }

    static PrefixCode read(ContentReader in, int symbols) {
        byte[] lengths = in.bytes(symbols);
        long covered = 0;
        for (byte length : lengths) {
            in.require(length >= 0 && length <= MAX_LENGTH, "a code's lengths");
            covered += span(length);
        }
        in.require(covered == 1 << MAX_LENGTH, "a code's lengths");
        return new PrefixCode(lengths);
    }

    void writeLengths(BitSink out) {
        for (byte length : lengths) {
            out.bits(length, Byte.SIZE);
        }
    }

    int length(int symbol) {
        return lengths[symbol];
    }

    void write(int symbol, BitSink out) {
        out.bits(starts[symbol] >>> (MAX_LENGTH - lengths[symbol]), lengths[symbol]);
    }

    /**
     * Returns a table for {@link #entry}. An entry is its symbol's meaning above its codeword's length.
     *
     * <p>One flat table would scatter the frequent codewords over 256 KiB, and so miss the cache. This one starts with
     * a link for each value of the first {@link #FIRST_BITS}: where its entries start, above a shift that leaves as
     * many further bits as its longest codeword has.
     */
    int[] table(IntUnaryOperator meaning) {
        int restBits = MAX_LENGTH - FIRST_BITS;
        int[] widths = new int[1 << FIRST_BITS];
        for (int symbol = 0; symbol < lengths.length; symbol++) {
            if (lengths[symbol] > FIRST_BITS) {
                int link = starts[symbol] >>> restBits;
                widths[link] = Math.max(widths[link], lengths[symbol] - FIRST_BITS);
            }
        }
        int size =
                widths.length + Arrays.stream(widths).map(width -> 1 << width).sum();
        int[] table = new int[size];
        for (int link = 0, next = widths.length; link < widths.length; next += 1 << widths[link++]) {
            int shift = Long.SIZE - FIRST_BITS - widths[link];
            table[link] = (next - (link << widths[link])) << SHIFT_BITS | shift;
        }
        for (int symbol = 0; symbol < lengths.length; symbol++) {
            if (lengths[symbol] > 0) {
                long first = (long) starts[symbol] << (Long.SIZE - MAX_LENGTH);
                long last = first | -1L >>> lengths[symbol];
                int entry = meaning.applyAsInt(symbol) << LENGTH_BITS | lengths[symbol];
                Arrays.fill(table, indexOf(table, first), indexOf(table, last) + 1, entry);
            }
        }
        return table;
    }

    /** Returns the entry of a {@link #table} for the top of {@code bits}. */
    static int entry(int[] table, long bits) {
        return table[indexOf(table, bits)];
    }

    private static int indexOf(int[] table, long bits) {
        int link = table[(int) (bits >>> (Long.SIZE - FIRST_BITS))];
        return (link >> SHIFT_BITS) + (int) (bits >>> link);
    }

    private static int span(int length) {
        return length == 0 ? 0 : 1 << (MAX_LENGTH - length);
    }

    private static int longest(byte[] lengths) {
        int longest = 0;
        for (byte length : lengths) {
            longest = Math.max(longest, length);
        }
        return longest;
    }

    /** Branches arise in order of weight, so the lightest node is the next leaf or the next branch. */
    private static byte[] huffmanLengths(long[] counts, long floor) {
        long[] leaves = new long[counts.length];
        int used = 0;
        for (int symbol = 0; symbol < counts.length; symbol++) {
            if (counts[symbol] > 0) {
                leaves[used++] = Math.max(floor, counts[symbol]) << Character.SIZE | symbol;
            }
        }
        Arrays.sort(leaves, 0, used);
        long[] weights = new long[2 * used - 1];
        int[] parents = new int[weights.length];
        for (int leaf = 0; leaf < used; leaf++) {
            weights[leaf] = leaves[leaf] >>> Character.SIZE;
        }
        for (int parent = used, leaf = 0, branch = used; parent < weights.length; parent++) {
            for (int i = 0; i < 2; i++) {
                int child = leaf < used && (branch == parent || weights[leaf] <= weights[branch]) ? leaf++ : branch++;
                weights[parent] += weights[child];
                parents[child] = parent;
            }
        }
        byte[] depths = new byte[weights.length];
        for (int node = weights.length - 2; node >= 0; node--) {
            depths[node] = (byte) (depths[parents[node]] + 1);
        }
        byte[] lengths = new byte[counts.length];
        for (int leaf = 0; leaf < used; leaf++) {
            lengths[(char) leaves[leaf]] = depths[leaf];
        }
        return lengths;
    }
}
