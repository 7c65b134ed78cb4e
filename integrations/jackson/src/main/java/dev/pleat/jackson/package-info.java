/** Tries to and from JSON. */
@NullMarked
package dev.pleat.jackson;

import org.jspecify.annotations.NullMarked;
