/** Containers that the trainers and the tries share. */
@NullMarked
package dev.pleat.dictionaries.internal;

import org.jspecify.annotations.NullMarked;
