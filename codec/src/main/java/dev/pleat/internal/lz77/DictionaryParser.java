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

    private final Chains chains = new Chains(4, 15);
    private final MatchList found = new MatchList();
    private final Prices prices = new Prices();
    private final Parser later;
    private final int maxDistance;
    private final int depth;
    private Dictionary dictionary = Dictionary.NONE;

    /** What the match that was last found saves. */
    private int saving;

    public DictionaryParser(Parser later, int maxDistance, int depth) {
        this.later = later;
        this.maxDistance = maxDistance;
        this.depth = depth;
        prices.reset();
    }

    @Override
    public void start(int maxLength, Dictionary preset) {
        dictionary = preset;
        if (preset.length() > 0) {
            chains.start(maxLength);
        }
        if (preset.length() == 0 || maxLength > maxDistance) {
            later.start(maxLength, Dictionary.NONE);
        }
    }

    @Override
    public void learn(int[] counts, int length) {
        later.learn(counts, length);
    }

    @Override
    public void slide(int shift) {
        later.slide(shift);
    }

    @Override
    public int parse(Window window, int from, int to, Tokens tokens) {
        // Once the window has slid, every position is at least this far in.
        if (from >= maxDistance || dictionary.length() == 0) {
            return later.parse(window, from, to, tokens);
        }
        byte[] bytes = window.bytes();
        chains.link(bytes, 0, to);
        int position = from;
        while (position < to) {
            int match = bestMatch(bytes, position, window.end());
            // The higher the level, the longer the matches that are worth a second look.
            while (match != Matches.NONE && Matches.length(match) < depth - 1 && position + 1 < to) {
                int toBeat = saving;
                int next = bestMatch(bytes, position + 1, window.end());
                if (saving <= toBeat + 2 * Prices.BIT) {
                    break;
                }
                tokens.addLiteral(bytes[position++]);
                match = next;
            }
            if (match == Matches.NONE) {
                tokens.addLiteral(bytes[position++]);
            } else {
                tokens.addMatch(Matches.length(match), Matches.distance(match));
                position += Matches.length(match);
            }
        }
        return position;
    }

    private int bestMatch(byte[] bytes, int position, int end) {
        saving = 0;
        int limit = Math.min(MAX_MATCH, end - position);
        if (limit < MIN_MATCH) {
            return Matches.NONE;
        }
        found.clear(1);
        walkChain(bytes, position, limit);
        dictionary.search(bytes, position, limit, maxDistance, MIN_TRIE_DEPTH + depth, found);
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

    private void walkChain(byte[] bytes, int position, int limit) {
        char[] links = chains.links();
        int reach = Math.min(position, maxDistance);
        int distance = Chains.distance(links, position);
        for (int left = 2 * depth + 1; distance <= reach && left > 0 && found.longest() < limit; left--) {
            found.offer(Matches.commonLength(bytes, position - distance, position, limit), distance);
            distance += Chains.distance(links, position - distance);
        }
    }
}
