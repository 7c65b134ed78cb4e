/** RFC 1951: the encoder core and the decoder core, from tokens to blocks of bits and back. */
@NullMarked
package dev.pleat.internal.deflate;

import org.jspecify.annotations.NullMarked;
