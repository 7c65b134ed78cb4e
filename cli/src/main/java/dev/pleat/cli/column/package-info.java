/** The {@code column} subcommands. */
@NullMarked
package dev.pleat.cli.column;

import org.jspecify.annotations.NullMarked;
