package dev.pleat.trie;

import dev.pleat.trie.RadixNode.Item;
import org.jspecify.annotations.Nullable;

/**
 * Finds the items of a {@link RadixTree} by their whole keys. A walk down the tree misses the cache at each of its many
 * levels, and this has only a few: it is a trie of the keys' hashes, four bits at a time. Its copies share their
 * branches as the tree's do. Keys with the same hash are left to the tree, so no choice of keys can make it slow.
 */
final class HashIndex<V extends @Nullable Object> {
    private static final int DIGIT_BITS = 4;

    /** A branch is an array with a slot for each digit, and then the index that may change it in place. */
    private static final int OWNER = 1 << DIGIT_BITS;

    /** A slot holds nothing, an item, a branch, or this, where keys have had the same hash. */
    private static final Object CLASH = new Object();

    private final RadixTree<V> tree;
    private Object owner = new Object();
    private @Nullable Object root;

    HashIndex(RadixTree<V> tree) {
        this.tree = tree;
    }

    /** See {@link RadixTree#shareNodes}. */
    void shareNodes() {
        owner = new Object();
    }

    /** Returns an index for a {@link RadixTree#copy} of the tree. */
    HashIndex<V> copyFor(RadixTree<V> treeCopy) {
        HashIndex<V> copy = new HashIndex<>(treeCopy);
        copy.root = root;
        return copy;
    }

    @Nullable
    Item<V> get(String key) {
        Object slot = root;
        for (int hash = hash(key); slot instanceof Object[] branch; hash <<= DIGIT_BITS) {
            slot = branch[digit(hash, 0)];
        }
        if (slot == null || slot == CLASH) {
            return slot == null ? null : tree.get(key);
        }
        @SuppressWarnings("unchecked") // No other items are put.
        Item<V> item = (Item<V>) slot;
        return tree.reading.isSame(item.key(), key) ? item : null;
    }

    /** Puts an item, whose key {@code isNew} or else is there. */
    void put(Item<V> item, boolean isNew) {
        root = with(root, hash(item.key()), 0, item, isNew);
    }

    /** Removes a key that is there. */
    void remove(String key) {
        root = without(root, hash(key), 0);
    }

    /** Returns what takes the place of a slot that {@code used} bits of the hash lead to. */
    private Object with(@Nullable Object slot, int hash, int used, Item<V> item, boolean isNew) {
        if (slot == null || (slot instanceof Item && !isNew)) {
            return item;
        } else if (used == Integer.SIZE) {
            return CLASH;
        }
        @Nullable Object[] branch = owned(slot, used);
        int digit = digit(hash, used);
        branch[digit] = with(branch[digit], hash, used + DIGIT_BITS, item, isNew);
        return branch;
    }

    private @Nullable Object without(@Nullable Object slot, int hash, int used) {
        if (!(slot instanceof Object[])) {
            return slot == CLASH ? CLASH : null;
        }
        @Nullable Object[] branch = owned(slot, used);
        int digit = digit(hash, used);
        branch[digit] = without(branch[digit], hash, used + DIGIT_BITS);
        Object only = null;
        for (int i = 0; i < OWNER; i++) {
            if (branch[i] != null) {
                if (only != null || !(branch[i] instanceof Item)) {
                    return branch;
                }
                only = branch[i];
            }
        }
        return only;
    }

    /** Returns a branch that may be changed, and that holds what the slot does. */
    private @Nullable Object[] owned(Object slot, int used) {
        @Nullable Object[] branch;
        if (slot instanceof Object[] old) {
            if (old[OWNER] == owner) {
                return old;
            }
            branch = old.clone();
        } else {
            branch = new Object[OWNER + 1];
            branch[digit(hash(((Item<?>) slot).key()), used)] = slot;
        }
        branch[OWNER] = owner;
        return branch;
    }

    private int hash(String key) {
        return tree.reading.hash(key) * 0x9E3779B1; // so that the top bits depend on all
    }

    private static int digit(int hash, int used) {
        return hash << used >>> (Integer.SIZE - DIGIT_BITS);
    }
}
