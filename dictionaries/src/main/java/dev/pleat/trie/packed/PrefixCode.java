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

    /** Returns a table that the next bits index. An entry is its symbol's meaning above its codeword's length. */
    int[] table(IntUnaryOperator meaning) {
        int unusedBits = MAX_LENGTH - longest(lengths);
        int[] table = new int[1 << MAX_LENGTH >>> unusedBits];
        for (int symbol = 0; symbol < lengths.length; symbol++) {
            int from = starts[symbol] >>> unusedBits;
            int to = from + (span(lengths[symbol]) >>> unusedBits);
            Arrays.fill(table, from, to, meaning.applyAsInt(symbol) << LENGTH_BITS | lengths[symbol]);
        }
        return table;
    }

    /** Returns the entry of a {@link #table} for the top of {@code bits}. */
    static int entry(int[] table, long bits) {
        int mask = table.length - 1;
        return table[(int) (bits >>> (Integer.SIZE + Integer.numberOfLeadingZeros(mask))) & mask];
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
