/** Indexes of gzip files, and decoding from the places that they name. */
@NullMarked
package dev.pleat.internal.seek;

import org.jspecify.annotations.NullMarked;
