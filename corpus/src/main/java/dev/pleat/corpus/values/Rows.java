package dev.pleat.corpus.values;

import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Cuts text into rows, and picks the chosen values of each. */
interface Rows {
    /** Returns the next row's values, or null at the end. */
    @Nullable
    List<String> next() throws IOException;

    /** Returns where the last row starts, as in "line 3". */
    String position();

    /** Returns the header's cells above the chosen columns, or nothing if there is no header. */
    default List<String> headings() {
        return List.of();
    }

    /** Returns the title of the last sequence, or null if these rows are not sequences. */
    default @Nullable String title() {
        return null;
    }

    /** Adds what the user should know of how the rows so far were read. */
    default void addNotesTo(List<String> notes) {}
}
