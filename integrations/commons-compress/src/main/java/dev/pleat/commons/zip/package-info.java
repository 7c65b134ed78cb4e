/** Whole ZIP and JAR archives, on every core. Start at {@link dev.pleat.commons.zip.Zip}. */
@NullMarked
package dev.pleat.commons.zip;

import org.jspecify.annotations.NullMarked;
