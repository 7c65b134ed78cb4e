/**
 * Short values: {@link dev.pleat.strings.StringCodec} compresses each alone, and {@link dev.pleat.strings.StringColumn}
 * holds many in one searchable file.
 */
@NullMarked
package dev.pleat.strings;

import org.jspecify.annotations.NullMarked;
