package dev.pleat.trie;

import dev.pleat.trie.PathWalk.Visit;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Values under paths of any type, several to a path. Methods that take a {@link List} match it against the templates.
 * To those that take a {@link KeyPath}, a template is a key like any other. Values are never null, and returned lists
 * are immutable copies. Not thread-safe.
 *
 * <p>Matching never takes exponential time. If a parameter's own pattern would, it is stopped with an {@link
 * IllegalArgumentException}.
 *
 * @param <K> the type of a path's segments
 * @param <V> the type of the values
 */
public final class PathTrie<K, V> {
    private final PathNode<K, V> root = new PathNode<>();

    /** Creates an empty trie. */
    public PathTrie() {}

    /** Returns the number of paths that have values. */
    public int size() {
        return root.count;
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
        node.addToCount(node.values.isEmpty() ? 1 : 0);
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
        int count = top.count;
        top.addToCount(-count);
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
        return countWithPrefix(prefix) > 0;
    }

    /** Returns how many paths start with the prefix or equal it, without visiting them. */
    public int countWithPrefix(KeyPath<K> prefix) {
        PathNode<K, V> top = find(prefix);
        return top == null ? 0 : top.count;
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

    /** Returns {@link #entriesWithPrefix} with the prefix cut from each key. */
    public Stream<Map.Entry<KeyPath<K>, List<V>>> completions(KeyPath<K> prefix) {
        return entriesWithPrefix(prefix).map(entry -> {
            List<Segment<K>> segments = entry.getKey().segments;
            return Map.entry(new KeyPath<>(segments.subList(prefix.length(), segments.size())), entry.getValue());
        });
    }

    /** Returns the longest prefix of the query that some key starts with. It need not be a key itself. */
    public KeyPath<K> longestKnownPrefix(KeyPath<K> query) {
        return deepest(query).path();
    }

    /** Returns the longest prefix of the path that the start of some key fits. No whole key need fit it. */
    public List<K> longestKnownPrefix(List<? extends K> path) {
        PathWalk<K, V> walk = new PathWalk<>(root, path);
        return List.copyOf(
                path.subList(0, walk.visits().mapToInt(walk::covered).max().orElse(0)));
    }

    /**
     * Returns every entry whose key fits the path, once. Where two keys first differ, they come in this order: a
     * literal, text with parameters, a parameter, {@code *}, an optional parameter, a repeated one, and {@code **}. A
     * parameter with a pattern comes before one of its kind without. If a key fits in several ways, its earlier
     * parameters take as much as they can.
     */
    public List<PathMatch<K, V>> match(List<? extends K> path) {
        PathWalk<K, V> walk = new PathWalk<>(root, path);
        return walk.visits()
                .filter(visit -> visit.hasValues() && walk.covered(visit) == path.size())
                .map(walk::matchOf)
                .toList();
    }

    /**
     * Returns the entries whose keys fit a prefix of the path or all of it, the shortest prefix first and then in the
     * order of {@link #match}. An entry comes once, with the longest prefix that it fits. What follows that prefix is
     * its {@link PathMatch#rest}, so a final {@code **} adds nothing to the length.
     */
    public List<PathMatch<K, V>> prefixesOf(List<? extends K> path) {
        PathWalk<K, V> walk = new PathWalk<>(root, path);
        return walk.visits()
                .filter(Visit::hasValues)
                .sorted(Comparator.comparingInt(Visit::end))
                .map(walk::matchOf)
                .toList();
    }

    /** Returns the longest of {@link #prefixesOf}, and of several as long the one that {@link #match} prefers. */
    public Optional<PathMatch<K, V>> longestPrefixOf(List<? extends K> path) {
        PathWalk<K, V> walk = new PathWalk<>(root, path);
        return walk.visits()
                .filter(Visit::hasValues)
                .reduce((best, next) -> next.end() > best.end() ? next : best)
                .map(walk::matchOf);
    }

    @Override
    public String toString() {
        return entriesWithPrefix(KeyPath.of()).toList().toString();
    }

    private List<V> replace(KeyPath<K> path, Collection<V> values) {
        PathNode<K, V> node = values.isEmpty() ? find(path) : findOrAdd(path);
        if (node == null) {
            return List.of();
        }
        List<V> old = List.copyOf(node.values);
        node.addToCount((values.isEmpty() ? 0 : 1) - (old.isEmpty() ? 0 : 1));
        node.values.clear();
        node.values.addAll(values);
        node.dropIfEmpty();
        return old;
    }

    private @Nullable PathNode<K, V> find(KeyPath<K> path) {
        PathNode<K, V> node = deepest(path);
        return node.depth == path.length() ? node : null;
    }

    private PathNode<K, V> deepest(KeyPath<K> path) {
        PathNode<K, V> node = root;
        for (Segment<K> segment : path.segments) {
            PathNode<K, V> child = node.children.get(segment);
            if (child == null) {
                break;
            }
            node = child;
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
