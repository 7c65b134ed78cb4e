import org.jspecify.annotations.NullMarked;

/** Data in: readers of lines, tables and JSON Lines; corpus folders; seeded generators. */
@NullMarked
module dev.pleat.corpus {
    requires static org.jspecify;
    requires com.fasterxml.jackson.core;
    requires org.apache.commons.csv;

    exports dev.pleat.corpus;
    exports dev.pleat.corpus.values;
}
