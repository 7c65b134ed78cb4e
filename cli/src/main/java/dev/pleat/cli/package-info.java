/** The {@code pleat} command's entry point. Each family of subcommands has a package below this one. */
@NullMarked
package dev.pleat.cli;

import org.jspecify.annotations.NullMarked;
