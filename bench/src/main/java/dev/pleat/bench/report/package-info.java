/** The results, and the forms in which they are shown. */
@NullMarked
package dev.pleat.bench.report;

import org.jspecify.annotations.NullMarked;
