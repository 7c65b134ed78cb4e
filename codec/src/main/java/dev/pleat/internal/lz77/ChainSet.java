package dev.pleat.internal.lz77;

import dev.pleat.internal.Alphabet;
import java.util.Arrays;

/**
 * The {@link Chains} for keys of 3, 4 and 6 bytes. Only those of one key, the long one, are walked, so only its links are kept
 * for the whole window. Of shorter keys a parser asks just the nearest position.
 */
final class ChainSet {
    private static final int MIN_RING = 256;

    final Chains three = new Chains(3);
    final Chains four = new Chains(4);
    final Chains six = new Chains(6);
    final char[] longLinks;

    private ChainSet(int ringSize) {
        longLinks = new char[ringSize];
    }

    /** Large tables, to be borrowed for one chunk. The ring holds the positions in reach, and those linked ahead. */
    static ChainSet forChunks() {
        return new ChainSet(2 * Alphabet.MAX_DISTANCE);
    }

    /** Small tables, for a writer to keep: 144 KiB for the full window. The newest links overwrite the oldest. */
    static ChainSet forMessages(int history) {
        ChainSet set = new ChainSet(ringFor(history));
        int bits = Hashes.bits(set.longLinks.length, 14);
        set.start(Math.min(bits, 13), bits, bits);
        return set;
    }

    boolean suitsMessages(int history) {
        return longLinks.length == ringFor(history);
    }

    /** Forgets all data, and sizes the tables for a chunk. */
    void startChunk(Window window) {
        int bits = Hashes.bits(window, 16);
        start(Math.min(bits, 14), Math.min(bits, 15), bits);
    }

    /** Follows the window, whose positions have all moved down by {@code shift}. They must have fitted in 16 bits. */
    void slide(int shift) {
        three.slide(shift);
        four.slide(shift);
        six.slide(shift);
        // The ring turns with them. The shift is usually just short of a whole turn, so few links wrap round.
        int wrapping = -shift & (longLinks.length - 1);
        char[] last = Arrays.copyOfRange(longLinks, longLinks.length - wrapping, longLinks.length);
        System.arraycopy(longLinks, 0, longLinks, wrapping, longLinks.length - wrapping);
        System.arraycopy(last, 0, longLinks, 0, wrapping);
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
