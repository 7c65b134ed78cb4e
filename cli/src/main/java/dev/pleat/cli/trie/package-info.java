/** {@code pleat trie}. */
@NullMarked
package dev.pleat.cli.trie;

import org.jspecify.annotations.NullMarked;
