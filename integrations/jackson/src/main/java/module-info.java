import org.jspecify.annotations.NullMarked;

/** Tries to and from JSON, with Jackson. */
@NullMarked
module dev.pleat.jackson {
    requires static org.jspecify;
    requires transitive com.fasterxml.jackson.databind;
    requires transitive dev.pleat.dictionaries;

    exports dev.pleat.jackson;
}
