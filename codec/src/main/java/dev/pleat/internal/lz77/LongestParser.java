package dev.pleat.internal.lz77;

import static dev.pleat.internal.Alphabet.MAX_MATCH;

import dev.pleat.internal.Words;

/**
 * The classic lazy parse: it takes the longest match whatever that costs, unless the next position has a longer one.
 *
 * <p>On most data it is slower than the {@link LazyParser} and no smaller. But that one chooses by prices which come from
 * its own choices, and on very regular data, such as lines with counters, it can settle into a poor habit. This one cannot.
 */
public final class LongestParser implements Parser {
    private static final int MIN_LENGTH = 4;

    /** A match this long is not put off. */
    private static final int MAX_LAZY_LENGTH = 16;

    private final ChainFinder chains;
    private int maxDistance;
    private int depth;

    /** Whoever owns the finder starts it for each chunk. */
    public LongestParser(ChainFinder chains) {
        this.chains = chains;
    }

    /** The effort is how many candidates a search may try. */
    @Override
    public void start(Window window, int effort) {
        maxDistance = window.maxDistance();
        depth = effort;
    }

    @Override
    public void learn(int[] counts, int length) {}

    @Override
    public int parse(Window window, int from, int to, Tokens tokens) {
        byte[] bytes = window.bytes();
        chains.linkLong(window, from, to);
        char[] links4 = chains.linkFour(window, from, to);
        int position = from;
        while (position < to) {
            int match = longest(bytes, position, window.end(), links4, MIN_LENGTH - 1);
            while (match != Matches.NONE && Matches.length(match) < MAX_LAZY_LENGTH && position + 1 < to) {
                int next = longest(bytes, position + 1, window.end(), links4, Matches.length(match));
                if (next == Matches.NONE) {
                    break;
                }
                tokens.addLiteral(bytes[position++]);
                match = next;
            }
            position += tokens.addMatchOrLiteral(match, bytes[position]);
        }
        return position;
    }

    /** Returns the nearest of the longest matches, if it is longer than {@code toBeat}. */
    private int longest(byte[] bytes, int position, int end, char[] links4, int toBeat) {
        char[] links = chains.longLinks();
        int reach = Math.min(position, maxDistance);
        int limit = Math.min(MAX_MATCH, end - position);
        int best = Matches.NONE;
        int bestLength = toBeat;
        int distance = Chains.distance(links4, position);
        int onChain = 0;
        for (int left = depth; left >= 0 && onChain <= reach && bestLength < limit; left--) {
            // A longer match must agree in the four bytes that end just past the best one.
            int tail = position + bestLength + 1 - Integer.BYTES;
            if (distance <= reach && Words.getInt(bytes, tail - distance) == Words.getInt(bytes, tail)) {
                int length = Matches.commonLength(bytes, position - distance, position, limit);
                if (length > bestLength) {
                    bestLength = length;
                    best = Matches.of(length, distance);
                }
            }
            onChain += Chains.distance(links, position - onChain);
            distance = onChain;
        }
        return best;
    }
}
