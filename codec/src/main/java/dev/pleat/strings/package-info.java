/** Codecs for short values that are each compressed alone. Start at {@link dev.pleat.strings.StringCodec}. */
@NullMarked
package dev.pleat.strings;

import org.jspecify.annotations.NullMarked;
