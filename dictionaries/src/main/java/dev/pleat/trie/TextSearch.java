package dev.pleat.trie;

import dev.pleat.trie.TextReading.Rules;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds a trie's keys anywhere in a text. It reads the text once, in time linear in its length and in the number of
 * occurrences. A match's start and end always refer to the text as it was given. Immutable and thread-safe.
 *
 * @param <V> the type of the trie's values
 */
@SuppressWarnings("exports") // Callers need not read the module of the nullness annotations.
public final class TextSearch<V extends @Nullable Object> {
    private final SearchWords<V> words;
    private final Automaton automaton;
    private final IntPredicate isInWord;

    private TextSearch(SearchWords<V> words, IntPredicate isInWord) {
        this.words = words;
        this.isInWord = isInWord;
        automaton = words.automaton;
    }

    /**
     * Prepares to find the keys that a trie has now, in either case if it is case-blind. The empty key is never found.
     * This unpacks all keys onto the heap.
     */
    public static <V extends @Nullable Object> TextSearch<V> of(Trie<V> trie) {
        Reading reading = new Reading(trie.options().contains(TrieOption.CASE_BLIND), false);
        List<Map.Entry<String, V>> entries = trie.entriesWithPrefix("")
                .filter(entry -> !entry.getKey().isEmpty())
                .map(entry -> Entries.of(entry.getKey(), entry.getValue()))
                .toList();
        return new TextSearch<>(new SearchWords<>(entries, new Rules(reading, false, false)), codePoint -> false);
    }

    /**
     * Lets a space in a key match any run of white space, so that "sea shells" is found across a line end. Any other
     * run of white space in a key counts as one space. A match takes in the whole run, even at a key's start or end.
     */
    public TextSearch<V> anyWhiteSpace() {
        return new TextSearch<>(
                words.under(new Rules(words.rules.reading(), true, words.rules.decomposes())), isInWord);
    }

    /**
     * Lets composed and decomposed accents match each other, as do all spellings that Unicode calls canonically
     * equivalent. Accents still count, and a match never parts a letter from its marks: "cafe" is not found in "café",
     * however that is written.
     */
    public TextSearch<V> canonicalEquivalence() {
        return new TextSearch<>(
                words.under(new Rules(words.rules.reading(), words.rules.joinsSpaces(), true)), isInWord);
    }

    /** Finds only whole words and phrases: keys with no letter, digit, combining mark or underscore on either side. */
    public TextSearch<V> wholeWords() {
        return wholeWords(TextSearch::isInWord);
    }

    /** Finds only keys that have no code point of a word on either side. */
    public TextSearch<V> wholeWords(IntPredicate isInWord) {
        return new TextSearch<>(words, isInWord);
    }

    /** Returns every occurrence, lazily. They come in the order of their ends, and at one end the longest first. */
    public Stream<Match<V>> findAll(CharSequence text) {
        return Entries.untilNull(new Scan(text)::nextMatch);
    }

    /**
     * Returns the occurrence that starts first and of those the longest, then the same after its end, lazily. Of keys
     * that differ only in what this search ignores, it prefers the one that is spelled as the text is.
     */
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

    /** A place in a text, and the words that end there. Places count the chars of symbols, and offsets the text's. */
    private final class Scan {
        private static final int INSIDE_UNIT = -1;

        final CharSequence text;
        int place;
        int state = Automaton.START;

        /** How many places a ring needs: those in the state, and the code point just before. */
        final int ringSize;

        private final TextReading symbols;

        /** A ring with the offset of each place, unless the two are the same. */
        private final int @Nullable [] offsets;

        private int word = Automaton.NONE;

        /** The entries that are still to be reported, of the word that was found last. */
        private int entry;

        private int entriesEnd;
        private int entriesOffset;

        Scan(CharSequence text) {
            this.text = text;
            symbols = new TextReading(text, words.rules);
            long mostPlaces = (long) text.length() * (words.rules.decomposes() ? TextReading.MAX_GROWTH : 1);
            ringSize = Integer.highestOneBit((int) Math.min(mostPlaces, automaton.longest()) + 2) * 2;
            offsets = words.rules.keepsPlaces() ? null : new int[ringSize];
        }

        /** Reads one symbol, unless the text has ended. */
        boolean advance() {
            if (!symbols.hasNext()) {
                return false;
            }
            int symbol = symbols.next();
            if (offsets != null) {
                offsets[place & (ringSize - 1)] = symbols.startsUnit() ? symbols.unitStart() : INSIDE_UNIT;
            }
            place += Character.charCount(symbol);
            state = automaton.next(state, symbol);
            word = automaton.longestWord(state);
            if (word != Automaton.NONE && !mayEndHere()) {
                word = Automaton.NONE;
            }
            return true;
        }

        /** Returns the next shorter word that ends here. */
        int nextWord() {
            while (word != Automaton.NONE) {
                int found = word;
                word = automaton.shorterWord(found);
                int start = startOffset(found);
                if (start == 0 || (start != INSIDE_UNIT && !isInWord.test(Character.codePointBefore(text, start)))) {
                    return found;
                }
            }
            return Automaton.NONE;
        }

        int startOffset(int found) {
            int start = place - words.length(found);
            return offsets == null ? start : offsets[start & (ringSize - 1)];
        }

        int endOffset() {
            return symbols.unitEnd();
        }

        @Nullable
        Match<V> nextMatch() {
            while (entry == entriesEnd) {
                int found = nextWord();
                if (found != Automaton.NONE) {
                    entry = words.firstEntry(found);
                    entriesEnd = words.firstEntry(found + 1);
                    entriesOffset = startOffset(found);
                } else if (!advance()) {
                    return null;
                }
            }
            return words.match(entry++, entriesOffset, endOffset());
        }

        private boolean mayEndHere() {
            int end = endOffset();
            return symbols.endsUnit() && (end == text.length() || !isInWord.test(Character.codePointAt(text, end)));
        }
    }

    /** Holds the longest word at each start until the scan has passed out of its reach. */
    private final class LeftmostLongest {
        private final Scan scan;

        /** Rings, indexed by the place of the word's start. */
        private final int[] longestWords;

        private final int[] startOffsets;
        private final int[] endOffsets;

        private int start;
        private int settledEnd;
        private int resumeOffset;

        LeftmostLongest(CharSequence text) {
            scan = new Scan(text);
            longestWords = new int[scan.ringSize];
            startOffsets = new int[scan.ringSize];
            endOffsets = new int[scan.ringSize];
            Arrays.fill(longestWords, Automaton.NONE);
        }

        @Nullable
        Match<V> nextMatch() {
            int mask = scan.ringSize - 1;
            while (true) {
                if (start != settledEnd) {
                    int slot = start++ & mask;
                    int word = longestWords[slot];
                    longestWords[slot] = Automaton.NONE;
                    if (word != Automaton.NONE && startOffsets[slot] >= resumeOffset) {
                        resumeOffset = endOffsets[slot];
                        return words.bestMatch(word, scan.text, startOffsets[slot], resumeOffset);
                    }
                } else if (scan.advance()) {
                    for (int word = scan.nextWord(); word != Automaton.NONE; word = scan.nextWord()) {
                        int slot = (scan.place - words.length(word)) & mask;
                        longestWords[slot] = word;
                        startOffsets[slot] = scan.startOffset(word);
                        endOffsets[slot] = scan.endOffset();
                    }
                    settledEnd = scan.place - automaton.length(scan.state);
                } else if (settledEnd != scan.place) {
                    settledEnd = scan.place;
                } else {
                    return null;
                }
            }
        }
    }
}
