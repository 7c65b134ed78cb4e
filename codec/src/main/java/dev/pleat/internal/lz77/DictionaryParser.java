package dev.pleat.internal.lz77;

import static dev.pleat.internal.Alphabet.MAX_MATCH;
import static dev.pleat.internal.Alphabet.MIN_MATCH;

/**
 * Levels 1 to 9 for as long as a {@link Dictionary} is in reach, after which the level's own parser takes over. It is a
 * plain lazy parser: a match is put off by a literal if the next position has a better one.
 */
public final class DictionaryParser implements Parser {
    /** A descent needs some steps to get anywhere, however few a level allows for a chain. */
    private static final int MIN_TRIE_DEPTH = 4;

    /** What a byte would cost outside a match. Records are mostly sent in the fixed codes, where literals are dear. */
    private static final int PER_BYTE = 7 * Prices.BIT;

    private final ChainFinder chains;
    private final MatchList found = new MatchList();
    private final Prices prices = new Prices();
    private int depth;

    /** What the match that was last found saves. */
    private int saving;

    /** Whoever owns the finder starts it for each chunk. */
    public DictionaryParser(ChainFinder chains) {
        this.chains = chains;
        prices.reset();
    }

    /** The effort is how many candidates a search may try. */
    @Override
    public void start(Window window, int effort) {
        depth = effort;
    }

    @Override
    public void learn(int[] counts, int length) {}

    @Override
    public int parse(Window window, int from, int to, Tokens tokens) {
        byte[] bytes = window.bytes();
        chains.linkFour(window, from, to);
        if (depth > 0) {
            chains.linkLong(window, from, to);
        }
        int position = from;
        while (position < to) {
            int match = bestMatch(window, position);
            // The higher the level, the longer the matches that are worth a second look.
            while (match != Matches.NONE && Matches.length(match) < depth - 1 && position + 1 < to) {
                int toBeat = saving;
                int next = bestMatch(window, position + 1);
                if (saving <= toBeat + 2 * Prices.BIT) {
                    break;
                }
                tokens.addLiteral(bytes[position++]);
                match = next;
            }
            position += tokens.addMatchOrLiteral(match, bytes[position]);
        }
        return position;
    }

    private int bestMatch(Window window, int position) {
        saving = 0;
        int limit = Math.min(MAX_MATCH, window.end() - position);
        if (limit < MIN_MATCH) {
            return Matches.NONE;
        }
        found.clear(1);
        chains.find(window, position, limit, depth, found);
        window.dictionary()
                .search(window.bytes(), position, limit, window.maxDistance(), MIN_TRIE_DEPTH + depth, found);
        found.endPosition();
        int best = Matches.NONE;
        for (int i = 0; i < found.starts[1]; i++) {
            int match = found.matches[i];
            int saved = Matches.length(match) * PER_BYTE - prices.match(Matches.length(match), Matches.distance(match));
            if (saved > saving) {
                saving = saved;
                best = match;
            }
        }
        return best;
    }
}
