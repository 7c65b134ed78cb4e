package dev.pleat.trie;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A node of a {@link RadixTree}. It stores no label: that is the part of {@code key} between its parent's depth and its
 * own. Every node but the root has an item or at least two children.
 */
final class RadixNode<V extends @Nullable Object> {
    /** A key as it was put, its value, and its place in the order of insertion. */
    record Item<V extends @Nullable Object>(String key, V value, long sequence) {}

    private static final int[] NO_RANKS = {};
    private static final RadixNode<?>[] NO_CHILDREN = {};

    /** The tree that may change this node in place. All others copy it first. */
    final Object owner;

    final int depth;

    /** The item's key, or else one below. */
    String key;

    @Nullable
    Item<V> item;

    /** The number of items here and below. */
    int count;

    /** The rank of each child's first code point, ascending. Copies share the array, so it is never written to. */
    private int[] ranks = NO_RANKS;

    @SuppressWarnings("unchecked") // It is empty.
    private RadixNode<V>[] children = (RadixNode<V>[]) NO_CHILDREN;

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
        copy.count = count;
        copy.ranks = ranks;
        copy.children = children.length == 0 ? children : children.clone();
        return copy;
    }

    int childCount() {
        return children.length;
    }

    RadixNode<V> childAt(int index) {
        return children[index];
    }

    @Nullable
    RadixNode<V> child(int codePoint) {
        int index = indexOf(codePoint);
        return index < 0 ? null : children[index];
    }

    /** Returns the child's index, or the complement of the number of children before it. */
    int indexOf(int codePoint) {
        return Arrays.binarySearch(ranks, rank(codePoint));
    }

    void setChild(int codePoint, RadixNode<V> child) {
        int index = indexOf(codePoint);
        if (index < 0) {
            index = ~index;
            int after = ranks.length - index;
            ranks = Arrays.copyOf(ranks, ranks.length + 1);
            children = Arrays.copyOf(children, ranks.length);
            System.arraycopy(ranks, index, ranks, index + 1, after);
            System.arraycopy(children, index, children, index + 1, after);
            ranks[index] = rank(codePoint);
        }
        children[index] = child;
    }

    void removeChild(int codePoint) {
        int index = indexOf(codePoint);
        int[] fewerRanks = Arrays.copyOf(ranks, ranks.length - 1);
        RadixNode<V>[] fewerChildren = Arrays.copyOf(children, fewerRanks.length);
        System.arraycopy(ranks, index + 1, fewerRanks, index, fewerRanks.length - index);
        System.arraycopy(children, index + 1, fewerChildren, index, fewerRanks.length - index);
        ranks = fewerRanks;
        children = fewerChildren;
    }
}
