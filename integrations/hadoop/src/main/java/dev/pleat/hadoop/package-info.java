/** Hadoop codecs for gzip, and for BGZF that many tasks read at once. */
@NullMarked
package dev.pleat.hadoop;

import org.jspecify.annotations.NullMarked;
