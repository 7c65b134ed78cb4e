/** Data in pieces that are coded apart: BGZF, rsyncable data, and data written for several threads. */
@NullMarked
package dev.pleat.internal.pieces;

import org.jspecify.annotations.NullMarked;
