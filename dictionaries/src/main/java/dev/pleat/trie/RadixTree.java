package dev.pleat.trie;

import dev.pleat.trie.RadixNode.Item;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A radix trie whose copies share their nodes until one of them changes a node. No method recurses. */
final class RadixTree<V extends @Nullable Object> {
    /** Where a walk along a text stopped: after {@code read} chars, in or at the end of this node's label. */
    record Stop<V extends @Nullable Object>(RadixNode<V> node, int read) {}

    final Reading reading;
    private Object owner = new Object();
    private RadixNode<V> root = new RadixNode<>(owner, "", 0);

    RadixTree(Reading reading) {
        this.reading = reading;
    }

    int size() {
        return root.count;
    }

    RadixNode<V> root() {
        return root;
    }

    /** Gives up the nodes, so that whoever holds one never sees it change. */
    void shareNodes() {
        owner = new Object();
    }

    /** Returns a tree with the same nodes. They must have been shared, unless this tree never changes again. */
    RadixTree<V> copy() {
        RadixTree<V> copy = new RadixTree<>(reading);
        copy.root = root;
        return copy;
    }

    /** Follows a text from {@code origin} for as long as some key does, and shows the visitor each node passed whole. */
    Stop<V> follow(CharSequence text, int origin, Consumer<RadixNode<V>> visitor) {
        RadixNode<V> node = root;
        while (true) {
            visitor.accept(node);
            RadixNode<V> child =
                    origin + node.depth == text.length() ? null : node.child(reading.at(text, origin + node.depth));
            if (child == null) {
                return new Stop<>(node, node.depth);
            }
            int read = reading.agreement(child.key, node.depth, child.depth, text, origin);
            if (read < child.depth) {
                return new Stop<>(child, read);
            }
            node = child;
        }
    }

    Stop<V> follow(String text) {
        return follow(text, 0, node -> {});
    }

    /** Returns the node below which lie the keys with this prefix. */
    @Nullable
    RadixNode<V> under(String prefix) {
        Stop<V> stop = follow(prefix);
        return size() > 0 && stop.read() == prefix.length() ? stop.node() : null;
    }

    @Nullable
    Item<V> get(String key) {
        RadixNode<V> node = under(key);
        return node != null && node.depth == key.length() ? node.item : null;
    }

    /** Returns whether one text comes before another in this tree's order. */
    boolean isBefore(String text, String other) {
        int read = reading.agreement(text, 0, text.length(), other, 0);
        return read < other.length()
                && (read == text.length()
                        || RadixNode.rank(reading.at(text, read)) < RadixNode.rank(reading.at(other, read)));
    }

    /** Puts an item, whose key {@code isNew} or else is there. */
    void put(Item<V> item, boolean isNew) {
        String key = item.key();
        int added = isNew ? 1 : 0;
        root = root.ownedBy(owner);
        RadixNode<V> node = root;
        while (node.depth < key.length()) {
            int next = reading.at(key, node.depth);
            RadixNode<V> child = node.child(next);
            int read = child == null ? key.length() : reading.agreement(child.key, node.depth, child.depth, key, 0);
            RadixNode<V> step;
            if (child != null && read == child.depth) {
                step = child.ownedBy(owner);
            } else {
                step = new RadixNode<>(owner, key, read);
                if (child != null) {
                    step.count = child.count;
                    step.setChild(reading.at(child.key, read), child);
                }
            }
            node.setChild(next, step);
            node.count += added;
            node = step;
        }
        node.count += added;
        node.key = key;
        node.item = item;
    }

    /** Removes a key that is there. */
    void remove(String key) {
        List<RadixNode<V>> path = new ArrayList<>();
        root = root.ownedBy(owner);
        RadixNode<V> node = root;
        while (node.depth < key.length()) {
            path.add(node);
            node.count--;
            int next = reading.at(key, node.depth);
            RadixNode<V> child = Objects.requireNonNull(node.child(next)).ownedBy(owner);
            node.setChild(next, child);
            node = child;
        }
        node.item = null;
        node.count--;
        for (int i = path.size() - 1; i >= 0; i--) {
            tidy(path.get(i), reading.at(key, path.get(i).depth), node);
            node = path.get(i);
        }
    }

    /** Drops a node that no longer branches, and lets go of a removed key. */
    private void tidy(RadixNode<V> parent, int codePoint, RadixNode<V> node) {
        if (node.item != null) {
            return;
        }
        switch (node.childCount()) {
            case 0 -> parent.removeChild(codePoint);
            case 1 -> parent.setChild(codePoint, node.childAt(0));
            default -> node.key = node.childAt(0).key;
        }
    }
}
