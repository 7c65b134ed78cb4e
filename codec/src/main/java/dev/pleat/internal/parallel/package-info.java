/** Work on other threads. Nothing here is used unless more than one thread is asked for. */
@NullMarked
package dev.pleat.internal.parallel;

import org.jspecify.annotations.NullMarked;
