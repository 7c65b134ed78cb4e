/** Writes raw DEFLATE: chunks of input become blocks, and blocks become bits. */
@NullMarked
package dev.pleat.internal.encoder;

import org.jspecify.annotations.NullMarked;
