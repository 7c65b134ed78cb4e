package dev.pleat.internal.lz77;

import dev.pleat.internal.Words;
import java.util.Arrays;

/**
 * Hash chains for one key length. A position's <i>link</i> is the distance back to the last position that starts with the
 * same {@code keyLength} bytes, or with others that hash alike. Following the links lists such positions, nearest first.
 *
 * <p>Positions are linked in a pass of their own, ahead of the parser. That pass has no branch to mispredict and its
 * cache misses overlap, and it leaves the parser with no hashing to do, even for the positions that a match skips.
 *
 * <p>Only the low 16 bits of a position are kept, so a link to a position over 64 KiB back leads to some other place.
 * Links are thus hints, and the parser compares the bytes.
 */
final class Chains {
    /** As a position it is -1, and as a link 65,536. Both are out of reach. */
    private static final char NONE = Character.MAX_VALUE;

    private final int keyLength;
    private final long factor;

    /** One of each size that has been used, by its number of bits, so that a table's length is its mask. */
    private final char[][] tables = new char[Character.SIZE + 1][];

    /** For each hash, its latest position. */
    private char[] latest = {};

    /** The positions before this are in the table, or were passed over. At 0 the table is still to be cleared. */
    private int recorded;

    Chains(int keyLength) {
        this.keyLength = keyLength;
        this.factor = Hashes.factor(keyLength);
    }

    /** Links are kept in a ring, indexed by the position's low bits. It holds each distance less one, so none is 0. */
    static int distance(char[] links, int position) {
        return links[position & (links.length - 1)] + 1;
    }

    /** Forgets all data, and takes a table of this many bits. */
    void start(int bits) {
        if (tables[bits] == null) {
            tables[bits] = new char[1 << bits];
        }
        latest = tables[bits];
        recorded = 0;
    }

    /** Moves all positions down. Those that fall off the window's start become none. */
    void slide(int shift) {
        char[] heads = latest;
        for (int i = 0; i < heads.length; i++) {
            // NONE wraps round to 0 first, and so ends up as NONE again.
            heads[i] = (char) (Math.max(0, (char) (heads[i] + 1) - shift) - 1);
        }
        recorded = Math.max(0, recorded - shift);
    }

    /** Lets later positions link to those from {@code from} to {@code to}, which get no links of their own. */
    void record(Window window, int from, int to) {
        byte[] bytes = window.bytes();
        char[] heads = latest;
        int stop = Math.min(to, keyedEnd(window));
        for (int position = skipTo(from); position < stop; position++) {
            heads[hash(bytes, position, factor) & (heads.length - 1)] = (char) position;
        }
        recorded = Math.max(recorded, stop);
    }

    /** Links the positions from {@code from} to {@code to} that are not linked yet. */
    void link(Window window, int from, int to, char[] links) {
        int stop = Math.min(to, keyedEnd(window));
        for (int position = skipTo(from); position < stop; ) {
            int lap = position & -links.length;
            int lapStop = Math.min(stop - lap, links.length);
            linkLap(window.bytes(), lap, position - lap, lapStop, links);
            position = lap + lapStop;
        }
        recorded = Math.max(recorded, stop);
        for (int position = stop; position < to; position++) {
            links[position & (links.length - 1)] = NONE;
        }
    }

    /** The last positions wait for the rest of their keys. */
    private int keyedEnd(Window window) {
        return Math.max(0, window.end() - keyLength + 1);
    }

    private int skipTo(int position) {
        if (recorded == 0) {
            Arrays.fill(latest, NONE);
        }
        return Math.max(position, recorded);
    }

    /**
     * Links four positions at a time, and reads all their bytes before it stores anything. Where a CPU lets no load pass
     * a store whose address is unknown, as in many virtual machines, that is twice as fast as one by one.
     */
    private void linkLap(byte[] window, int lap, int from, int to, char[] links) {
        char[] heads = latest;
        long key = factor;
        int mask = heads.length - 1;
        int i = from;
        for (; i < to - 3; i += 4) {
            int position = lap + i;
            int first = hash(window, position, key) & mask;
            int second = hash(window, position + 1, key) & mask;
            int third = hash(window, position + 2, key) & mask;
            int fourth = hash(window, position + 3, key) & mask;
            links[i] = swap(heads, first, position);
            links[i + 1] = swap(heads, second, position + 1);
            links[i + 2] = swap(heads, third, position + 2);
            links[i + 3] = swap(heads, fourth, position + 3);
        }
        for (; i < to; i++) {
            links[i] = swap(heads, hash(window, lap + i, key) & mask, lap + i);
        }
    }

    private static int hash(byte[] window, int position, long key) {
        return (int) ((Words.getLong(window, position) * key) >>> (Long.SIZE - Character.SIZE));
    }

    /** Makes a position its bucket's latest one, and returns its link to the one before. */
    private static char swap(char[] heads, int bucket, int position) {
        int before = heads[bucket];
        heads[bucket] = (char) position;
        return (char) (position - before - 1);
    }
}
