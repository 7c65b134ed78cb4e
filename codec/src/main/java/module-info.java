import org.jspecify.annotations.NullMarked;

/** DEFLATE, zlib, gzip and codecs for short strings, in pure Java. Start at {@link dev.pleat.Deflate}. */
@NullMarked
@SuppressWarnings("module") // The modules that it exports to are built after this one.
module dev.pleat.codec {
    requires static org.jspecify;

    exports dev.pleat;
    exports dev.pleat.strings;
    exports dev.pleat.internal.columns to
            dev.pleat.dictionaries;
    exports dev.pleat.internal.jdk to
            dev.pleat.zip;
    exports dev.pleat.internal.stored to
            dev.pleat.dictionaries,
            dev.pleat.ncd;
    exports dev.pleat.internal.strings to
            dev.pleat.dictionaries;
}
