import org.jspecify.annotations.NullMarked;

/** What is learned or looked up: trainers, built-in models and tries. */
@NullMarked
module dev.pleat.dictionaries {
    requires static org.jspecify;
    requires transitive dev.pleat.codec;

    exports dev.pleat.dictionaries;
    exports dev.pleat.trie;
}
