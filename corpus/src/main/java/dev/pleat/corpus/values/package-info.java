/**
 * Reads values from files as people save them. {@link dev.pleat.corpus.values.ValueFormat} is the way in.
 *
 * <pre>
 * bytes -&gt; Gunzip -&gt; Encoding, StrictDecoder -&gt; SeparatedRows | TableRows | JsonRows -&gt; ValueReader
 * </pre>
 */
@NullMarked
package dev.pleat.corpus.values;

import org.jspecify.annotations.NullMarked;
