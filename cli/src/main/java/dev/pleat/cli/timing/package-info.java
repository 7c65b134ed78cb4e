/** How {@code bench} and {@code strings evaluate} take their times. */
@NullMarked
package dev.pleat.cli.timing;

import org.jspecify.annotations.NullMarked;
