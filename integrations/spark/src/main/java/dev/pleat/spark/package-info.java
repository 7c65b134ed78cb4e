/** Compression distances as Spark jobs. */
@NullMarked
package dev.pleat.spark;

import org.jspecify.annotations.NullMarked;
