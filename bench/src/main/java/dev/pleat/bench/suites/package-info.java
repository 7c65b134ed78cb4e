/** The JMH suites by which Pleat itself is tuned. */
@NullMarked
package dev.pleat.bench.suites;

import org.jspecify.annotations.NullMarked;
