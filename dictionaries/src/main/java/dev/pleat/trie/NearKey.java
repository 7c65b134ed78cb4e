package dev.pleat.trie;

import org.jspecify.annotations.Nullable;

/**
 * A key that is a few edits away from a query.
 *
 * <p>Immutable, apart from what the value itself allows.
 *
 * @param <V> the type of the trie's values
 * @param key the key as the trie spells it
 * @param value the key's value
 * @param edits the fewest edits that turn the query into the key
 */
@SuppressWarnings("exports") // Callers need not read the module of the nullness annotations.
public record NearKey<V extends @Nullable Object>(String key, V value, int edits) {}
