/** DEFLATE, zlib and gzip. Every operation starts from a {@link dev.pleat.Deflate}. */
@NullMarked
package dev.pleat;

import org.jspecify.annotations.NullMarked;
