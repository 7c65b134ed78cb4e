/** {@code pleat ncd}. */
@NullMarked
package dev.pleat.cli.ncd;

import org.jspecify.annotations.NullMarked;
