package dev.pleat.internal.lz77;

import dev.pleat.internal.Words;

/**
 * One cut through the suffix trie: for each position, the distance back to the last one that starts with the same
 * {@code keyLength} bytes, or with others that hash alike. Following the links lists the trie's subtree under those
 * bytes, nearest first.
 *
 * <p>Positions are linked in a pass of their own, ahead of the parser. That pass has no branch to mispredict and its
 * cache misses overlap, and it leaves the parser with no hashing to do, even for the positions that a match skips.
 */
final class Chains {
    /** The link of a position with nothing before it. It is out of every window's reach. */
    static final int NONE = Character.MAX_VALUE;

    /** 2^64 divided by the golden ratio, which spreads similar keys evenly over the product's top bits. */
    private static final long GOLDEN = 0x9E3779B97F4A7C15L;

    private static final int MIN_HASH_BITS = 8;
    private static final int MAX_BASE = 1 << 30;

    /** Shifted, so that the bytes after the key fall off the top of the product. */
    private final long multiplier;

    private final int maxHashBits;
    private int hashBits;

    /** For each hash, its latest position plus {@code base}. Raising the base thus ages every entry at once. */
    private int[] latest = {};

    private int base = NONE;

    /** A ring, indexed by the position's low bits. */
    char[] links = {};

    Chains(int keyLength, int maxHashBits) {
        this.multiplier = GOLDEN << (Long.SIZE - keyLength * Byte.SIZE);
        this.maxHashBits = maxHashBits;
    }

    /** Sizes the tables for data of at most this length. Small ones are quick to make and stay in the cache. */
    void start(int maxLength) {
        int lengthBits = Integer.SIZE - Integer.numberOfLeadingZeros(maxLength);
        hashBits = Math.min(Math.max(lengthBits + 2, MIN_HASH_BITS), maxHashBits);
        if (latest.length < 1 << hashBits) {
            latest = new int[1 << hashBits];
        }
        int ringSize = (int) Math.min(1L << lengthBits, Window.SLIDE_UNIT);
        if (links.length < ringSize) {
            links = new char[ringSize];
        }
    }

    void link(byte[] window, int from, int to) {
        int[] table = latest;
        char[] ring = links;
        long factor = multiplier;
        int shift = Long.SIZE - hashBits;
        int offset = base;
        for (int position = from; position < to; position++) {
            int hash = (int) ((Words.getLong(window, position) * factor) >>> shift) & (table.length - 1);
            int stamp = position + offset;
            ring[position & (ring.length - 1)] = (char) Math.min(stamp - table[hash], NONE);
            table[hash] = stamp;
        }
    }

    /** Makes every linked position lower by {@code shift}. */
    void slide(int shift) {
        base += shift;
        if (base > MAX_BASE) {
            int drop = base - NONE;
            for (int i = 0; i < latest.length; i++) {
                latest[i] = Math.max(latest[i] - drop, 0);
            }
            base = NONE;
        }
    }

    /** Puts all positions below {@code end} out of the reach of new data, which starts at 0. */
    void forget(int end) {
        slide(end + NONE);
    }

    static int distance(char[] links, int position) {
        return links[position & (links.length - 1)];
    }
}
