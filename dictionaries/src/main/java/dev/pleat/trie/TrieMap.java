package dev.pleat.trie;

import dev.pleat.trie.RadixNode.Item;
import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A map in a radix trie. By default its keys come in the order of {@link String#compareTo}. Values may be null, and
 * keys may not. It is not thread-safe, and its iterators fail fast.
 *
 * <p>{@link #snapshot}, {@link #with} and {@link #without} return immutable versions, which share their nodes with the
 * map that they came from. Those are thread-safe, and throw {@link UnsupportedOperationException} on any change.
 *
 * @param <V> the type of the values
 */
@SuppressWarnings("exports") // Callers need not read the module of the nullness annotations.
public final class TrieMap<V extends @Nullable Object> extends AbstractMap<String, V> implements Trie<V> {
    private final Set<TrieOption> options;
    private final boolean isImmutable;
    private final EntryView<V> entries;

    /** Creates an empty map with no options. */
    public TrieMap() {
        this(new TrieOption[0]);
    }

    /** Creates an empty map. */
    public TrieMap(TrieOption... options) {
        Set<TrieOption> chosen = EnumSet.noneOf(TrieOption.class);
        chosen.addAll(Arrays.asList(options));
        this.options = Collections.unmodifiableSet(chosen);
        isImmutable = false;
        entries = new EntryView<>(new Items<>(chosen), false);
    }

    /** Creates a map with the entries of another. Of keys that the options make equal, the last value stays. */
    public TrieMap(Map<String, ? extends V> entries, TrieOption... options) {
        this(options);
        putAll(entries);
    }

    private TrieMap(Set<TrieOption> options, Items<V> items, boolean isImmutable) {
        this.options = options;
        this.isImmutable = isImmutable;
        entries = new EntryView<>(items, isImmutable);
    }

    /**
     * Returns a map of objects by their keys.
     *
     * @throws IllegalArgumentException if two have the same key
     */
    public static <V> TrieMap<V> of(
            Iterable<? extends V> objects, Function<? super V, String> keyOf, TrieOption... options) {
        TrieMap<V> map = new TrieMap<>(options);
        for (V object : objects) {
            String key = keyOf.apply(object);
            if (map.entries.put(key, object) != null) {
                throw new IllegalArgumentException("two objects have the key '" + key + "'");
            }
        }
        return map;
    }

    @Override
    public int size() {
        return tree().size();
    }

    @Override
    public Set<TrieOption> options() {
        return options;
    }

    @Override
    public boolean contains(String key) {
        return entries.items().get(key) != null;
    }

    @Override
    public boolean containsKey(@Nullable Object key) {
        return entries.find(key) != null;
    }

    @Override
    public @Nullable V get(@Nullable Object key) {
        return valueOf(entries.find(key));
    }

    @Override
    public @Nullable V put(String key, V value) {
        return valueOf(entries.put(key, value));
    }

    @Override
    public @Nullable V remove(@Nullable Object key) {
        return valueOf(entries.removeKey(key));
    }

    /** Removes the keys that start with the prefix, and returns how many there were. */
    public int removePrefix(String prefix) {
        entries.requireMutable();
        List<String> keys = keysWithPrefix(prefix).toList();
        keys.forEach(entries::removeKey);
        return keys.size();
    }

    /** Puts all of another map's entries. Where a key is here already, {@code onClash} gets this value, then theirs. */
    public void merge(Map<String, ? extends V> other, BiFunction<? super V, ? super V, ? extends V> onClash) {
        entries.requireMutable();
        other.forEach((key, value) -> {
            Item<V> old = entries.items().get(key);
            entries.put(key, old == null ? value : onClash.apply(old.value(), value));
        });
    }

    @Override
    public Set<Map.Entry<String, V>> entrySet() {
        return entries;
    }

    @Override
    public Set<String> keySet() {
        return entries.keys();
    }

    /** Returns the entries from the last to the first. */
    public Iterator<Map.Entry<String, V>> descendingIterator() {
        return entries.iterate(entries.items().all(true));
    }

    @Override
    public boolean hasPrefix(String prefix) {
        return tree().under(prefix) != null;
    }

    @Override
    public Stream<Map.Entry<String, V>> entriesWithPrefix(String prefix) {
        return Entries.stream(entries.iterate(entries.items().under(prefix)));
    }

    @Override
    public Prefixes<V> prefixesOf(CharSequence text, int offset) {
        Objects.checkFromToIndex(offset, text.length(), text.length());
        Reading reading = tree().reading;
        List<Match<V>> matches = new ArrayList<>();
        if (!Reading.splitsPair(text, offset)) {
            tree().follow(text, reading.offset(text, offset), node -> {
                if (node.item != null) {
                    matches.add(reading.match(offset, node.item.key(), node.item.value()));
                }
            });
        }
        return new Prefixes<>(text, reading, matches);
    }

    @Override
    public String longestKnownPrefix(String query) {
        return tree().reading.slice(query, 0, tree().follow(query).read());
    }

    @Override
    public String commonPrefix() {
        RadixNode<V> root = tree().root();
        RadixNode<V> top = root.item == null && root.childCount() == 1 ? root.childAt(0) : root;
        return tree().reading.slice(top.key, 0, top.depth);
    }

    /** Returns the root of the trie as it is now. */
    public TrieCursor<V> cursor() {
        return new TrieCursor<>(tree().reading, sharedItems().byKey.root(), null);
    }

    /** Returns an immutable version of the map as it is now, in constant time. */
    public TrieMap<V> snapshot() {
        return isImmutable ? this : new TrieMap<>(options, sharedItems(), true);
    }

    /** Returns a mutable copy, in constant time. */
    public TrieMap<V> mutableCopy() {
        return new TrieMap<>(options, sharedItems(), false);
    }

    /** Returns an immutable version that also has this entry. */
    public TrieMap<V> with(String key, V value) {
        Items<V> items = sharedItems();
        items.put(key, value);
        return new TrieMap<>(options, items, true);
    }

    /** Returns an immutable version that lacks this key. */
    public TrieMap<V> without(String key) {
        Items<V> items = sharedItems();
        items.remove(key);
        return new TrieMap<>(options, items, true);
    }

    /**
     * Returns the keys, as they are spelled, in a compact trie. <b>It has no values and no options</b>, so it compares
     * keys exactly and from their start. {@link #freezeWithOptions} keeps both.
     *
     * @throws IllegalArgumentException as {@link CompactTrie.Builder} does
     */
    public CompactTrie freeze() {
        return CompactTrie.of(keySet());
    }

    /** As {@link #freeze()}, and gives each key the strings that stand for its value. The options are still lost. */
    public CompactTrie freeze(Function<? super V, ? extends Collection<String>> toStrings) {
        return freeze(CompactTrie.builder(), toStrings);
    }

    /**
     * Returns a compact trie with this map's options and keys, and for each key the strings that stand for its value.
     * For a map of strings, pass {@code List::of}.
     *
     * @throws IllegalArgumentException as {@link CompactTrie.Builder} does
     */
    public CompactTrie freezeWithOptions(Function<? super V, ? extends Collection<String>> toStrings) {
        return freeze(CompactTrie.builder(options.toArray(TrieOption[]::new)), toStrings);
    }

    KeyOrder<V> keyOrder() {
        return new RadixOrder<>(entries);
    }

    private CompactTrie freeze(
            CompactTrie.Builder builder, Function<? super V, ? extends Collection<String>> toStrings) {
        forEach((key, value) -> {
            builder.add(key);
            toStrings.apply(value).forEach(string -> builder.add(key, string));
        });
        return builder.build();
    }

    private RadixTree<V> tree() {
        return entries.items().byKey;
    }

    private Items<V> sharedItems() {
        if (!isImmutable) {
            entries.items().shareNodes();
        }
        return new Items<>(entries.items());
    }

    private @Nullable V valueOf(@Nullable Item<V> item) {
        return item == null ? null : item.value();
    }
}
