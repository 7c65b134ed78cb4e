/** Layers that cut the data into pieces, and run the encoder or decoder core on several at once. */
@NullMarked
package dev.pleat.internal.parallel;

import org.jspecify.annotations.NullMarked;
