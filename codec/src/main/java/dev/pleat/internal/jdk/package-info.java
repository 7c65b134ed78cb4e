/** Headers and trailers as {@code java.util.zip} treats them, for the classes that stand in for it. */
@NullMarked
package dev.pleat.internal.jdk;

import org.jspecify.annotations.NullMarked;
