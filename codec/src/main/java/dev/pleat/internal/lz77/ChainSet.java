package dev.pleat.internal.lz77;

import dev.pleat.internal.Alphabet;

/**
 * The {@link Chains} for keys of 3, 4 and 6 bytes. Only those of the long key are walked, so only its links are kept for
 * the whole window. Of the short keys a parser asks just the nearest position.
 */
final class ChainSet {
    static final int LONG_KEY = 6;

    private static final int MIN_RING = 256;

    final Chains three = new Chains(3);
    final Chains four = new Chains(4);
    final Chains six = new Chains(LONG_KEY);
    final char[] links6;

    private ChainSet(int ringSize) {
        links6 = new char[ringSize];
    }

    /** Large tables, to be borrowed for one chunk. The ring holds the positions in reach, and those linked ahead. */
    static ChainSet forChunks() {
        return new ChainSet(2 * Alphabet.MAX_DISTANCE);
    }

    /** Small tables, for a writer to keep: 136 KiB for the full window. The newest links overwrite the oldest. */
    static ChainSet forMessages(int history) {
        ChainSet set = new ChainSet(ringFor(history));
        int bits = Hashes.bits(set.links6.length, 14);
        set.start(Math.min(bits, 12), bits, bits);
        return set;
    }

    boolean suitsMessages(int history) {
        return links6.length == ringFor(history);
    }

    /** Forgets all data, and sizes the tables for a chunk. */
    void startChunk(Window window) {
        int bits = Hashes.bits(window, 16);
        start(Math.min(bits, 14), Math.min(bits, 15), bits);
    }

    void forget() {
        three.forget();
        four.forget();
        six.forget();
    }

    private void start(int bits3, int bits4, int bits6) {
        three.start(bits3);
        four.start(bits4);
        six.start(bits6);
    }

    private static int ringFor(int history) {
        return Math.max(MIN_RING, 2 * Integer.highestOneBit(history - 1));
    }
}
