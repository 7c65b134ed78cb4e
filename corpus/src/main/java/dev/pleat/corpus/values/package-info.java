/**
 * Reads values from files as people save them. {@link dev.pleat.corpus.values.ValueFormat} is the way in.
 *
 * <pre>
 * bytes -&gt; Gunzip -&gt; Encoding -&gt; Detection -&gt; SeparatedRows | JsonRows | SequenceRows -&gt; ValueReader
 *                                          -&gt; TextGrid  -&gt; TableRows
 *                 -&gt; Workbook              -&gt; SheetGrid -&gt; TableRows
 * </pre>
 */
@NullMarked
package dev.pleat.corpus.values;

import org.jspecify.annotations.NullMarked;
