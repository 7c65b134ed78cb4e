package dev.pleat.internal.lz77;

import static dev.pleat.internal.Alphabet.MAX_MATCH;

import dev.pleat.internal.Alphabet;
import dev.pleat.internal.Words;

/**
 * Level 1. It knows one earlier position for each hash, tries that one alone, and takes any match of four bytes or
 * more. Of the positions inside a match it records only a few at each end.
 *
 * <p>It looks at two positions at once. Their loads overlap, and picking the longer match needs no branch.
 */
public final class GreedyParser implements Parser {
    private static final int MAX_HASH_BITS = 15;
    private static final int MIN_LENGTH = 4;

    /** Five bytes find longer matches. Four find more, which is better where many bytes would be literals. */
    private static final long LONG_KEY = Hashes.factor(5);

    private static final long SHORT_KEY = Hashes.factor(4);

    /** In percent of all bytes. The gap is wide, since a change of key makes the table useless for a while. */
    private static final int MANY_LITERALS = 40;

    private static final int FEW_LITERALS = 20;

    /** One of each size that has been used, by its number of bits. A table's length is all the loop needs to know. */
    private final char[][] tables = new char[MAX_HASH_BITS + 1][0];

    /** For each hash, the low 16 bits of its latest position. */
    private char[] latest = {};

    private long factor;
    private int maxDistance;

    /** Where the last call of {@link #parse} ended. */
    private int parsed;

    @Override
    public void start(Window window, int effort) {
        maxDistance = window.maxDistance();
        int bits = Hashes.bits(window.end(), MAX_HASH_BITS);
        latest = Hashes.cleared(tables[bits], 1 << bits, 0);
        tables[bits] = latest;
        factor = SHORT_KEY;
        parsed = 0;
    }

    @Override
    public void learn(int[] counts, int length) {
        int literals = 100 * Histogram.sum(counts, 0, Alphabet.END_OF_BLOCK) / length;
        if (literals >= MANY_LITERALS) {
            factor = SHORT_KEY;
        } else if (literals < FEW_LITERALS) {
            factor = LONG_KEY;
        }
    }

    @Override
    public int parse(Window window, int from, int to, Tokens tokens) {
        byte[] bytes = window.bytes();
        int end = window.end();
        // Every other position is enough, since two are looked up at a time.
        for (int earlier = Math.max(parsed, from - maxDistance); earlier < from; earlier += 2) {
            latest[bucket(Words.getLong(bytes, earlier), factor, latest)] = (char) earlier;
        }
        int position = from;
        if (position == 0) {
            tokens.addLiteral(bytes[position++]);
        }
        int lastPair = Math.min(to - 1, end - Long.BYTES);
        if (position < lastPair) {
            position = parsePairs(bytes, position, lastPair, end, tokens);
        }
        while (position < to) {
            tokens.addLiteral(bytes[position++]);
        }
        parsed = position;
        return position;
    }

    private int parsePairs(byte[] bytes, int from, int to, int end, Tokens tokens) {
        char[] table = latest;
        long key = factor;
        int distanceMask = maxDistance - 1;
        int[] items = tokens.items();
        int[] counts = tokens.counts();
        int size = tokens.size();
        int position = from;
        // This only writes scratch. It lets the JIT work out the arrays' limits here, and not again in each pass.
        items[size] = (int) Words.getLong(bytes, position) + table[bucket(0, key, table)] + counts[0];
        while (position < to) {
            long word = Words.getLong(bytes, position);
            long nextWord = Words.getLong(bytes, position + 1);
            int bucket = bucket(word, key, table);
            int nextBucket = bucket(nextWord, key, table);
            // A position that is too old wraps round to one within reach, where the bytes will hardly agree.
            int distance = ((position - table[bucket] - 1) & distanceMask) + 1;
            int nextDistance = ((position - table[nextBucket]) & distanceMask) + 1;
            table[bucket] = (char) position;
            table[nextBucket] = (char) (position + 1);
            int length = Matches.wordLength(bytes, position - distance, word);
            int nextLength = Matches.wordLength(bytes, position + 1 - nextDistance, nextWord);
            items[size] = Token.literal((byte) word);
            int nextIsLonger = (length - nextLength) >> 31;
            length = Math.max(length, nextLength);
            if (length < MIN_LENGTH) {
                items[size + 1] = Token.literal((byte) nextWord);
                size += 2;
                counts[Token.literal((byte) word)]++;
                counts[Token.literal((byte) nextWord)]++;
                position += 2;
            } else {
                table[bucket(word >>> 16, key, table)] = (char) (position + 2);
                // The mask is -1 or 0. With -1, the literal above stays and the match starts a byte later.
                distance ^= (distance ^ nextDistance) & nextIsLonger;
                size -= nextIsLonger;
                counts[Token.literal((byte) word)] -= nextIsLonger;
                position -= nextIsLonger;
                if (length == Long.BYTES) {
                    int limit = Math.min(MAX_MATCH, end - position) - Long.BYTES;
                    length +=
                            Matches.commonLength(bytes, position + Long.BYTES - distance, position + Long.BYTES, limit);
                }
                items[size++] = Token.match(length, distance);
                Histogram.countMatch(counts, length, distance);
                position += length;
                long tail = Words.getLong(bytes, position - 2);
                table[bucket(tail, key, table)] = (char) (position - 2);
                table[bucket(tail >>> 8, key, table)] = (char) (position - 1);
            }
        }
        tokens.setSize(size);
        return position;
    }

    private static int bucket(long word, long key, char[] table) {
        return (int) ((word * key) >>> (Long.SIZE - MAX_HASH_BITS)) & (table.length - 1);
    }
}
