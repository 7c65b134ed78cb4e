/** The command behind {@code bench/load}. Each server runs in a JVM of its own, on 127.0.0.1. */
@NullMarked
package dev.pleat.load;

import org.jspecify.annotations.NullMarked;
