package dev.pleat.internal.lz77;

import java.util.Arrays;

/** Heads in whole ints, which are faster than their low halves. These are borrowed, so their size matters little. */
final class FastHeads implements Heads {
    private final long factor;

    /** One of each size that has been used, by its number of bits, so that a table's length is its mask. */
    private final int[][] tables = new int[Character.SIZE + 1][0];

    private int[] latest = {};

    FastHeads(int keyLength) {
        factor = Hashes.factor(keyLength);
    }

    /** Takes a table of this many bits, which is still to be cleared. */
    void resize(int bits) {
        if (tables[bits].length == 0) {
            tables[bits] = new int[1 << bits];
        }
        latest = tables[bits];
    }

    @Override
    public void clear() {
        Arrays.fill(latest, NONE);
    }

    @Override
    public void record(byte[] window, int from, int to) {
        int[] heads = latest;
        for (int position = from; position < to; position++) {
            heads[Heads.hash(window, position, factor) & (heads.length - 1)] = position;
        }
    }

    /**
     * Links four positions at a time, and reads all their bytes before it stores anything. Where a CPU lets no load pass
     * a store whose address is unknown, as in many virtual machines, that is twice as fast as one by one.
     */
    @Override
    public void link(byte[] window, int lap, int from, int to, char[] links) {
        int[] heads = latest;
        long key = factor;
        int mask = heads.length - 1;
        int i = from;
        for (; i < to - 3; i += 4) {
            int position = lap + i;
            int first = Heads.hash(window, position, key) & mask;
            int second = Heads.hash(window, position + 1, key) & mask;
            int third = Heads.hash(window, position + 2, key) & mask;
            int fourth = Heads.hash(window, position + 3, key) & mask;
            links[i] = swap(heads, first, position);
            links[i + 1] = swap(heads, second, position + 1);
            links[i + 2] = swap(heads, third, position + 2);
            links[i + 3] = swap(heads, fourth, position + 3);
        }
        for (; i < to; i++) {
            links[i] = swap(heads, Heads.hash(window, lap + i, key) & mask, lap + i);
        }
    }

    /** Makes a position its bucket's latest one, and returns its link to the one before. */
    private static char swap(int[] heads, int bucket, int position) {
        int before = heads[bucket];
        heads[bucket] = position;
        return (char) (position - before - 1);
    }
}
