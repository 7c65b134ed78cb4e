package dev.pleat.trie;

import dev.pleat.dictionaries.internal.IntList;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The entries that a {@link TextSearch} looks for, and their automaton. A word is what the rules make of a key, so
 * several entries may have one word. Those are numbered in a row, in the order in which they were given.
 */
final class SearchWords<V extends @Nullable Object> {
    private record Spelled<V extends @Nullable Object>(String word, Map.Entry<String, V> entry) {}

    final TextReading.Rules rules;
    final Automaton automaton;
    private final List<Map.Entry<String, V>> entries = new ArrayList<>();
    private final IntList firstEntries = new IntList();
    private final IntList lengths = new IntList();

    /** No key is empty. */
    SearchWords(List<Map.Entry<String, V>> given, TextReading.Rules rules) {
        this.rules = rules;
        List<Spelled<V>> sorted = new ArrayList<>();
        given.forEach(entry -> sorted.add(new Spelled<>(rules.apply(entry.getKey()), entry)));
        sorted.sort((one, other) -> rules.reading().compare(one.word(), other.word()));
        List<String> words = new ArrayList<>();
        for (Spelled<V> next : sorted) {
            if (words.isEmpty() || !rules.reading().isSame(words.get(words.size() - 1), next.word())) {
                words.add(next.word());
                lengths.add(next.word().length());
                firstEntries.add(entries.size());
            }
            entries.add(next.entry());
        }
        firstEntries.add(entries.size());
        automaton = new Automaton(words, rules.reading());
    }

    SearchWords<V> under(TextReading.Rules otherRules) {
        return new SearchWords<>(entries, otherRules);
    }

    /** Returns the number of chars in a word. */
    int length(int word) {
        return lengths.get(word);
    }

    /** The word after the last one will do. */
    int firstEntry(int word) {
        return firstEntries.get(word);
    }

    Match<V> match(int entry, int start, int end) {
        return new Match<>(
                start, end, entries.get(entry).getKey(), entries.get(entry).getValue());
    }

    /** Returns the word's entry whose key is spelled as the text is, or else its first. */
    Match<V> bestMatch(int word, CharSequence text, int start, int end) {
        for (int entry = firstEntry(word) + 1; entry < firstEntry(word + 1); entry++) {
            if (rules.reading()
                    .isSame(
                            entries.get(entry).getKey(),
                            text.subSequence(start, end).toString())) {
                return match(entry, start, end);
            }
        }
        return match(firstEntry(word), start, end);
    }
}
