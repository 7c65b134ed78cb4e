/** The interface through which a codec joins {@code pleat bench}. The packages below are not API. */
@NullMarked
package dev.pleat.bench;

import org.jspecify.annotations.NullMarked;
