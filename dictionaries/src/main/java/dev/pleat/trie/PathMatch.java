package dev.pleat.trie;

import java.util.List;
import java.util.Map;

/**
 * An entry of a {@link PathTrie} that fits a path.
 *
 * <p>Immutable, apart from what its keys and values allow.
 *
 * @param <K> the type of the segments
 * @param <V> the type of the values
 * @param template the entry's key
 * @param values the entry's values
 * @param bindings what each parameter matched, from left to right. One that matched nothing is left out. A repeated
 *     one has its segments with slashes between them, and a backslash before any slash or backslash of their own.
 * @param rest the segments that a final {@code **} matched, or that follow a matched prefix
 */
public record PathMatch<K, V>(KeyPath<K> template, List<V> values, Map<String, K> bindings, List<K> rest) {
    /**
     * Returns what a parameter matched as a list, which for a repeated one is its segments.
     *
     * @throws IllegalArgumentException if the template has no such parameter
     */
    public List<K> segments(String name) {
        for (Segment<K> segment : template.segments) {
            if (segment.names().contains(name)) {
                K binding = bindings.get(name);
                return binding == null ? List.of() : segment.partsOf(binding);
            }
        }
        throw new IllegalArgumentException("no parameter is called " + name + " in " + template);
    }
}
