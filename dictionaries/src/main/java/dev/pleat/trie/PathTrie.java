package dev.pleat.trie;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Values under paths of any type, several to a path. Only {@link #match} gives wildcards and parameters a meaning: to
 * all other methods a template is a key like any other. Values are never null, and returned lists are immutable
 * copies. Not thread-safe.
 *
 * @param <K> the type of a path's segments
 * @param <V> the type of the values
 */
public final class PathTrie<K, V> {
    private final PathNode<K, V> root = new PathNode<>();
    private int size;

    /** Creates an empty trie. */
    public PathTrie() {}

    /** Returns the number of paths that have values. */
    public int size() {
        return size;
    }

    /** Returns whether the path has values. */
    public boolean contains(KeyPath<K> path) {
        PathNode<K, V> node = find(path);
        return node != null && !node.values.isEmpty();
    }

    /** Returns the path's values, in the order added. */
    public List<V> get(KeyPath<K> path) {
        PathNode<K, V> node = find(path);
        return node == null ? List.of() : List.copyOf(node.values);
    }

    /** Makes this the path's only value, and returns those it had. */
    public List<V> put(KeyPath<K> path, V value) {
        return replace(path, List.of(value));
    }

    /** Appends to the path's values. */
    public void add(KeyPath<K> path, V value) {
        Objects.requireNonNull(value, "value");
        PathNode<K, V> node = findOrAdd(path);
        size += node.values.isEmpty() ? 1 : 0;
        node.values.add(value);
    }

    /** Removes the path's values and returns them. Longer paths stay. */
    public List<V> remove(KeyPath<K> path) {
        return replace(path, List.of());
    }

    /** Removes the first of the path's values that equals this one, and returns whether there was one. */
    public boolean remove(KeyPath<K> path, V value) {
        List<V> values = new ArrayList<>(get(path));
        return values.remove(value) && !replace(path, values).isEmpty();
    }

    /** Removes the paths that start with the prefix or equal it, and returns how many there were. */
    public int removePrefix(KeyPath<K> prefix) {
        PathNode<K, V> top = find(prefix);
        if (top == null) {
            return 0;
        }
        int count = (int) nodesWithValues(top).count();
        size -= count;
        top.values.clear();
        top.children.clear();
        top.variables.clear();
        top.dropIfEmpty();
        return count;
    }

    /** Adds all of another trie's values, after those that their paths have here. */
    public void merge(PathTrie<K, V> other) {
        nest(KeyPath.of(), other);
    }

    /** Adds another trie's entries. Where a path is here already, {@code onClash} gets these values, then theirs. */
    public void merge(PathTrie<K, V> other, BinaryOperator<List<V>> onClash) {
        other.entriesWithPrefix(KeyPath.of()).toList().forEach(entry -> {
            List<V> old = get(entry.getKey());
            replace(
                    entry.getKey(),
                    old.isEmpty() ? entry.getValue() : List.copyOf(onClash.apply(old, entry.getValue())));
        });
    }

    /**
     * Adds all of another trie's values, with the prefix before their paths.
     *
     * @throws IllegalArgumentException if the prefix and a path cannot be joined, and then nothing is added
     */
    public void nest(KeyPath<K> prefix, PathTrie<K, V> other) {
        other.entriesWithPrefix(KeyPath.of())
                .map(entry -> Map.entry(prefix.thenAll(entry.getKey()), entry.getValue()))
                .toList()
                .forEach(entry -> entry.getValue().forEach(value -> add(entry.getKey(), value)));
    }

    /** Returns whether any path starts with the prefix, or equals it. */
    public boolean hasPrefix(KeyPath<K> prefix) {
        return size > 0 && find(prefix) != null;
    }

    /** Returns the entries under a prefix, lazily: each path before its longer ones, and branches in the order added. */
    public Stream<Map.Entry<KeyPath<K>, List<V>>> entriesWithPrefix(KeyPath<K> prefix) {
        PathNode<K, V> top = find(prefix);
        return top == null
                ? Stream.empty()
                : nodesWithValues(top).map(node -> Map.entry(node.path(), List.copyOf(node.values)));
    }

    /** Returns the keys of {@link #entriesWithPrefix}. */
    public Stream<KeyPath<K>> keysWithPrefix(KeyPath<K> prefix) {
        return entriesWithPrefix(prefix).map(Map.Entry::getKey);
    }

    /**
     * Returns every entry whose key fits the path. Where two keys first differ, a literal comes before a parameter
     * with a pattern, then one without, then {@code *}, then {@code **}.
     */
    public List<PathMatch<K, V>> match(List<? extends K> path) {
        List<K> parts = List.copyOf(path);
        List<PathMatch<K, V>> matches = new ArrayList<>();
        Deque<PathNode<K, V>> pending = new ArrayDeque<>(List.of(root));
        while (!pending.isEmpty()) {
            PathNode<K, V> node = pending.pop();
            if (!node.values.isEmpty() && (node.depth == parts.size() || node.isRest())) {
                matches.add(matchOf(node, parts));
            }
            for (int i = node.variables.size() - 1; i >= 0; i--) {
                Segment<K> variable = node.variables.get(i);
                if (variable instanceof Segment.Rest
                        || (node.depth < parts.size() && variable.fits(parts.get(node.depth)))) {
                    pending.push(node.childOrNew(variable));
                }
            }
            PathNode<K, V> literal =
                    node.depth < parts.size() ? node.children.get(new Segment.Literal<>(parts.get(node.depth))) : null;
            if (literal != null) {
                pending.push(literal);
            }
        }
        return Collections.unmodifiableList(matches);
    }

    @Override
    public String toString() {
        return entriesWithPrefix(KeyPath.of()).toList().toString();
    }

    private PathMatch<K, V> matchOf(PathNode<K, V> node, List<K> parts) {
        KeyPath<K> template = node.path();
        Map<String, K> bindings = new LinkedHashMap<>();
        for (int i = 0; i < template.length(); i++) {
            if (template.segments.get(i) instanceof Segment.Variable<K> variable && variable.name() != null) {
                bindings.put(variable.name(), parts.get(i));
            }
        }
        List<K> rest = node.isRest() ? parts.subList(node.depth - 1, parts.size()) : List.of();
        return new PathMatch<>(template, List.copyOf(node.values), Collections.unmodifiableMap(bindings), rest);
    }

    private List<V> replace(KeyPath<K> path, Collection<V> values) {
        PathNode<K, V> node = values.isEmpty() ? find(path) : findOrAdd(path);
        if (node == null) {
            return List.of();
        }
        List<V> old = List.copyOf(node.values);
        size += (values.isEmpty() ? 0 : 1) - (old.isEmpty() ? 0 : 1);
        node.values.clear();
        node.values.addAll(values);
        node.dropIfEmpty();
        return old;
    }

    private @Nullable PathNode<K, V> find(KeyPath<K> path) {
        PathNode<K, V> node = root;
        for (int i = 0; i < path.length() && node != null; i++) {
            node = node.children.get(path.segments.get(i));
        }
        return node;
    }

    private PathNode<K, V> findOrAdd(KeyPath<K> path) {
        PathNode<K, V> node = root;
        for (Segment<K> segment : path.segments) {
            node = node.childOrNew(segment);
        }
        return node;
    }

    private Stream<PathNode<K, V>> nodesWithValues(PathNode<K, V> top) {
        Deque<Iterator<PathNode<K, V>>> pending = new ArrayDeque<>();
        pending.push(List.of(top).iterator());
        return Entries.untilNull(() -> {
            while (!pending.isEmpty()) {
                if (!pending.element().hasNext()) {
                    pending.pop();
                    continue;
                }
                PathNode<K, V> node = pending.element().next();
                pending.push(node.children.values().iterator());
                if (!node.values.isEmpty()) {
                    return node;
                }
            }
            return null;
        });
    }
}
