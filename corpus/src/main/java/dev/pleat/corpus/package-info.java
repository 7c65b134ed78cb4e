/** {@link dev.pleat.corpus.Corpus} reads real files, and {@link dev.pleat.corpus.Generator} makes data from a seed. */
@NullMarked
package dev.pleat.corpus;

import org.jspecify.annotations.NullMarked;
