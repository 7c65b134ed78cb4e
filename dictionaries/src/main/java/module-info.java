import org.jspecify.annotations.NullMarked;

/** What is learned from samples: trainers and built-in models. */
@NullMarked
module dev.pleat.dictionaries {
    requires static org.jspecify;
    requires transitive dev.pleat.codec;

    exports dev.pleat.dictionaries;
}
