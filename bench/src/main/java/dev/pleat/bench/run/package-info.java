/** Checks and times the contenders. */
@NullMarked
package dev.pleat.bench.run;

import org.jspecify.annotations.NullMarked;
