package dev.pleat.internal.lz77;

import dev.pleat.internal.Alphabet;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;

/**
 * The {@link Chains} for keys of 3, 4 and 6 bytes. Only those of one key, the long one, are walked, so only its links are
 * kept for the whole window. Of shorter keys a parser asks just the nearest position.
 */
abstract sealed class ChainSet<H extends Heads> {
    final Chains<H> three;
    final Chains<H> four;
    final Chains<H> six;
    final char[] longLinks;

    private ChainSet(int ringSize, IntFunction<H> headsOfKeyLength) {
        three = new Chains<>(3, headsOfKeyLength.apply(3));
        four = new Chains<>(4, headsOfKeyLength.apply(4));
        six = new Chains<>(6, headsOfKeyLength.apply(6));
        longLinks = new char[ringSize];
    }

    /** Large tables, to be borrowed for one chunk. The ring holds the positions in reach, and those linked ahead. */
    static final class ForChunks extends ChainSet<FastHeads> {
        ForChunks() {
            super(2 * Alphabet.MAX_DISTANCE, FastHeads::new);
        }

        /** Forgets all data, and sizes the tables for a chunk. */
        void start(Window window) {
            start(three, Hashes.bits(window, 14));
            start(four, Hashes.bits(window, 15));
            start(six, Hashes.bits(window, 16));
        }

        private static void start(Chains<FastHeads> chains, int bits) {
            chains.heads.resize(bits);
            chains.forget();
        }
    }

    /** Small tables, for a writer to keep: 144 KiB for the full window. The newest links overwrite the oldest. */
    static final class ForMessages extends ChainSet<SmallHeads> {
        private static final int MIN_RING = 256;

        ForMessages(int history) {
            super(ringFor(history), key -> new SmallHeads(key, Hashes.bits(ringFor(history), key == 3 ? 13 : 14)));
        }

        boolean suits(int history) {
            return longLinks.length == ringFor(history);
        }

        /** Follows the window, whose positions have all moved down by {@code shift}. */
        void slide(int shift) {
            for (Chains<SmallHeads> chains : List.of(three, four, six)) {
                chains.heads.slide(shift);
                chains.slide(shift);
            }
            // The ring turns with them. The shift is usually just short of a whole turn, so few links wrap round.
            int wrapping = -shift & (longLinks.length - 1);
            char[] last = Arrays.copyOfRange(longLinks, longLinks.length - wrapping, longLinks.length);
            System.arraycopy(longLinks, 0, longLinks, wrapping, longLinks.length - wrapping);
            System.arraycopy(last, 0, longLinks, 0, wrapping);
        }

        private static int ringFor(int history) {
            return Math.max(MIN_RING, 2 * Integer.highestOneBit(history - 1));
        }
    }
}
