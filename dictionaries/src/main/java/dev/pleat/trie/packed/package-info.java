/** The compact trie's file: how it is built, and how it is searched in place. See docs/formats.md. */
@NullMarked
package dev.pleat.trie.packed;

import org.jspecify.annotations.NullMarked;
