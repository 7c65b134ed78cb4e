import org.jspecify.annotations.NullMarked;

/** Data for tests and measurement: corpus folders and seeded generators. */
@NullMarked
module dev.pleat.corpus {
    requires static org.jspecify;

    exports dev.pleat.corpus;
}
