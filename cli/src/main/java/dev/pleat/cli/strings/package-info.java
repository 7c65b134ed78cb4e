/** The {@code strings} subcommands. */
@NullMarked
package dev.pleat.cli.strings;

import org.jspecify.annotations.NullMarked;
