/** From bytes to tokens: the match finder and the parsers. */
@NullMarked
package dev.pleat.internal.lz77;

import org.jspecify.annotations.NullMarked;
