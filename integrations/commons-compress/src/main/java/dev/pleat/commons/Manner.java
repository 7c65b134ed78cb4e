package dev.pleat.commons;

import dev.pleat.Deflate;
import java.util.Locale;
import org.apache.commons.compress.compressors.CompressorException;
import org.apache.commons.compress.compressors.CompressorStreamFactory;

/** A format, and whose habits its streams have. */
enum Manner {
    /** As {@code GzipCompressorInputStream} and its writer. */
    GZ,
    /** As {@code DeflateCompressorInputStream} and its writer. */
    DEFLATE,
    /** As Pleat's own streams, since commons-compress has none. */
    BGZF;

    static Manner named(String name) throws CompressorException {
        return switch (name.toLowerCase(Locale.ROOT)) {
            case PleatStreamProvider.GZIP, CompressorStreamFactory.GZIP -> GZ;
            case PleatStreamProvider.DEFLATE, CompressorStreamFactory.DEFLATE -> DEFLATE;
            case PleatStreamProvider.BGZF -> BGZF;
            default -> throw new CompressorException("Pleat has no format named " + name);
        };
    }

    Deflate format() {
        return switch (this) {
            case GZ -> Deflate.gzip();
            case DEFLATE -> Deflate.zlib();
            case BGZF -> Deflate.bgzf();
        };
    }
}
