/** What every subcommand needs from the system: streams, file names, safe output, messages and progress. */
@NullMarked
package dev.pleat.cli.io;

import org.jspecify.annotations.NullMarked;
