/** Reads raw DEFLATE: bits become blocks, and blocks become bytes. */
@NullMarked
package dev.pleat.internal.decoder;

import org.jspecify.annotations.NullMarked;
