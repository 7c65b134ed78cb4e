import org.jspecify.annotations.NullMarked;

/** DEFLATE, zlib and gzip in pure Java. Start at {@link dev.pleat.Deflate}. */
@NullMarked
module dev.pleat.codec {
    requires static org.jspecify;

    exports dev.pleat;
}
