/** Tries of strings, bytes and paths, and text search over them. Start at {@link dev.pleat.trie.Trie}. */
@NullMarked
package dev.pleat.trie;

import org.jspecify.annotations.NullMarked;
