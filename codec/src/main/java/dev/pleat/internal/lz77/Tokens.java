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

    /** Replaces the tokens with a literal for each byte. */
    public void setLiterals(byte[] bytes, int from, int to) {
        clear();
        reserve(to - from, Window.CHUNK_SIZE);
        addLiterals(bytes, from, to);
    }

    /** Replaces the tokens with a copy of others, which are not counted. */
    public void setUncounted(int[] others, int count, int usualLimit) {
        clear();
        reserve(count, usualLimit);
        System.arraycopy(others, 0, items, 0, count);
        size = count;
    }

    /** How many of the counted matches have this length's symbol. */
    int countOfLength(int length) {
        return counts[Alphabet.lengthSymbol(length)];
    }

    /** For a hot loop that has written and counted tokens in the arrays themselves. */
    void setSize(int newSize) {
        size = newSize;
    }

    void addLiteral(byte value) {
        int token = Token.literal(value);
        items[size++] = token;
        counts[token]++;
    }

    void addLiterals(byte[] bytes, int from, int to) {
        int offset = size - from;
        for (int position = from; position < to; position++) {
            int token = Token.literal(bytes[position]);
            items[offset + position] = token;
            counts[token]++;
        }
        size = offset + to;
    }

    /** Adds one of {@link Matches}, or the literal if that is none. Returns the bytes that the token stands for. */
    int addMatchOrLiteral(int match, byte literal) {
        if (match == Matches.NONE) {
            addLiteral(literal);
            return 1;
        }
        addMatch(Matches.length(match), Matches.distance(match));
        return Matches.length(match);
    }

    void addMatch(int length, int distance) {
        items[size++] = Token.match(length, distance);
        Histogram.countMatch(counts, length, distance);
    }
}
