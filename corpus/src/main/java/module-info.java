import org.jspecify.annotations.NullMarked;

/** Data in: readers of lines, tables, JSON and sequences; corpus folders; seeded generators. */
@NullMarked
module dev.pleat.corpus {
    requires static org.jspecify;
    requires static org.apache.commons.compress;
    requires static org.dhatim.fastexcel.reader;
    requires com.fasterxml.jackson.core;
    requires org.apache.commons.csv;

    exports dev.pleat.corpus;
    exports dev.pleat.corpus.values;
}
