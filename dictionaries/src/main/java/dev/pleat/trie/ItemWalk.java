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

    /** Starts at a key, or at the next one in the walk's direction. */
    ItemWalk(RadixTree<V> tree, String key, boolean isBackwards) {
        this.isBackwards = isBackwards;
        RadixNode<V> node = tree.root();
        while (node != null) {
            node = enter(node, tree, key);
        }
        advance();
    }

    /** Enters a node on the way to a key, past the parts that are not wanted. Returns the next node on that way. */
    private @Nullable RadixNode<V> enter(RadixNode<V> node, RadixTree<V> tree, String key) {
        if (node.depth == key.length()) {
            resumeAt(node, 0);
            return null;
        }
        int index = node.indexOf(tree.reading.at(key, node.depth));
        int childrenBefore = ~index;
        if (index >= 0) {
            RadixNode<V> child = node.childAt(index);
            if (tree.reading.agreement(child.key, node.depth, child.depth, key, 0) == child.depth) {
                resumeAt(node, isBackwards ? index : index + 2);
                return child;
            }
            childrenBefore = tree.isBefore(child.key, key) ? index + 1 : index;
        }
        resumeAt(node, isBackwards ? childrenBefore : childrenBefore + 1);
        return null;
    }

    private void resumeAt(RadixNode<V> node, int part) {
        Visit<V> visit = new Visit<>(node);
        visit.partsDone = isBackwards ? node.childCount() - part : part;
        path.push(visit);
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
