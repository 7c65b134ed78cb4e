/** The file of a packed column, and the ways to read and search it. docs/formats.md specifies it. */
@NullMarked
package dev.pleat.internal.columns;

import org.jspecify.annotations.NullMarked;
