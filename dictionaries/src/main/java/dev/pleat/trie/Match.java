package dev.pleat.trie;

import org.jspecify.annotations.Nullable;

/**
 * A key that was found in a text.
 *
 * <p>Immutable, apart from what the value itself allows.
 *
 * @param <V> the type of the trie's values
 * @param start the index of its first character in the text
 * @param end the index after its last
 * @param key the key as the trie spells it
 * @param value the key's value
 */
@SuppressWarnings("exports") // Callers need not read the module of the nullness annotations.
public record Match<V extends @Nullable Object>(int start, int end, String key, V value) {}
