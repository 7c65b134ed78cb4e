/** What every stage shares: the format's constants, checksums, access to byte arrays, and the pool. */
@NullMarked
package dev.pleat.internal;

import org.jspecify.annotations.NullMarked;
