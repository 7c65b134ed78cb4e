/** Packs a group of a column's rows: learns its symbols, and picks the smallest way to store it. */
@NullMarked
package dev.pleat.dictionaries.columns;

import org.jspecify.annotations.NullMarked;
