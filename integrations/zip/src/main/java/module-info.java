import org.jspecify.annotations.NullMarked;

/** Classes that stand in for those of {@code java.util.zip} with the same names, and subclasses of its own. */
@NullMarked
module dev.pleat.zip {
    requires static org.jspecify;
    requires dev.pleat.codec;

    exports dev.pleat.zip;
}
