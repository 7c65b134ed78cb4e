package dev.pleat.internal.lz77;

import dev.pleat.internal.Alphabet;
import java.util.Arrays;

/**
 * The {@link Matches} at a run of positions. At each they are offered nearest first, and kept if they are longer than
 * the one before. That leaves the nearest match of every length.
 */
final class MatchList {
    /** It bounds memory. Past it, a longer match takes the place of the last one, whose lengths it has too. */
    static final int MAX_PER_POSITION = 12;

    int[] matches = new int[MAX_PER_POSITION];

    /** Where each position's matches start. They end where the next one's start. */
    int[] starts = new int[2];

    private int positions;
    private int size;
    private int longest = Alphabet.MIN_MATCH - 1;

    void clear(int maxPositions) {
        if (starts.length <= maxPositions) {
            starts = new int[maxPositions + 1];
        }
        positions = 0;
        size = 0;
        longest = Alphabet.MIN_MATCH - 1;
    }

    /** The longest length at the current position, or one less than any match has. */
    int longest() {
        return longest;
    }

    void offer(int length, int distance) {
        if (length > longest) {
            longest = length;
            size = Math.min(size, starts[positions] + MAX_PER_POSITION - 1);
            matches[size++] = Matches.of(length, distance);
        }
    }

    void endPosition() {
        starts[++positions] = size;
        longest = Alphabet.MIN_MATCH - 1;
        if (size + MAX_PER_POSITION > matches.length) {
            matches = Arrays.copyOf(matches, size + size / 2 + MAX_PER_POSITION);
        }
    }
}
