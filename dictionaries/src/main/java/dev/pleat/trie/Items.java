package dev.pleat.trie;

import dev.pleat.trie.RadixNode.Item;
import java.util.Comparator;
import java.util.Iterator;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A {@link TrieMap}'s content: its keys' tree, their index, and for insertion order a tree from numbers to keys. */
final class Items<V extends @Nullable Object> {
    private static final int DIGIT_BITS = 6;
    private static final int DIGITS = 11;

    final RadixTree<V> byKey;
    private final HashIndex<V> byHash;
    private final @Nullable RadixTree<String> bySequence;
    private long nextSequence;

    Items(Set<TrieOption> options) {
        byKey = new RadixTree<>(Reading.of(options));
        byHash = new HashIndex<>(byKey);
        bySequence = options.contains(TrieOption.INSERTION_ORDER) ? new RadixTree<>(Reading.PLAIN) : null;
    }

    /** See {@link RadixTree#copy}. */
    Items(Items<V> original) {
        byKey = original.byKey.copy();
        byHash = original.byHash.copyFor(byKey);
        bySequence = original.bySequence == null ? null : original.bySequence.copy();
        nextSequence = original.nextSequence;
    }

    void shareNodes() {
        byKey.shareNodes();
        byHash.shareNodes();
        if (bySequence != null) {
            bySequence.shareNodes();
        }
    }

    @Nullable
    Item<V> get(String key) {
        return byHash.get(key);
    }

    /** Returns the item that was replaced. */
    @Nullable
    Item<V> put(String key, V value) {
        Item<V> old = get(key);
        Item<V> item =
                old == null ? new Item<>(key, value, nextSequence) : new Item<>(old.key(), value, old.sequence());
        byKey.put(item, old == null);
        byHash.put(item, old == null);
        if (old != null) {
            return old;
        }
        if (bySequence != null) {
            bySequence.put(new Item<>(digits(nextSequence), key, nextSequence), true);
        }
        nextSequence++;
        return null;
    }

    /** Returns the item that was removed. */
    @Nullable
    Item<V> remove(String key) {
        Item<V> old = get(key);
        if (old != null) {
            byKey.remove(key);
            byHash.remove(key);
            if (bySequence != null) {
                bySequence.remove(digits(old.sequence()));
            }
        }
        return old;
    }

    Iterator<Item<V>> all(boolean isBackwards) {
        if (bySequence == null) {
            return new ItemWalk<>(byKey.root(), isBackwards);
        }
        return Entries.stream(new ItemWalk<>(bySequence.root(), isBackwards))
                .map(numbered -> Objects.requireNonNull(get(numbered.value())))
                .iterator();
    }

    Iterator<Item<V>> under(String prefix) {
        if (prefix.isEmpty()) {
            return all(false);
        }
        Iterator<Item<V>> inKeyOrder = new ItemWalk<>(byKey.under(prefix), false);
        if (bySequence == null) {
            return inKeyOrder;
        }
        return Entries.stream(inKeyOrder)
                .sorted(Comparator.comparingLong(Item::sequence))
                .toList()
                .iterator();
    }

    /** Returns a key that sorts as the number does. Small digits keep the nodes narrow, and so cheap to copy. */
    private static String digits(long sequence) {
        char[] digits = new char[DIGITS];
        for (int i = 0; i < DIGITS; i++) {
            digits[DIGITS - 1 - i] = (char) (sequence >>> (i * DIGIT_BITS) & ((1 << DIGIT_BITS) - 1));
        }
        return new String(digits);
    }
}
