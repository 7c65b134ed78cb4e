package dev.pleat.trie;

import dev.pleat.trie.RadixNode.Item;
import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.ConcurrentModificationException;
import java.util.Iterator;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A {@link TrieMap}'s entries, by the rules of the collections framework. Every change to the map passes here. */
final class EntryView<V extends @Nullable Object> extends AbstractSet<Map.Entry<String, V>> {
    private final Items<V> items;
    private final boolean isImmutable;
    private int keyChanges;
    private int valueChanges;

    EntryView(Items<V> items, boolean isImmutable) {
        this.items = items;
        this.isImmutable = isImmutable;
    }

    /** Returns the keys of some entries. */
    static <V extends @Nullable Object> Iterator<String> keysOf(Iterator<Map.Entry<String, V>> entries) {
        return new Iterator<>() {
            @Override
            public boolean hasNext() {
                return entries.hasNext();
            }

            @Override
            public String next() {
                return entries.next().getKey();
            }

            @Override
            public void remove() {
                entries.remove();
            }
        };
    }

    Items<V> items() {
        return items;
    }

    void requireMutable() {
        if (isImmutable) {
            throw new UnsupportedOperationException("this version is immutable; use with, without or mutableCopy");
        }
    }

    @Nullable
    Item<V> find(@Nullable Object key) {
        return key instanceof String string ? items.get(string) : null;
    }

    @Nullable
    Item<V> put(String key, V value) {
        requireMutable();
        Item<V> old = items.put(Objects.requireNonNull(key, "key"), value);
        if (old == null) {
            keyChanges++;
        } else {
            valueChanges++;
        }
        return old;
    }

    @Nullable
    Item<V> removeKey(@Nullable Object key) {
        requireMutable();
        Item<V> old = key instanceof String string ? items.remove(string) : null;
        keyChanges += old == null ? 0 : 1;
        return old;
    }

    @Override
    public int size() {
        return items.byKey.size();
    }

    @Override
    public boolean contains(@Nullable Object other) {
        if (!(other instanceof Map.Entry<?, ?> entry)) {
            return false;
        }
        Item<V> item = find(entry.getKey());
        return item != null && Objects.equals(item.value(), entry.getValue());
    }

    @Override
    public boolean remove(@Nullable Object other) {
        requireMutable();
        return other instanceof Map.Entry<?, ?> entry && contains(entry) && removeKey(entry.getKey()) != null;
    }

    @Override
    public Iterator<Map.Entry<String, V>> iterator() {
        return iterate(items.all(false));
    }

    Iterator<Map.Entry<String, V>> iterate(Iterator<Item<V>> walk) {
        return new Walk(walk);
    }

    Set<String> keys() {
        return new AbstractSet<>() {
            @Override
            public int size() {
                return EntryView.this.size();
            }

            @Override
            public boolean contains(@Nullable Object key) {
                return find(key) != null;
            }

            @Override
            public boolean remove(@Nullable Object key) {
                return removeKey(key) != null;
            }

            @Override
            public Iterator<String> iterator() {
                return keysOf(EntryView.this.iterator());
            }
        };
    }

    private final class Walk implements Iterator<Map.Entry<String, V>> {
        private final Iterator<Item<V>> walk;
        private final int valueChangesAtStart = valueChanges;
        private int expectedKeyChanges = keyChanges;
        private boolean hasRemoved;
        private @Nullable String lastKey;

        Walk(Iterator<Item<V>> walk) {
            this.walk = walk;
        }

        @Override
        public boolean hasNext() {
            return keyChanges != expectedKeyChanges || walk.hasNext(); // so that next() reports the change
        }

        @Override
        public Map.Entry<String, V> next() {
            requireUnchanged();
            Item<V> item = walk.next();
            lastKey = item.key();
            // The walk may hold an item, or a whole node, that a new value has replaced since.
            return new Entry(valueChanges == valueChangesAtStart ? item : Objects.requireNonNull(find(lastKey)));
        }

        @Override
        public void remove() {
            requireMutable();
            if (lastKey == null) {
                throw new IllegalStateException("call next() first");
            }
            requireUnchanged();
            if (!hasRemoved) {
                items.shareNodes(); // The walk keeps the old nodes, and removing works on copies.
                hasRemoved = true;
            }
            removeKey(lastKey);
            expectedKeyChanges = keyChanges;
            lastKey = null;
        }

        private void requireUnchanged() {
            if (keyChanges != expectedKeyChanges) {
                throw new ConcurrentModificationException();
            }
        }
    }

    @SuppressWarnings("serial") // Never serialized, as the map is not.
    private final class Entry extends AbstractMap.SimpleEntry<String, V> {
        Entry(Item<V> item) {
            super(item.key(), item.value());
        }

        @Override
        public V setValue(V value) {
            requireMutable();
            if (find(getKey()) != null) {
                put(getKey(), value);
            }
            return super.setValue(value);
        }
    }
}
