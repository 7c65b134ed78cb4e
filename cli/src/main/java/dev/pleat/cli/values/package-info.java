/** What the commands that read values share: their flags, and the reading of their files. */
@NullMarked
package dev.pleat.cli.values;

import org.jspecify.annotations.NullMarked;
