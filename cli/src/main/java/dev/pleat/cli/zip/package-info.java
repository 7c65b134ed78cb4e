/** {@code pleat zip} and {@code pleat unzip}. */
@NullMarked
package dev.pleat.cli.zip;

import org.jspecify.annotations.NullMarked;
