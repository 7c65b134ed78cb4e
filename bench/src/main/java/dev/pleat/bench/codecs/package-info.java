/** Pleat and its peers, each in its fastest array form, without framing where it has such a form. */
@NullMarked
package dev.pleat.bench.codecs;

import org.jspecify.annotations.NullMarked;
