package dev.pleat.trie;

import dev.pleat.dictionaries.internal.IntList;
import java.util.List;

/**
 * Aho and Corasick's automaton. A state is a prefix of some word, and after each code point of a text the automaton is
 * in the longest one that the text ends with. States are numbered by length, so a state's children are neighbours.
 */
final class Automaton {
    static final int START = 0;
    static final int NONE = -1;

    private final IntList symbols = new IntList();
    private final IntList lengths = new IntList();
    private final IntList firstChildren = new IntList();

    /** The longest state that each ends with, other than itself. */
    private final IntList fallbacks = new IntList();

    /** The longest word that each state ends with. */
    private final IntList longestWords = new IntList();

    /** The longest other word that each word ends with. */
    private final int[] shorterWords;

    private final int longest;

    /** The words are distinct, not empty, and in the order of {@link Reading#compare}. */
    Automaton(List<String> words, Reading reading) {
        shorterWords = new int[words.size()];
        longest = words.stream().mapToInt(String::length).max().orElse(0);
        // A state's words lie together: these hold where those that go on past it start and end.
        IntList froms = new IntList();
        IntList tos = new IntList();
        addState(NONE, 0, START, NONE);
        froms.add(0);
        tos.add(words.size());
        for (int state = 0; state < symbols.size(); state++) {
            firstChildren.add(symbols.size());
            int read = lengths.get(state);
            for (int word = froms.get(state); word < tos.get(state); ) {
                int first = word;
                int symbol = reading.at(words.get(first), read);
                while (word < tos.get(state) && reading.at(words.get(word), read) == symbol) {
                    word++;
                }
                int length = read + Character.charCount(symbol);
                int fallback = state == START ? START : next(fallbacks.get(state), symbol);
                boolean isWord = words.get(first).length() == length;
                if (isWord) {
                    shorterWords[first] = longestWord(fallback);
                }
                addState(symbol, length, fallback, isWord ? first : longestWord(fallback));
                froms.add(isWord ? first + 1 : first);
                tos.add(word);
            }
        }
        firstChildren.add(symbols.size());
    }

    int next(int from, int symbol) {
        for (int state = from; ; state = fallbacks.get(state)) {
            int child = symbols.binarySearch(firstChildren.get(state), firstChildren.get(state + 1), symbol);
            if (child >= 0 || state == START) {
                return Math.max(START, child);
            }
        }
    }

    /** Returns the number of chars in a state. */
    int length(int state) {
        return lengths.get(state);
    }

    /** Returns the number of chars in the longest word. */
    int longest() {
        return longest;
    }

    int longestWord(int state) {
        return longestWords.get(state);
    }

    int shorterWord(int word) {
        return shorterWords[word];
    }

    private void addState(int symbol, int length, int fallback, int longestWord) {
        symbols.add(symbol);
        lengths.add(length);
        fallbacks.add(fallback);
        longestWords.add(longestWord);
    }
}
