package dev.pleat.internal.lz77;

import dev.pleat.internal.Alphabet;
import dev.pleat.internal.Ranges;
import java.util.Arrays;

/** What a parser writes: {@link Token}s that wait for their block to end, and a count of the newest ones' symbols. */
public final class Tokens {
    private int[] items = {};
    private int size;

    /** A {@link Histogram}, which the reader empties when it likes. */
    private final int[] counts = new int[Histogram.SIZE];

    private final int[] tally = new int[Token.LITLEN_INDEXES + 2 * Token.DISTANCE_INDEXES];

    public int[] items() {
        return items;
    }

    public int size() {
        return size;
    }

    public int[] counts() {
        return counts;
    }

    /** Makes room for this many more, growing no further than is needed past {@code usualLimit}. */
    public void reserve(int more, int usualLimit) {
        if (size + more > items.length) {
            items = Arrays.copyOf(items, Ranges.grownLength(items.length, size + more, usualLimit));
        }
    }

    public void removeFirst(int count) {
        size -= count;
        System.arraycopy(items, count, items, 0, size);
    }

    public void clear() {
        size = 0;
        Arrays.fill(counts, 0);
    }

    /** Takes in the tokens that a parser has written straight into {@link #items}, up to {@code newSize}. */
    void addWritten(int newSize) {
        int[] tokens = items;
        int[] seen = tally;
        for (int i = size; i < newSize; i++) {
            int token = tokens[i];
            seen[Token.litlenIndex(token)]++;
            // All literals count at one distance index. Two sets of counters halve the wait for it.
            seen[Token.LITLEN_INDEXES + Token.distanceIndex(token) + (i & 1) * Token.DISTANCE_INDEXES]++;
        }
        size = newSize;
        for (int value = 0; value < Alphabet.END_OF_BLOCK; value++) {
            counts[value] += seen[value];
        }
        for (int length = Alphabet.MIN_MATCH; length <= Alphabet.MAX_MATCH; length++) {
            counts[Alphabet.lengthSymbol(length)] += seen[Token.indexOfLength(length)];
        }
        for (int symbol = 0; symbol < Alphabet.DISTANCE_SYMBOLS; symbol++) {
            int index = Token.LITLEN_INDEXES + Token.indexOfDistanceSymbol(symbol);
            counts[Histogram.DISTANCES + symbol] += seen[index] + seen[index + Token.DISTANCE_INDEXES];
        }
        Arrays.fill(seen, 0);
    }

    void addLiteral(byte value) {
        int token = Token.literal(value);
        items[size++] = token;
        counts[token]++;
    }

    void addMatch(int length, int distance) {
        items[size++] = Token.match(length, distance);
        counts[Alphabet.lengthSymbol(length)]++;
        counts[Histogram.DISTANCES + Alphabet.distanceSymbol(distance)]++;
    }
}
