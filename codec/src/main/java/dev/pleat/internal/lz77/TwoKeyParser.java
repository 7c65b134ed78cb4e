package dev.pleat.internal.lz77;

import static dev.pleat.internal.Alphabet.MAX_MATCH;

import dev.pleat.internal.Words;

/**
 * Levels 2 and 3. It knows the latest position for each hash of a short key, which finds many matches, and of a long one,
 * which finds long ones. It takes the longest of three candidates: both keys' here, and the long key's a byte later.
 *
 * <p>Unlike the {@link LazyParser} it skips most of a long match, so it is far faster on data that repeats much.
 */
public final class TwoKeyParser implements Parser {
    private static final int MIN_LENGTH = 4;
    private static final int LONG_LENGTH = 7;
    private static final int MAX_HASH_BITS = 15;
    private static final long SHORT_KEY = Hashes.factor(MIN_LENGTH);
    private static final long LONG_KEY = Hashes.factor(LONG_LENGTH);

    /** The positions at the end of a match that are always recorded. */
    private static final int TAIL = 2;

    /** About what a match costs. Where literals are cheap, as in DNA, it takes more of them to be worth that. */
    private static final int MATCH_PRICE = 20 * Prices.BIT;

    private final Prices prices = new Prices();
    private int maxDistance;
    private int head;

    /** The low 16 bits of positions. The short key's buckets come first, and the long key's from {@code mask + 1}. */
    private char[] latest = {};

    private int mask;
    private int minLength;

    /** Where the last call of {@link #parse} ended. */
    private int parsed;

    /** The effort is how many of the first positions inside each match are recorded. */
    @Override
    public void start(Window window, int effort) {
        maxDistance = window.maxDistance();
        head = effort;
        mask = (1 << Hashes.bits(window.end(), MAX_HASH_BITS)) - 1;
        latest = Hashes.cleared(latest, 2 * (mask + 1), 0);
        minLength = MIN_LENGTH;
        parsed = 0;
    }

    @Override
    public void learn(int[] counts, int length) {
        prices.learn(counts, length);
        minLength = Math.max(MIN_LENGTH, Math.min(MATCH_PRICE / Math.max(1, prices.perLiteral()) + 1, LONG_LENGTH));
    }

    @Override
    public int parse(Window window, int from, int to, Tokens tokens) {
        byte[] bytes = window.bytes();
        record(bytes, Math.max(parsed, from - maxDistance), from);
        int position = from;
        if (position == 0) {
            tokens.addLiteral(bytes[position++]);
        }
        for (int last = Math.min(to - 1, window.end() - Long.BYTES); position < last; ) {
            position = step(bytes, position, window.end(), tokens);
        }
        while (position < to) {
            tokens.addLiteral(bytes[position++]);
        }
        parsed = position;
        return position;
    }

    /** Writes a literal, a match or both, and returns the position after them. */
    private int step(byte[] bytes, int position, int end, Tokens tokens) {
        long word = Words.getLong(bytes, position);
        long nextWord = Words.getLong(bytes, position + 1);
        int near = distance(position, shortBucket(word));
        int far = distance(position, longBucket(word));
        int later = distance(position + 1, longBucket(nextWord));
        latest[shortBucket(word)] = (char) position;
        latest[longBucket(word)] = (char) position;
        int nearLength = Matches.wordLength(bytes, position - near, word);
        int farLength = Matches.wordLength(bytes, position - far, word);
        int length = Math.max(nearLength, farLength);
        if (length < minLength) {
            tokens.addLiteral((byte) word);
            return position + 1;
        }
        // The mask is -1 or 0, and spares a branch that could not be predicted.
        int distance = far ^ ((far ^ near) & ((farLength - nearLength) >> 31));
        length = extend(bytes, position, distance, length, end);
        int laterLength =
                extend(bytes, position + 1, later, Matches.wordLength(bytes, position + 1 - later, nextWord), end);
        int start = position;
        if (laterLength > length + 1) {
            tokens.addLiteral(bytes[start++]);
            length = laterLength;
            distance = later;
        }
        tokens.addMatch(length, distance);
        int stop = start + length;
        record(bytes, position + 1, Math.min(position + 1 + head, stop - TAIL));
        record(bytes, stop - TAIL, stop);
        return stop;
    }

    private static int extend(byte[] bytes, int position, int distance, int length, int end) {
        if (length < Long.BYTES) {
            return length;
        }
        int limit = Math.min(MAX_MATCH, end - position) - Long.BYTES;
        return length + Matches.commonLength(bytes, position + length - distance, position + length, limit);
    }

    private void record(byte[] bytes, int from, int to) {
        for (int position = from; position < to; position++) {
            long word = Words.getLong(bytes, position);
            latest[shortBucket(word)] = (char) position;
            latest[longBucket(word)] = (char) position;
        }
    }

    /** A position that is too old wraps round to one within reach, where the bytes will hardly agree. */
    private int distance(int position, int bucket) {
        return ((position - latest[bucket] - 1) & (maxDistance - 1)) + 1;
    }

    private int shortBucket(long word) {
        return (int) ((word * SHORT_KEY) >>> (Long.SIZE - MAX_HASH_BITS)) & mask;
    }

    private int longBucket(long word) {
        return mask + 1 + ((int) ((word * LONG_KEY) >>> (Long.SIZE - MAX_HASH_BITS)) & mask);
    }
}
