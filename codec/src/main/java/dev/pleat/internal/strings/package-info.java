/** The three string coders and their models. docs/formats.md fixes every byte that they write. */
@NullMarked
package dev.pleat.internal.strings;

import org.jspecify.annotations.NullMarked;
