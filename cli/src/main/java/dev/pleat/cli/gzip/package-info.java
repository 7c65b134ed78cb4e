/** The {@code gzip}, {@code gunzip} and {@code zcat} subcommands. */
@NullMarked
package dev.pleat.cli.gzip;

import org.jspecify.annotations.NullMarked;
