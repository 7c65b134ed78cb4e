package dev.pleat.trie;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds a trie's keys anywhere in a text. It reads the text once, in time linear in its length and in the number of
 * occurrences. Immutable and thread-safe.
 *
 * @param <V> the type of the trie's values
 */
@SuppressWarnings("exports") // Callers need not read the module of the nullness annotations.
public final class TextSearch<V extends @Nullable Object> {
    private final List<String> keys;
    private final List<V> values;
    private final Reading reading;
    private final Automaton automaton;
    private final IntPredicate isInWord;

    private TextSearch(List<String> keys, List<V> values, Reading reading, Automaton automaton, IntPredicate isInWord) {
        this.keys = keys;
        this.values = values;
        this.reading = reading;
        this.automaton = automaton;
        this.isInWord = isInWord;
    }

    /**
     * Prepares to find the keys that a trie has now, in either case if it is case-blind. The empty key is never found.
     * This unpacks all keys onto the heap.
     */
    public static <V extends @Nullable Object> TextSearch<V> of(Trie<V> trie) {
        Reading reading = new Reading(trie.options().contains(TrieOption.CASE_BLIND), false);
        List<String> keys = new ArrayList<>();
        List<V> values = new ArrayList<>();
        Comparator<Map.Entry<String, V>> byKey = (one, other) -> reading.compare(one.getKey(), other.getKey());
        trie.entriesWithPrefix("")
                .filter(entry -> !entry.getKey().isEmpty())
                .sorted(byKey)
                .forEach(entry -> {
                    keys.add(entry.getKey());
                    values.add(entry.getValue());
                });
        return new TextSearch<>(keys, values, reading, new Automaton(keys, reading), codePoint -> false);
    }

    /** Finds only whole words and phrases: keys with no letter, digit, combining mark or underscore on either side. */
    public TextSearch<V> wholeWords() {
        return wholeWords(TextSearch::isInWord);
    }

    /** Finds only keys that have no code point of a word on either side. */
    public TextSearch<V> wholeWords(IntPredicate isInWord) {
        return new TextSearch<>(keys, values, reading, automaton, isInWord);
    }

    /** Returns every occurrence, lazily. They come in the order of their ends, and at one end the longest first. */
    public Stream<Match<V>> findAll(CharSequence text) {
        return Entries.untilNull(new Scan(text)::nextMatch);
    }

    /** Returns the occurrence that starts first and of those the longest, then the same after its end, lazily. */
    public Stream<Match<V>> findLeftmostLongest(CharSequence text) {
        return Entries.untilNull(new LeftmostLongest(text)::nextMatch);
    }

    /** Returns whether any key occurs, and reads no further than the first. */
    public boolean occursIn(CharSequence text) {
        return new Scan(text).nextMatch() != null;
    }

    private static boolean isInWord(int codePoint) {
        int type = Character.getType(codePoint);
        return Character.isLetterOrDigit(codePoint)
                || codePoint == '_'
                || type == Character.NON_SPACING_MARK
                || type == Character.COMBINING_SPACING_MARK;
    }

    private Match<V> match(int start, int word) {
        return reading.match(start, keys.get(word), values.get(word));
    }

    /** A place in a text, and the words that end there. */
    private final class Scan {
        final CharSequence text;
        int end;
        int state = Automaton.START;
        private int word = Automaton.NONE;

        Scan(CharSequence text) {
            this.text = text;
        }

        /** Reads one code point, unless the text has ended. */
        boolean advance() {
            if (end == text.length()) {
                return false;
            }
            int symbol = reading.at(text, end);
            end += Character.charCount(symbol);
            state = automaton.next(state, symbol);
            word = automaton.longestWord(state);
            if (word != Automaton.NONE && end < text.length() && isInWord.test(Character.codePointAt(text, end))) {
                word = Automaton.NONE;
            }
            return true;
        }

        /** Returns the next shorter word that ends here. */
        int nextWord() {
            while (word != Automaton.NONE) {
                int found = word;
                word = automaton.shorterWord(found);
                if (startOf(found) == 0 || !isInWord.test(Character.codePointBefore(text, startOf(found)))) {
                    return found;
                }
            }
            return Automaton.NONE;
        }

        int startOf(int found) {
            return end - keys.get(found).length();
        }

        @Nullable
        Match<V> nextMatch() {
            do {
                int found = nextWord();
                if (found != Automaton.NONE) {
                    return match(startOf(found), found);
                }
            } while (advance());
            return null;
        }
    }

    /** Holds the longest word at each start until the scan has passed out of its reach. */
    private final class LeftmostLongest {
        private final Scan scan;

        /** A ring, indexed by the start. */
        private final int[] longestWords;

        private int start;
        private int settledEnd;
        private int resumeAt;

        LeftmostLongest(CharSequence text) {
            scan = new Scan(text);
            // The open starts lie in the state, or in the code point just before.
            longestWords = new int[Integer.highestOneBit(Math.min(text.length(), automaton.longest()) + 2) * 2];
            Arrays.fill(longestWords, Automaton.NONE);
        }

        @Nullable
        Match<V> nextMatch() {
            int mask = longestWords.length - 1;
            while (start < scan.text.length()) {
                if (start < settledEnd) {
                    int word = longestWords[start & mask];
                    longestWords[start & mask] = Automaton.NONE;
                    if (start++ >= resumeAt && word != Automaton.NONE) {
                        resumeAt = start - 1 + keys.get(word).length();
                        return match(start - 1, word);
                    }
                } else if (scan.advance()) {
                    for (int word = scan.nextWord(); word != Automaton.NONE; word = scan.nextWord()) {
                        longestWords[scan.startOf(word) & mask] = word;
                    }
                    settledEnd = scan.end - automaton.length(scan.state);
                } else {
                    settledEnd = scan.end;
                }
            }
            return null;
        }
    }
}
