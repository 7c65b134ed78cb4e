/** Hadoop codecs for gzip. Many tasks at once read BGZF, or plain gzip that has an index. */
@NullMarked
package dev.pleat.hadoop;

import org.jspecify.annotations.NullMarked;
