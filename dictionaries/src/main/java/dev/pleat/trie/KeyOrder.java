package dev.pleat.trie;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A trie's keys in key order, whatever order it lists them in. {@link Trie} describes the queries. */
interface KeyOrder<V extends @Nullable Object> {
    @SuppressWarnings("unchecked") // Each kind of trie fixes V as its own order does.
    static <V extends @Nullable Object> KeyOrder<V> of(Trie<V> trie) {
        if (trie instanceof TrieMap<V> map) {
            return map.keyOrder();
        }
        Trie<?> other = trie;
        return (KeyOrder<V>) (other instanceof TrieSet set ? set.keyOrder() : ((CompactTrie) other).keyOrder());
    }

    int countWithPrefix(String prefix);

    Optional<Map.Entry<String, V>> floor(String key);

    Stream<Map.Entry<String, V>> between(String from, @Nullable String to);

    /** Returns the keys that the table lets through, in key order. */
    List<NearKey<V>> near(EditTable table);
}
