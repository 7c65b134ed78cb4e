package dev.pleat.corpus.values;

import org.jspecify.annotations.Nullable;

/**
 * What the user has said of a table.
 *
 * @param separator null if it is to be detected
 * @param headerLine from 1, or one of the two constants
 * @param sheet a workbook's sheet by name or number, or null for the first
 */
record TableHints(
        @Nullable Separator separator,
        int headerLine,
        Quoting quoting,
        @Nullable String sheet) {
    static final int DETECT_HEADER = -1;
    static final int NO_HEADER = 0;
    static final TableHints NONE = new TableHints(null, DETECT_HEADER, Quoting.ASSUMED, null);

    /** Whether quotes enclose cells. */
    enum Quoting {
        ASSUMED,
        STATED,
        NONE
    }

    boolean quotes() {
        return quoting != Quoting.NONE;
    }

    TableHints with(Separator stated) {
        return new TableHints(stated, headerLine, quoting, sheet);
    }

    TableHints with(Quoting stated) {
        return new TableHints(separator, headerLine, stated, sheet);
    }

    TableHints withHeaderLine(int line) {
        return new TableHints(separator, line, quoting, sheet);
    }

    TableHints withSheet(String name) {
        return new TableHints(separator, headerLine, quoting, name);
    }
}
