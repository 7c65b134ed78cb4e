package dev.pleat.internal.lz77;

import dev.pleat.internal.Alphabet;
import dev.pleat.internal.Words;
import java.util.Arrays;

/**
 * Spares a parser the data in which it would find nothing, such as pictures and archives.
 *
 * <p>Once a whole step has given next to no matches, each further step is only probed: every fourth position in reach is
 * noted by its four bytes, and every position of the step is looked up. If that shows repeats, the parser gets the step
 * after all. Otherwise the bytes become literals, which the block's codes may still shorten.
 */
public final class NoiseSkipper {
    /** In noise, matches save at most one byte in this many. */
    private static final int BYTES_PER_SAVED_BYTE = 1024;

    private static final int HASH_BITS = 14;
    private static final int GOLDEN = 0x9E3779B1;

    /** One hit is often chance. Any repeat of 11 bytes gives two. */
    private static final int MIN_HITS = 2;

    private final int[] keys = new int[1 << HASH_BITS];

    /** The positions before this are noted, or were passed over. At 0 the table is still to be cleared. */
    private int noted;

    private boolean isInNoise;

    public void start() {
        noted = 0;
        isInNoise = false;
    }

    /** Starts by probing if the block before the chunk, which has this {@link Histogram} and length, was noise. */
    public void follow(int[] counts, int length) {
        int tokens = Histogram.sum(counts, 0, Histogram.DISTANCES);
        isInNoise = isNoise(length, tokens, counts[Alphabet.lengthSymbol(Alphabet.MIN_MATCH)]);
    }

    /** Does what {@link Parser#parse} does. */
    public int parse(Parser parser, Window window, int from, int to, Tokens tokens) {
        if (isInNoise && !hasRepeats(window, from, to)) {
            tokens.addLiterals(window.bytes(), from, to);
            return to;
        }
        int tokensBefore = tokens.size();
        int shortestBefore = tokens.countOfLength(Alphabet.MIN_MATCH);
        int end = parser.parse(window, from, to, tokens);
        int shortest = tokens.countOfLength(Alphabet.MIN_MATCH) - shortestBefore;
        isInNoise = isNoise(end - from, tokens.size() - tokensBefore, shortest);
        return end;
    }

    /** The shortest matches do not count, since noise has some by chance and they save nothing there. */
    private static boolean isNoise(int length, int tokens, int shortestMatches) {
        return length - tokens - (Alphabet.MIN_MATCH - 1) * shortestMatches < length / BYTES_PER_SAVED_BYTE;
    }

    private boolean hasRepeats(Window window, int from, int to) {
        byte[] bytes = window.bytes();
        if (noted == 0) {
            Arrays.fill(keys, 0);
        }
        for (int position = Math.max(noted, from - window.maxDistance()); position < from; position += 4) {
            int key = Words.getInt(bytes, position);
            keys[bucket(key)] = key;
        }
        noted = to;
        return countHits(bytes, from, to) >= MIN_HITS;
    }

    private int countHits(byte[] bytes, int from, int to) {
        int[] table = keys;
        int hits = 0;
        for (int position = from; position < to; position += 4) {
            long word = Words.getLong(bytes, position);
            int key = (int) word;
            if (isNoted(table, key)
                    || isNoted(table, (int) (word >>> 8))
                    || isNoted(table, (int) (word >>> 16))
                    || isNoted(table, (int) (word >>> 24))) {
                hits++;
            }
            table[bucket(key) & (table.length - 1)] = key;
        }
        return hits;
    }

    private static boolean isNoted(int[] table, int key) {
        return table[bucket(key) & (table.length - 1)] == key;
    }

    private static int bucket(int key) {
        return (key * GOLDEN) >>> (Integer.SIZE - HASH_BITS);
    }
}
