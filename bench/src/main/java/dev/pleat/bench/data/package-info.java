/** Turns files, values or generators into the pieces that are compressed. */
@NullMarked
package dev.pleat.bench.data;

import org.jspecify.annotations.NullMarked;
