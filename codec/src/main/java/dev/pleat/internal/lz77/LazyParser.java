package dev.pleat.internal.lz77;

import static dev.pleat.internal.Alphabet.MAX_MATCH;
import static dev.pleat.internal.Alphabet.MIN_MATCH;
import static dev.pleat.internal.lz77.Prices.BIT;

import dev.pleat.internal.Words;

/**
 * Levels 4 to 9. At each position it takes the best of the nearest matches by keys of 3, 4 and 6
 * bytes, or in short data only of 3 and 4. It is lazy about writing that match: first it looks for one that reaches further, even if that one starts a
 * byte or two later, and it keeps whichever is cheaper.
 *
 * <p>A match that reaches further must cover the long key that ends just past this one. So the search walks the chain
 * of those bytes, the anchor, and one walk serves all three starts.
 *
 * <pre>
 * position                  end of the match
 * | . . . . . . . . . . . . |
 *                 | anchor    |
 * </pre>
 */
public final class LazyParser implements Parser {
    private static final int MAX_DELAY = 2;

    /** Where literals are cheaper than this, as in text, a match of three bytes saves nothing. */
    private static final int DEAR_LITERAL = 25 * BIT / 4;

    /** Where bytes are cheaper than this, nearly all matches are long. */
    private static final int CHEAP_BYTE = BIT;

    private static final int REGULAR_BYTE = 7 * BIT / 4;

    /** A match hides the matches that start inside it, so it has to save this much. */
    private static final int MIN_SAVING = 3 * BIT / 2;

    /** An improvement holds its delay above its match. */
    private static final int DELAY_SHIFT = 28;

    private final ChainFinder chains;

    /** In text the key of three bytes finds next to nothing, though the few literals there are dear. */
    private final Probation ofThree = new Probation(256, 32_768);

    private final Prices prices = new Prices();
    private int maxDistance;
    private int depth;
    private int longKey;

    /** What it is worth to get one byte further. */
    private int reward;

    /** Whoever owns the finder starts it for each chunk. */
    public LazyParser(ChainFinder chains) {
        this.chains = chains;
    }

    /** The effort is how many candidates each walk may try. */
    @Override
    public void start(Window window, int effort) {
        maxDistance = window.maxDistance();
        depth = chains.areCrowded() ? 2 * effort : effort;
        longKey = chains.longKey();
        ofThree.reset();
        prices.guess(window);
    }

    @Override
    public void learn(int[] counts, int length) {
        prices.learn(counts, length);
    }

    /** Whether the data has been so regular that bytes cost next to nothing. */
    public boolean findsDataRegular() {
        return prices.perByte() < REGULAR_BYTE;
    }

    @Override
    public int parse(Window window, int from, int to, Tokens tokens) {
        byte[] bytes = window.bytes();
        int end = window.end();
        int lastAnchor = Math.min(end, to + MAX_MATCH);
        // Linking is a third of the work, so a key is left out while it would not pay. The next one stands in for it.
        chains.linkLong(window, from, lastAnchor);
        char[] links4 = prices.perByte() >= CHEAP_BYTE ? chains.linkFour(window, from, lastAnchor) : chains.longLinks();
        boolean usesThree = prices.perLiteral() >= DEAR_LITERAL && !ofThree.isResting();
        char[] links3 = usesThree ? chains.linkThree(window, from, lastAnchor) : links4;
        // Fitted to many kinds of data. The mean price alone undervalues a byte where most bytes are nearly free.
        reward = prices.perByte() * 13 / 16 + 9 * BIT / 8;
        int position = from;
        if (position == 0) {
            tokens.addLiteral(bytes[position++]);
        }
        int threes = tokens.countOfLength(3);
        position = parseLinked(bytes, position, Math.min(to, end - MIN_MATCH + 1), end, links3, links4, tokens);
        ofThree.record(to - from, tokens.countOfLength(3) - threes);
        while (position < to) {
            tokens.addLiteral(bytes[position++]);
        }
        return position;
    }

