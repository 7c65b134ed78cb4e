/** What Pleat's own files have in common. */
@NullMarked
package dev.pleat.internal.stored;

import org.jspecify.annotations.NullMarked;
