package dev.pleat.trie;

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
