package dev.pleat.trie;

import java.util.List;
import java.util.Map;

/** What a template is filled with: the arguments of {@link KeyPath#fill(Map, Map)}. */
record Filling<K>(Map<String, ? extends K> bindings, Map<String, ? extends List<? extends K>> repeats) {}
