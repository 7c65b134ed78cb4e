/** {@code bench/figures}, which measures every figure of the manual. */
@NullMarked
package dev.pleat.bench.figures;

import org.jspecify.annotations.NullMarked;
