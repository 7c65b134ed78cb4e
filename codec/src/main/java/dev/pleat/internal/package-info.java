/** What every stage shares: DEFLATE's alphabets, and access to byte arrays. */
@NullMarked
package dev.pleat.internal;

import org.jspecify.annotations.NullMarked;
