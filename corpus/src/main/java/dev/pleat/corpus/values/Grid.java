package dev.pleat.corpus.values;

import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** All the cells of a table, in text or in a workbook, row by row. */
interface Grid {
    /** Returns the next row, empty or not, or null at the end. */
    @Nullable
    Row next() throws IOException;

    /** Refuses, or remembers for a note, a data row that may have been cut into the wrong cells. */
    default void check(Row row, Row top, List<Integer> chosen) throws BadInput {}

    /** Returns the place of a row, as in "line 3". */
    default String position(long line) {
        return "line " + line;
    }

    default void addNotesTo(List<String> notes) {}
}
