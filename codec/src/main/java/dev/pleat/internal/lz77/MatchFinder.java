package dev.pleat.internal.lz77;

import dev.pleat.internal.Alphabet;

/** Lists matches of ever greater length at the positions of a chunk, taken in order. */
interface MatchFinder {
    /** Offers the matches of up to {@code limit} bytes at a position, trying up to {@code depth} candidates. */
    void find(Window window, int position, int limit, int depth, MatchList found);

    /** Positions inside a match of the greatest length get none. That keeps runs and periods cheap to parse. */
    default void findAll(Window window, int depth, MatchList found) {
        found.clear(window.end() - window.start());
        int next = window.start();
        for (int position = next; position < window.end(); position++) {
            int limit = Math.min(Alphabet.MAX_MATCH, window.end() - position);
            if (position == next && limit >= Alphabet.MIN_MATCH) {
                find(window, position, limit, depth, found);
                window.dictionary().search(window.bytes(), position, limit, window.maxDistance(), depth, found);
                next += found.longest() == Alphabet.MAX_MATCH ? Alphabet.MAX_MATCH : 1;
            }
            found.endPosition();
        }
    }
}
