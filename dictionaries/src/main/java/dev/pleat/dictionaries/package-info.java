/** Trainers, and models that are trained already. */
@NullMarked
package dev.pleat.dictionaries;

import org.jspecify.annotations.NullMarked;
