package dev.pleat.trie;

import java.util.AbstractSet;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The set form of {@link TrieMap}, with the same options, order and rules. Every key's value is {@code true}.
 *
 * <p>Not thread-safe, unless it is a {@link #snapshot}.
 */
@SuppressWarnings("exports") // Callers need not read the module of the nullness annotations.
public final class TrieSet extends AbstractSet<String> implements Trie<Boolean> {
    private final TrieMap<Boolean> map;

    /** Creates an empty set with no options. */
    public TrieSet() {
        this(new TrieOption[0]);
    }

    /** Creates an empty set. */
    public TrieSet(TrieOption... options) {
        map = new TrieMap<>(options);
    }

    /** Creates a set of these keys. */
    public TrieSet(Collection<String> keys, TrieOption... options) {
        this(options);
        addAll(keys);
    }

    private TrieSet(TrieMap<Boolean> map) {
        this.map = map;
    }

    @Override
    public int size() {
        return map.size();
    }

    @Override
    public Set<TrieOption> options() {
        return map.options();
    }

    @Override
    public boolean contains(@Nullable String key) {
        return map.containsKey(key);
    }

    @Override
    public boolean contains(@Nullable Object key) {
        return map.containsKey(key);
    }

    @Override
    public boolean add(String key) {
        return map.put(key, true) == null;
    }

    @Override
    public boolean remove(@Nullable Object key) {
        return map.remove(key) != null;
    }

    /** Removes the keys that start with the prefix, and returns how many there were. */
    public int removePrefix(String prefix) {
        return map.removePrefix(prefix);
    }

    @Override
    public Iterator<String> iterator() {
        return map.keySet().iterator();
    }

    /** Returns the keys from the last to the first. */
    public Iterator<String> descendingIterator() {
        return EntryView.keysOf(map.descendingIterator());
    }

    @Override
    public boolean hasPrefix(String prefix) {
        return map.hasPrefix(prefix);
    }

    @Override
    public Stream<Map.Entry<String, Boolean>> entriesWithPrefix(String prefix) {
        return map.entriesWithPrefix(prefix).map(entry -> Entries.of(entry.getKey(), true));
    }

    @Override
    public Prefixes<Boolean> prefixesOf(CharSequence text, int offset) {
        return map.prefixesOf(text, offset);
    }

    @Override
    public String longestKnownPrefix(String query) {
        return map.longestKnownPrefix(query);
    }

    @Override
    public String commonPrefix() {
        return map.commonPrefix();
    }

    /** Returns the root of the trie as it is now. */
    public TrieCursor<Boolean> cursor() {
        return map.cursor();
    }

    /** Returns an immutable version of the set as it is now, in constant time. */
    public TrieSet snapshot() {
        return new TrieSet(map.snapshot());
    }

    /** Returns a mutable copy, in constant time. */
    public TrieSet mutableCopy() {
        return new TrieSet(map.mutableCopy());
    }

    /** Returns an immutable version that also has this key. */
    public TrieSet with(String key) {
        return new TrieSet(map.with(key, true));
    }

    /** Returns an immutable version that lacks this key. */
    public TrieSet without(String key) {
        return new TrieSet(map.without(key));
    }

    /** Returns the keys in a compact trie that <b>has no options</b>. {@link #freezeWithOptions} keeps them. */
    public CompactTrie freeze() {
        return map.freeze();
    }

    /**
     * Returns a compact trie with this set's options and keys.
     *
     * @throws IllegalArgumentException as {@link CompactTrie.Builder} does
     */
    public CompactTrie freezeWithOptions() {
        return map.freezeWithOptions(present -> List.of());
    }

    KeyOrder<Boolean> keyOrder() {
        return map.keyOrder();
    }
}
