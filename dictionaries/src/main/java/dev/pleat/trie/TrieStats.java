package dev.pleat.trie;

import java.util.Map;

/**
 * What a {@link CompactTrie} holds, and where its bytes go.
 *
 * <p>Immutable and thread-safe.
 *
 * @param keys the number of keys
 * @param values the number of values of all keys
 * @param distinctValues how many of them differ, and so are stored
 * @param bytes the size of the file
 * @param parts the size of each part by its name, which add up to {@code bytes}. docs/tries.md lists them.
 */
public record TrieStats(int keys, int values, int distinctValues, int bytes, Map<String, Integer> parts) {}
