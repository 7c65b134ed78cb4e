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
 * @param bindings the segment that each parameter matched, from left to right
 * @param rest the segments that a final {@code **} matched
 */
public record PathMatch<K, V>(KeyPath<K> template, List<V> values, Map<String, K> bindings, List<K> rest) {}
