package dev.pleat.internal.lz77;

import static dev.pleat.internal.Alphabet.MAX_MATCH;
import static dev.pleat.internal.Alphabet.MIN_MATCH;

/** Lists the nearest match of every length at each position of a chunk, with a {@link SuffixTrie}. */
final class TrieFinder {
    private final SuffixTrie trie = new SuffixTrie();
    private final int maxDistance;
    private final int depth;
    private Dictionary dictionary = Dictionary.NONE;

    /** The positions before this are in the trie. The last ones of a chunk wait until more data follows them. */
    private int inserted;

    TrieFinder(int maxDistance, int depth) {
        this.maxDistance = maxDistance;
        this.depth = depth;
    }

    void start(int maxLength, Dictionary preset) {
        trie.start(maxLength);
        dictionary = preset;
        inserted = 0;
    }

    void slide(int shift) {
        trie.slide(shift);
        inserted -= shift;
    }

    /** Positions inside a match of the greatest length get none. That keeps runs and periods cheap to parse. */
    void findAll(Window window, MatchList found) {
        found.clear(window.end() - window.start());
        int next = window.start();
        for (int position = next; position < window.end(); position++) {
            if (position == next) {
                find(window.bytes(), position, window.end(), found);
                next += found.longest() == MAX_MATCH ? MAX_MATCH : 1;
            }
            found.endPosition();
        }
    }

    private void find(byte[] bytes, int position, int end, MatchList found) {
        for (int stop = Math.min(position, end - MAX_MATCH + 1); inserted < stop; inserted++) {
            trie.insert(bytes, inserted, maxDistance, depth, null);
        }
        int limit = Math.min(MAX_MATCH, end - position);
        if (limit < MIN_MATCH) {
            return;
        }
        if (limit == MAX_MATCH) {
            trie.insert(bytes, inserted++, maxDistance, depth, found);
        } else {
            int oldest = Math.max(inserted, position - maxDistance);
            for (int waiting = position - 1; waiting >= oldest && found.longest() < limit; waiting--) {
                if (bytes[waiting + found.longest()] == bytes[position + found.longest()]) {
                    found.offer(Matches.commonLength(bytes, waiting, position, limit), position - waiting);
                }
            }
            trie.search(bytes, bytes, 0, position, limit, maxDistance, depth, found);
        }
        dictionary.search(bytes, position, limit, maxDistance, depth, found);
    }
}
