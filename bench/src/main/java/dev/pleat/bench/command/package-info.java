/** The flags and steps of {@code pleat bench}. */
@NullMarked
package dev.pleat.bench.command;

import org.jspecify.annotations.NullMarked;
