package dev.pleat.trie;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The queries that every trie of strings answers. {@link TextSearch} and {@link Segmenter} work on any of them.
 *
 * <p>A trie reads keys by code points, so no result splits a surrogate pair. With {@link TrieOption#REVERSED} it reads
 * them from the end, and "prefix" means suffix throughout.
 *
 * <p>Key order compares keys as the trie reads them, so it follows {@link TrieOption#CASE_BLIND} and {@link
 * TrieOption#REVERSED}. {@link TrieOption#INSERTION_ORDER} changes only the order of listings by prefix.
 *
 * <p>Queries change nothing, so any number of threads may run them while none changes the trie.
 *
 * @param <V> what a key leads to
 */
@SuppressWarnings("exports") // Callers need not read the module of the nullness annotations.
public sealed interface Trie<V extends @Nullable Object> permits CompactTrie, TrieMap, TrieSet {
    /** Returns the number of keys. */
    int size();

    /** Returns how keys are compared and ordered. */
    Set<TrieOption> options();

    /** Returns whether this is a key. */
    boolean contains(String key);

    /** Returns whether any key starts with the prefix, or equals it. */
    boolean hasPrefix(String prefix);

    /** Returns the entries whose keys start with the prefix, in the trie's order. In key order they come lazily. */
    Stream<Map.Entry<String, V>> entriesWithPrefix(String prefix);

    /** Returns the keys of {@link #entriesWithPrefix}. */
    default Stream<String> keysWithPrefix(String prefix) {
        return entriesWithPrefix(prefix).map(Map.Entry::getKey);
    }

    /** Returns {@link #entriesWithPrefix} with the prefix cut from each key. */
    default Stream<Map.Entry<String, V>> completions(String prefix) {
        Reading reading = Reading.of(options());
        return entriesWithPrefix(prefix).map(entry -> {
            String key = entry.getKey();
            return Entries.of(reading.slice(key, prefix.length(), key.length()), entry.getValue());
        });
    }

    /** Returns how many keys start with the prefix or equal it, without visiting them. */
    default int countWithPrefix(String prefix) {
        return KeyOrder.of(this).countWithPrefix(prefix);
    }

    /** Returns the entry with the last key that is at or before this one in key order. */
    default Optional<Map.Entry<String, V>> floorEntry(String key) {
        return KeyOrder.of(this).floor(key);
    }

    /** Returns the key of {@link #floorEntry}. */
    default Optional<String> floorKey(String key) {
        return floorEntry(key).map(Map.Entry::getKey);
    }

    /** Returns the entry with the first key that is at or after this one in key order. */
    default Optional<Map.Entry<String, V>> ceilingEntry(String key) {
        return entriesBetween(key, null).findFirst();
    }

    /** Returns the key of {@link #ceilingEntry}. */
    default Optional<String> ceilingKey(String key) {
        return ceilingEntry(key).map(Map.Entry::getKey);
    }

    /**
     * Returns the entries in a range, lazily and in key order. There are none unless {@code from} is before {@code to}.
     *
     * @param from the range's start, which it includes. The empty string is before all other keys.
     * @param to the range's end, which it leaves out, or null to go on through the last key
     */
    default Stream<Map.Entry<String, V>> entriesBetween(String from, @Nullable String to) {
        return KeyOrder.of(this).between(from, to);
    }

    /** Returns the keys of {@link #entriesBetween}. */
    default Stream<String> keysBetween(String from, @Nullable String to) {
        return entriesBetween(from, to).map(Map.Entry::getKey);
    }

    /**
     * Returns the keys within so many edits of the query, the nearest first and then in key order. An edit inserts,
     * deletes or replaces a code point, or swaps two neighbours, and nothing is edited twice. Only the branches that
     * can hold such a key are walked, which is a small part of the trie for one or two edits.
     *
     * @throws IllegalArgumentException unless {@code maxEdits} is from 0 to 8
     */
    default List<NearKey<V>> near(String query, int maxEdits) {
        return KeyOrder.of(this).near(new EditTable(query, Reading.of(options()), maxEdits)).stream()
                .sorted(Comparator.comparingInt(NearKey::edits))
                .toList();
    }

    /**
     * Returns the keys that the text goes on with at an offset. A reversed trie returns those that end there.
     *
     * @throws IndexOutOfBoundsException if the offset is negative or over the text's length
     */
    Prefixes<V> prefixesOf(CharSequence text, int offset);

    /** Returns the keys that the text starts with. */
    default Prefixes<V> prefixesOf(CharSequence text) {
        return prefixesOf(text, Reading.of(options()).offset(text, 0));
    }

    /** Returns the longest key that the text starts with. */
    default Optional<Match<V>> longestPrefixOf(CharSequence text) {
        return prefixesOf(text).longest();
    }

    /** Returns the longest prefix of the query that some key starts with. It need not be a key itself. */
    String longestKnownPrefix(String query);

    /** Returns the longest prefix that all keys have, which is empty if there are none. */
    String commonPrefix();

    /**
     * Returns a pattern that matches the keys and nothing else, with shared prefixes written once. Where several keys
     * start at one place, it finds the longest.
     */
    default Pattern toPattern() {
        return KeyPattern.of(this);
    }
}
