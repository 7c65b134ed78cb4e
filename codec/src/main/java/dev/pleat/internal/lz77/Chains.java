package dev.pleat.internal.lz77;

import dev.pleat.internal.Alphabet;
import dev.pleat.internal.Words;
import java.util.Arrays;

/**
 * One cut through the suffix trie: for each position, the distance back to the last one that starts with the same
 * {@code keyLength} bytes, or with others that hash alike. Following the links lists the trie's subtree under those
 * bytes, nearest first.
 *
 * <p>Positions are linked in a pass of their own, ahead of the parser. That pass has no branch to mispredict and its
 * cache misses overlap, and it leaves the parser with no hashing to do, even for the positions that a match skips.
 *
 * <p>Only the low 16 bits of a position are kept, so sliding the window changes nothing here. In return a link to a
 * position over 64 KiB back leads to some other place. Links are thus hints, and the parser compares the bytes.
 */
final class Chains {
    /** What an empty bucket holds: seen from the first 32 KiB, it lies out of reach. */
    private static final int LONG_AGO = Alphabet.MAX_DISTANCE - 1;

    private final long factor;

    /** One of each size that has been used, by its number of bits, so that a table's length is its mask. */
    private final int[][] tables;

    private int linked;

    /** For each hash, its latest position. Whole ints are faster here than their low halves. */
    private int[] latest = {};

    /** A ring, indexed by the position's low bits. It holds each distance less one, so none is 0. */
    private char[] links = {};

    Chains(int keyLength, int maxHashBits) {
        this.factor = Hashes.factor(keyLength);
        this.tables = new int[maxHashBits + 1][0];
    }

    static int distance(char[] links, int position) {
        return links[position & (links.length - 1)] + 1;
    }

    char[] links() {
        return links;
    }

    /** Forgets all data, and sizes the tables for new data of at most this length. */
    void start(int maxLength) {
        int bits = Hashes.bits(maxLength, tables.length - 1);
        if (tables[bits].length == 0) {
            tables[bits] = new int[1 << bits];
        }
        latest = tables[bits];
        Arrays.fill(latest, LONG_AGO);
        links = Hashes.cleared(links, Window.ringSize(maxLength), Character.MAX_VALUE);
        linked = 0;
    }

    /** Links the positions from {@code from} to {@code to} that are not linked yet. Those before stay unlinked. */
    void link(byte[] window, int from, int to) {
        linked = Math.max(from, linked);
        while (linked < to) {
            int lap = linked & -links.length;
            int stop = Math.min(to - lap, links.length);
            linkLap(window, lap, linked - lap, stop);
            linked = lap + stop;
        }
    }

    void slide(int shift) {
        linked = Math.max(0, linked - shift);
    }

    /**
     * Links four positions at a time, and reads all their bytes before it stores anything. Where a CPU lets no load pass
     * a store whose address is unknown, as in many virtual machines, that is twice as fast as one by one.
     */
    private void linkLap(byte[] window, int lap, int from, int to) {
        int[] heads = latest;
        char[] ring = links;
        long key = factor;
        int mask = heads.length - 1;
        int i = from;
        for (; i < to - 3; i += 4) {
            int first = hash(window, lap + i, key) & mask;
            int second = hash(window, lap + i + 1, key) & mask;
            int third = hash(window, lap + i + 2, key) & mask;
            int fourth = hash(window, lap + i + 3, key) & mask;
            swap(heads, first, ring, i);
            swap(heads, second, ring, i + 1);
            swap(heads, third, ring, i + 2);
            swap(heads, fourth, ring, i + 3);
        }
        for (; i < to; i++) {
            swap(heads, hash(window, lap + i, key) & mask, ring, i);
        }
    }

    private static int hash(byte[] window, int position, long key) {
        return (int) ((Words.getLong(window, position) * key) >>> (Long.SIZE - Character.SIZE));
    }

    /** Links a position to its bucket's latest one, and takes that one's place. */
    private static void swap(int[] heads, int bucket, char[] ring, int position) {
        ring[position] = (char) (position - heads[bucket] - 1);
        heads[bucket] = position;
    }
}
