/** The normalized compression distance, and classifiers and trees that are built on it. */
@NullMarked
package dev.pleat.ncd;

import org.jspecify.annotations.NullMarked;
