package dev.pleat.internal.lz77;

import dev.pleat.internal.Alphabet;
import dev.pleat.internal.Words;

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
    private final int maxHashBits;
    private int hashBits;
    private int linked;

    /** For each hash, its latest position. */
    private char[] latest = {};

    /** A ring, indexed by the position's low bits. It holds each distance less one, so none is 0. */
    private char[] links = {};

    Chains(int keyLength, int maxHashBits) {
        this.factor = Hashes.factor(keyLength);
        this.maxHashBits = maxHashBits;
    }

    static int distance(char[] links, int position) {
        return links[position & (links.length - 1)] + 1;
    }

    char[] links() {
        return links;
    }

    /** Forgets all data, and sizes the tables for new data of at most this length. */
    void start(int maxLength) {
        hashBits = Hashes.bits(maxLength, maxHashBits);
        latest = Hashes.cleared(latest, 1 << hashBits, LONG_AGO);
        links = Hashes.cleared(links, Window.ringSize(maxLength), Character.MAX_VALUE);
        linked = 0;
    }

    /** Links the positions from {@code from} to {@code to} that are not linked yet. Those before stay unlinked. */
    void link(byte[] window, int from, int to) {
        linked = Math.max(from, linked);
        while (linked < to) {
            int lap = linked & -links.length;
            int stop = Math.min(to - lap, links.length);
            // Two plain loops beat one that does both, which the JIT unrolls until it runs out of registers.
            hash(window, lap, links, linked - lap, stop, factor, Long.SIZE - hashBits);
            swap(latest, links, linked - lap, stop);
            linked = lap + stop;
        }
    }

    void slide(int shift) {
        linked = Math.max(0, linked - shift);
    }

    private static void hash(byte[] window, int lap, char[] ring, int from, int to, long factor, int shift) {
        for (int i = from; i < to; i++) {
            ring[i] = (char) ((Words.getLong(window, lap + i) * factor) >>> shift);
        }
    }

    /** Replaces each hash with the link to its bucket's latest position, and becomes that position. */
    private static void swap(char[] latest, char[] ring, int from, int to) {
        for (int i = from; i < to; i++) {
            int bucket = ring[i] & (latest.length - 1);
            ring[i] = (char) (i - latest[bucket] - 1);
            latest[bucket] = (char) i;
        }
    }
}
