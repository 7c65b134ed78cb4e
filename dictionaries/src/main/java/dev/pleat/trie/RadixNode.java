package dev.pleat.trie;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A node of a {@link RadixTree}. It stores no label: that is the part of {@code key} between its parent's depth and its
 * own. Every node but the root has an item or at least two children.
 */
final class RadixNode<V extends @Nullable Object> {
    /** A key as it was put, its value, and its place in the order of insertion. */
    record Item<V extends @Nullable Object>(String key, V value, long sequence) {}

    private static final int[] NO_RANKS = {};

    /** The tree that may change this node in place. All others copy it first. */
    final Object owner;

    final int depth;

    /** The item's key, or else one below. */
    String key;

    @Nullable
    Item<V> item;

    /** The rank of each child's first code point, ascending. Copies share the array, so it is never written to. */
    private int[] ranks = NO_RANKS;

    private List<RadixNode<V>> children = List.of();

    RadixNode(Object owner, String key, int depth) {
        this.owner = owner;
        this.key = key;
        this.depth = depth;
    }

    /** Orders code points as their UTF-16 is ordered, so that keys come in the order of {@link String#compareTo}. */
    static int rank(int codePoint) {
        return Character.isBmpCodePoint(codePoint)
                ? codePoint << 11
                : Character.highSurrogate(codePoint) << 11 | 1 << 10 | (codePoint & 0x3FF);
    }

    RadixNode<V> ownedBy(Object tree) {
        if (owner == tree) {
            return this;
        }
        RadixNode<V> copy = new RadixNode<>(tree, key, depth);
        copy.item = item;
        copy.ranks = ranks;
        copy.children = ranks.length == 0 ? children : new ArrayList<>(children);
        return copy;
    }

    List<RadixNode<V>> children() {
        return children;
    }

    @Nullable
    RadixNode<V> child(int codePoint) {
        int index = indexOf(codePoint);
        return index < 0 ? null : children.get(index);
    }

    void setChild(int codePoint, RadixNode<V> child) {
        int index = indexOf(codePoint);
        if (index >= 0) {
            children.set(index, child);
            return;
        }
        index = ~index;
        int[] more = Arrays.copyOf(ranks, ranks.length + 1);
        System.arraycopy(ranks, index, more, index + 1, ranks.length - index);
        more[index] = rank(codePoint);
        if (ranks.length == 0) {
            children = new ArrayList<>(2);
        }
        ranks = more;
        children.add(index, child);
    }

    void removeChild(int codePoint) {
        int index = indexOf(codePoint);
        int[] fewer = Arrays.copyOf(ranks, ranks.length - 1);
        System.arraycopy(ranks, index + 1, fewer, index, fewer.length - index);
        ranks = fewer;
        children.remove(index);
    }

    private int indexOf(int codePoint) {
        return Arrays.binarySearch(ranks, rank(codePoint));
    }
}
