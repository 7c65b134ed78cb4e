package dev.pleat.trie.packed;

import java.util.Arrays;
import java.util.List;

/** Spells a text in the phrases that cost least in all. Every byte of the text, and the end, must be a phrase. */
final class PhraseParser {
    /** A phrase's option is the longest other phrase that it starts with, above its length and its price. */
    private static final int LENGTH_SHIFT = 7;

    private static final int SHORTER_SHIFT = 2 * LENGTH_SHIFT;
    private static final int FIELD_MASK = (1 << LENGTH_SHIFT) - 1;

    private final PhraseFinder finder;
    private final int[] options;
    private int[] costs = new int[64];
    private int[] choices = new int[64];

    PhraseParser(List<String> phrases, int[] prices) {
        finder = new PhraseFinder(phrases);
        options = new int[phrases.size()];
        Arrays.setAll(
                options,
                phrase -> finder.shorter(phrase) << SHORTER_SHIFT
                        | phrases.get(phrase).length() << LENGTH_SHIFT);
        setPrices(prices);
    }

    /** No price may pass 127, so that the longest text's cost fits an int. */
    void setPrices(int[] prices) {
        Arrays.setAll(options, phrase -> (options[phrase] & ~FIELD_MASK) | prices[phrase]);
    }

    /** Parses {@code text[from, to)}. Of equal spellings, it takes the one with the longest first phrase. */
    void parse(char[] text, int from, int to) {
        int length = to - from;
        if (length >= costs.length) {
            costs = new int[Math.max(length + 1, 2 * costs.length)];
            choices = new int[costs.length];
        }
        costs[length] = 0;
        int state = PhraseFinder.NONE;
        for (int start = length - 1; start >= 0; start--) {
            state = finder.next(state, text[from + start]);
            chooseAt(start, finder.longest(state));
        }
    }

    /** Returns the cost of spelling a phrase of several symbols in the other phrases. */
    int costWithout(int phrase, char[] itsText) {
        parse(itsText, 0, itsText.length);
        chooseAt(0, finder.shorter(phrase));
        return costs[0];
    }

    /** Returns the phrase that the last parse has at this offset from its start. */
    int phraseAt(int offset) {
        return choices[offset];
    }

    int length(int phrase) {
        return options[phrase] >>> LENGTH_SHIFT & FIELD_MASK;
    }

    private void chooseAt(int start, int longest) {
        long best = Long.MAX_VALUE;
        for (int phrase = longest; phrase != PhraseFinder.NONE; phrase = options[phrase] >> SHORTER_SHIFT) {
            int length = length(phrase);
            long cost = (long) (options[phrase] & FIELD_MASK) + costs[start + length];
            long excess = (cost << Integer.SIZE | (FIELD_MASK - length) << Character.SIZE | phrase) - best;
            best += excess & (excess >> (Long.SIZE - 1)); // the minimum, without a branch
        }
        costs[start] = (int) (best >>> Integer.SIZE);
        choices[start] = (char) best;
    }
}
