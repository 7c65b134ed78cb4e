import org.jspecify.annotations.NullMarked;

/** Similarity by compression. Start at {@link dev.pleat.ncd.Ncd}. */
@NullMarked
module dev.pleat.ncd {
    requires static org.jspecify;
    requires transitive dev.pleat.codec;
    requires java.xml;

    exports dev.pleat.ncd;
}
