package dev.pleat.internal.lz77;

import dev.pleat.internal.Words;

/** A match as the finder returns it: its length above its distance in one int, or 0 for none. */
final class Matches {
    static final int NONE = 0;

    private Matches() {}

    static int of(int length, int distance) {
        return length << 16 | distance;
    }

    static int length(int match) {
        return match >>> 16;
    }

    static int distance(int match) {
        return match & 0xFFFF;
    }

    /** How many of a word's bytes agree with those at an earlier position. */
    static int wordLength(byte[] window, int earlier, long word) {
        return Long.numberOfTrailingZeros(word ^ Words.getLong(window, earlier)) >>> 3;
    }

    /** How many bytes agree at two positions, up to {@code limit}. It reads up to a word past that. */
    static int commonLength(byte[] window, int earlier, int position, int limit) {
        return commonLength(window, earlier, window, position, limit);
    }

    static int commonLength(byte[] first, int firstAt, byte[] second, int secondAt, int limit) {
        int length = 0;
        long difference = Words.getLong(first, firstAt) ^ Words.getLong(second, secondAt);
        while (difference == 0 && length < limit) {
            length += Long.BYTES;
            difference = Words.getLong(first, firstAt + length) ^ Words.getLong(second, secondAt + length);
        }
        return Math.min(length + (Long.numberOfTrailingZeros(difference) >>> 3), limit);
    }
}
