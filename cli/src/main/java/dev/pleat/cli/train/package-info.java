/** The {@code train} subcommand. */
@NullMarked
package dev.pleat.cli.train;

import org.jspecify.annotations.NullMarked;
