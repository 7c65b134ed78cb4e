package dev.pleat.internal.lz77;

import static dev.pleat.internal.Alphabet.MAX_MATCH;

/** Finds the nearest match of every length, with a {@link SuffixTrie}. */
final class TrieFinder implements MatchFinder {
    private final SuffixTrie trie = new SuffixTrie();

    /** The positions before this are in the trie. The last ones of a chunk never are, since too few bytes follow. */
    private int inserted;

    void start(Window window) {
        trie.start(window.end());
        inserted = 0;
    }

    @Override
    public void find(Window window, int position, int limit, int depth, MatchList found) {
        byte[] bytes = window.bytes();
        int maxDistance = window.maxDistance();
        for (int stop = Math.min(position, window.end() - MAX_MATCH + 1); inserted < stop; inserted++) {
            trie.insert(bytes, inserted, maxDistance, depth, null);
        }
        if (limit == MAX_MATCH) {
            trie.insert(bytes, inserted++, maxDistance, depth, found);
            return;
        }
        int oldest = Math.max(inserted, position - maxDistance);
        for (int waiting = position - 1; waiting >= oldest && found.longest() < limit; waiting--) {
            if (bytes[waiting + found.longest()] == bytes[position + found.longest()]) {
                found.offer(Matches.commonLength(bytes, waiting, position, limit), position - waiting);
            }
        }
        trie.search(bytes, bytes, 0, position, limit, maxDistance, depth, found);
    }
}