    private int parseLinked(byte[] bytes, int from, int to, int end, char[] links3, char[] links4, Tokens tokens) {
        char[] longLinks = chains.longLinks();
        int position = from;
        while (position < to) {
            long word = Words.getLong(bytes, position);
            // A link that leads too far is cut short, not tested. Whatever it then points at is compared anyway.
            int reach = Math.min(position, maxDistance);
            int nearest = Math.min(Chains.distance(longLinks, position), reach);
            int best = rank(bytes, position, nearest, word);
            if (links4 != longLinks) {
                best = Math.max(best, rank(bytes, position, Math.min(Chains.distance(links4, position), reach), word));
            }
            if (links3 != links4) {
                best = Math.max(best, rank(bytes, position, Math.min(Chains.distance(links3, position), reach), word));
            }
            int length = Matches.length(best);
            int distance = Matches.distance(~best);
            if (length == Long.BYTES) {
                length += Matches.commonLength(
                        bytes, position + length - distance, position + length, MAX_MATCH - length);
            } else if (length < MIN_MATCH || !pays(word, length, distance)) {
                tokens.addLiteral((byte) word);
                position++;
                continue;
            }
            length = Math.min(length, end - position);
            while (length < MAX_MATCH && position + MAX_DELAY < to && position + length < end) {
                int better = improve(bytes, position, length, distance, end, links4);
                if (better == Matches.NONE) {
                    break;
                }
                for (int delay = better >>> DELAY_SHIFT; delay > 0; delay--) {
                    tokens.addLiteral(bytes[position++]);
                }
                length = Matches.length(better & ~(-1 << DELAY_SHIFT));
                distance = Matches.distance(better);
            }
            tokens.addMatch(length, distance);
            position += length;
        }
        return position;
    }

    /** A match of up to a word with its distance inverted, so that the longer and then the nearer is the greater. */
    private static int rank(byte[] bytes, int position, int distance, long word) {
        return Matches.of(Matches.wordLength(bytes, position - distance, word), distance ^ Character.MAX_VALUE);
    }

    private boolean pays(long word, int length, int distance) {
        int asLiterals = prices.literal((byte) word)
                + prices.literal((byte) (word >>> 8))
                + prices.literal((byte) (word >>> 16))
                + (length - MIN_MATCH) * prices.perLiteral();
        return prices.match(length, distance) + MIN_SAVING < asLiterals;
    }

    /** Returns the nearest match that is better than the given one, with its delay, or none. */
    private int improve(byte[] bytes, int position, int length, int distance, int end, char[] links4) {
        char[] links = chains.longLinks();
        int anchor = position + Math.max(1, length + 1 - longKey);
        int reach = Math.min(position, maxDistance);
        // The chain vouches for the anchor. A candidate is tested on the bytes from the latest start up to there.
        int probe = Math.min(position + MAX_DELAY, anchor);
        long word = Words.getLong(bytes, probe);
        long mask = -1L >>> (Long.SIZE - Byte.SIZE * Math.min(Long.BYTES, anchor + longKey - probe));
        int left = depth;
        for (int far = Chains.distance(links, anchor); far <= reach; far += Chains.distance(links, anchor - far)) {
            if (((Words.getLong(bytes, probe - far) ^ word) & mask) == 0) {
                int better = weigh(bytes, position, length, distance, probe, far, end);
                if (better != Matches.NONE) {
                    return better;
                }
            }
            if (--left == 0) {
                break;
            }
        }
        if (links4 == links) {
            return Matches.NONE;
        }
        // A very short match can be beaten by one that is too short for the long key. Two tests share one branch.
        int near = Math.min(Chains.distance(links4, position + 1), reach);
        int nextLength = Matches.wordLength(bytes, position + 1 - near, Words.getLong(bytes, position + 1));
        if (((length - (longKey - 1)) & (MIN_MATCH - nextLength)) < 0) {
            return weigh(bytes, position, length, distance, position + 1, near, end);
        }
        return Matches.NONE;
    }

    /** Extends the rival match at {@code probe} both ways, and returns it with its delay if it is the better one. */
    private int weigh(byte[] bytes, int position, int length, int distance, int probe, int rival, int end) {
        int stop = probe + Matches.commonLength(bytes, probe - rival, probe, Math.min(MAX_MATCH, end - probe));
        if (stop <= position + length) {
            return Matches.NONE;
        }
        int start = probe;
        while (start > position && bytes[start - 1] == bytes[start - 1 - rival]) {
            start--;
        }
        stop = Math.min(stop, start + MAX_MATCH);
        if (stop - start < MIN_MATCH) {
            return Matches.NONE;
        }
        int price = prices.match(stop - start, rival);
        for (int i = position; i < start; i++) {
            price += prices.literal(bytes[i]);
        }
        // A tie within a bit goes to the rival, since the longer match has more ways to be continued.
        int worth = prices.match(length, distance) + (stop - position - length) * reward + BIT;
        return price < worth ? (start - position) << DELAY_SHIFT | Matches.of(stop - start, rival) : Matches.NONE;
    }
}
