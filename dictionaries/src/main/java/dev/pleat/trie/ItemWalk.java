package dev.pleat.trie;

import dev.pleat.trie.RadixNode.Item;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/** The items below a node, in key order or against it. */
final class ItemWalk<V extends @Nullable Object> implements Iterator<Item<V>> {
    /** A node's parts are its own item and then its children. */
    private static final class Visit<V extends @Nullable Object> {
        final RadixNode<V> node;
        int partsDone;

        Visit(RadixNode<V> node) {
            this.node = node;
        }
    }

    private final Deque<Visit<V>> path = new ArrayDeque<>();
    private final boolean isBackwards;
    private @Nullable Item<V> next;

    ItemWalk(@Nullable RadixNode<V> top, boolean isBackwards) {
        this.isBackwards = isBackwards;
        if (top != null) {
            path.push(new Visit<>(top));
        }
        advance();
    }

    @Override
    public boolean hasNext() {
        return next != null;
    }

    @Override
    public Item<V> next() {
        Item<V> item = next;
        if (item == null) {
            throw new NoSuchElementException();
        }
        advance();
        return item;
    }

    private void advance() {
        next = null;
        while (next == null && !path.isEmpty()) {
            Visit<V> visit = path.element();
            int children = visit.node.childCount();
            int part = isBackwards ? children - visit.partsDone : visit.partsDone;
            if (visit.partsDone++ > children) {
                path.pop();
            } else if (part == 0) {
                next = visit.node.item;
            } else {
                path.push(new Visit<>(visit.node.childAt(part - 1)));
            }
        }
    }
}
