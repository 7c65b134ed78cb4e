package dev.pleat.internal.lz77;

import static dev.pleat.internal.Alphabet.MAX_MATCH;
import static dev.pleat.internal.Alphabet.MIN_MATCH;

import dev.pleat.internal.Alphabet;
import dev.pleat.internal.Ranges;

/**
 * Levels 10 to 12. Positions are the nodes of a graph, tokens are its edges, and the cheapest parse is the shortest path.
 * The matches of a chunk are found once. Any part of it can then be parsed again and again, with better prices each time.
 */
public final class OptimalParser {
    /** A choice is a price above a length, so that the least of several tells both. */
    private static final int LENGTH_BITS = 9;

    private static final int LENGTH_MASK = (1 << LENGTH_BITS) - 1;

    private final TrieFinder trie = new TrieFinder();
    private final ChainFinder chains = new ChainFinder();
    private final MatchList found = new MatchList();
    private final int[] lengthChoices = new int[MAX_MATCH + 1];
    private byte[] bytes = {};
    private int chunkStart;

    /** From each position to the end, shifted as in a choice. These overflow, but only near ones are ever compared. */
    private int[] pricesToEnd = {};

    /** At each position, the first token of the cheapest way on, as one of {@link Matches}. A literal has length 1. */
    private int[] path = {};

    /** Finds the matches in the window's chunk, trying up to {@code depth} candidates at each position. */
    public void load(Window window, int depth) {
        bytes = window.bytes();
        chunkStart = window.start();
        if (window.isMessage()) {
            chains.start(window);
            chains.linkThree(window, chunkStart, window.end());
            chains.linkFour(window, chunkStart, window.end());
            chains.linkLong(window, chunkStart, window.end());
            chains.findAll(window, depth, found);
            chains.stop();
        } else {
            trie.start(window);
            trie.findAll(window, depth, found);
        }
        if (path.length <= window.end() - chunkStart) {
            path = new int[window.end() - chunkStart + 1];
            pricesToEnd = new int[path.length];
        }
    }

    /** Lets go of the window. */
    public void unload() {
        bytes = Ranges.NO_BYTES;
    }

    /** Replaces the tokens with the cheapest for a part of the chunk. */
    public void parse(int from, int to, Prices prices, Tokens tokens) {
        findPath(from - chunkStart, to - chunkStart, prices);
        tokens.clear();
        tokens.reserve(to - from, Window.CHUNK_SIZE);
        for (int position = from; position < to; ) {
            int step = path[position - chunkStart];
            if (Matches.length(step) == 1) {
                tokens.addLiteral(bytes[position]);
            } else {
                tokens.addMatch(Matches.length(step), Matches.distance(step));
            }
            position += Matches.length(step);
        }
    }

    private void findPath(int from, int to, Prices prices) {
        int[] choices = lengthChoices;
        for (int length = MIN_MATCH; length <= MAX_MATCH; length++) {
            choices[length] = prices.ofSymbol(Alphabet.lengthSymbol(length)) << LENGTH_BITS | length;
        }
        int[] toEnd = pricesToEnd;
        int[] matches = found.matches;
        int[] starts = found.starts;
        int base = 0;
        toEnd[to] = base;
        for (int at = to - 1; at >= from; at--) {
            // Prices are counted from that of the next position.
            int best = prices.literal(bytes[chunkStart + at]) << LENGTH_BITS | 1;
            int bestDistance = 0;
            int length = MIN_MATCH;
            for (int i = starts[at], end = starts[at + 1]; i < end; i++) {
                int distance = Matches.distance(matches[i]);
                int offset = (prices.ofSymbol(Histogram.DISTANCES + Alphabet.distanceSymbol(distance)) << LENGTH_BITS)
                        - base;
                int before = best;
                // Shorter lengths belong to the nearer matches before this one.
                int last = Math.min(Matches.length(matches[i]), to - at);
                for (; length <= last; length++) {
                    best = Math.min(best, toEnd[at + length] + choices[length] + offset);
                }
                bestDistance ^= (bestDistance ^ distance) & ((best - before) >> 31);
            }
            base += best & ~LENGTH_MASK;
            toEnd[at] = base;
            path[at] = Matches.of(best & LENGTH_MASK, bestDistance);
        }
    }
}
