package dev.pleat.trie;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A node of a {@link PathTrie}. Every node but the root has values or children. */
final class PathNode<K, V> {
    /** The way to a node from its parent. */
    private record Link<K, V>(PathNode<K, V> parent, Segment<K> segment) {}

    final int depth;
    final List<V> values = new ArrayList<>(0);
    final Map<Segment<K>, PathNode<K, V>> children = new LinkedHashMap<>(2);

    /** The children's segments that are not literals, by rank, so that a match need not look at the others. */
    final List<Segment<K>> variables = new ArrayList<>(0);

    /** The number of nodes with values, here and below. */
    int count;

    private final @Nullable Link<K, V> link;

    PathNode() {
        link = null;
        depth = 0;
    }

    private PathNode(Link<K, V> link) {
        this.link = link;
        depth = link.parent().depth + 1;
    }

    PathNode<K, V> childOrNew(Segment<K> segment) {
        return children.computeIfAbsent(segment, unused -> {
            if (!(segment instanceof Segment.Literal)) {
                variables.add(segment);
                variables.sort(Comparator.comparingInt(Segment::rank));
            }
            return new PathNode<>(new Link<>(this, segment));
        });
    }

    /** Changes the count here and above. */
    void addToCount(int change) {
        for (PathNode<K, V> node = this; node != null; node = node.link == null ? null : node.link.parent()) {
            node.count += change;
        }
    }

    /** Takes this node out if nothing is in it, and so on upwards. */
    void dropIfEmpty() {
        PathNode<K, V> node = this;
        while (node.link != null && node.values.isEmpty() && node.children.isEmpty()) {
            PathNode<K, V> parent = node.link.parent();
            parent.children.remove(node.link.segment());
            parent.variables.remove(node.link.segment());
            node = parent;
        }
    }

    boolean isRest() {
        return link != null && link.segment() instanceof Segment.Rest;
    }

    KeyPath<K> path() {
        List<Segment<K>> segments = new ArrayList<>(depth);
        for (PathNode<K, V> node = this; node.link != null; node = node.link.parent()) {
            segments.add(node.link.segment());
        }
        Collections.reverse(segments);
        return new KeyPath<>(segments);
    }
}
