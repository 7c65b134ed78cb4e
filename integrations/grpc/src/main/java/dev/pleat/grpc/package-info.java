/** Pleat's gzip for grpc-java. */
@NullMarked
package dev.pleat.grpc;

import org.jspecify.annotations.NullMarked;
