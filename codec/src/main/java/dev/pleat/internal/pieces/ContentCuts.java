package dev.pleat.internal.pieces;

import java.util.Random;

/**
 * Picks the places to cut data by the 64 bytes before each. After an insertion the same places are picked again, and as
 * a piece's output depends only on it and its history, the output is soon the same again too.
 */
final class ContentCuts {
    static final int MIN_LENGTH = 16 * 1024;
    static final int NONE = -1;

    /** After the least length, one place in 2^15 is a cut. */
    private static final int RARITY_BITS = 15;

    private static final long[] SCRAMBLED = new Random(1).longs(256).toArray();

    private ContentCuts() {}

    /** Returns the first cut after {@code from} and up to {@code to}, for a piece that begins at {@code start}. */
    static int find(byte[] bytes, int start, int from, int to) {
        int first = Math.max(from, start + MIN_LENGTH - 1);
        // Each byte moves the older ones up a bit, so that after 64 they are gone.
        long hash = 0;
        for (int at = first - Long.SIZE; at < to && first < to; at++) {
            hash = (hash << 1) + SCRAMBLED[bytes[at] & 0xFF];
            if (hash >>> (Long.SIZE - RARITY_BITS) == 0 && at >= first) {
                return at + 1;
            }
        }
        return NONE;
    }
}
