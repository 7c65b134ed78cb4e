package dev.pleat.trie;

import dev.pleat.trie.RadixNode.Item;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A node of a {@link TrieMap}, as the map was when the first cursor was taken. Immutable and thread-safe. Every node
 * but the root ends a key or has at least two children.
 *
 * @param <V> the type of the map's values
 */
@SuppressWarnings("exports") // Callers need not read the module of the nullness annotations.
public final class TrieCursor<V extends @Nullable Object> {
    private final Reading reading;
    private final RadixNode<V> node;
    private final @Nullable TrieCursor<V> parent;

    TrieCursor(Reading reading, RadixNode<V> node, @Nullable TrieCursor<V> parent) {
        this.reading = reading;
        this.node = node;
        this.parent = parent;
    }

    /** Returns the text between the parent and this node. Only the root's is empty. */
    public String label() {
        return reading.slice(node.key, parent == null ? 0 : parent.node.depth, node.depth);
    }

    /** Returns the text between the root and this node. */
    public String prefix() {
        return reading.slice(node.key, 0, node.depth);
    }

    /** Returns the key that ends here, and its value. */
    public Optional<Map.Entry<String, V>> entry() {
        Item<V> item = node.item;
        return item == null ? Optional.empty() : Optional.of(Entries.of(item.key(), item.value()));
    }

    /** Returns the children, in key order. */
    public List<TrieCursor<V>> children() {
        return IntStream.range(0, node.childCount())
                .mapToObj(index -> cursorAt(node.childAt(index)))
                .toList();
    }

    /** Returns the child whose label the trie reads this code point of first. */
    public Optional<TrieCursor<V>> child(int codePoint) {
        return Optional.ofNullable(node.child(reading.fold(codePoint))).map(this::cursorAt);
    }

    /** Returns the parent, unless this is the root. */
    public Optional<TrieCursor<V>> parent() {
        return Optional.ofNullable(parent);
    }

    @Override
    public String toString() {
        return "TrieCursor[" + prefix() + "]";
    }

    private TrieCursor<V> cursorAt(RadixNode<V> child) {
        return new TrieCursor<>(reading, child, this);
    }
}
