import org.jspecify.annotations.NullMarked;

/** Pleat's streams and ZIP entries for Apache Commons Compress. */
@NullMarked
module dev.pleat.commons {
    requires static org.jspecify;
    requires transitive dev.pleat.codec;
    requires transitive org.apache.commons.compress;
    requires org.apache.commons.io;

    exports dev.pleat.commons;
    exports dev.pleat.commons.zip;

    provides org.apache.commons.compress.compressors.CompressorStreamProvider with
            dev.pleat.commons.PleatStreamProvider;
}
