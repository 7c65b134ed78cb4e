/** RFC 1950 and 1952: the headers, checksums and members around DEFLATE data. */
@NullMarked
package dev.pleat.internal.framing;

import org.jspecify.annotations.NullMarked;
