package dev.pleat.corpus.values;

import org.jspecify.annotations.Nullable;

/**
 * What the user has said of a table.
 *
 * @param separator null if it is to be detected
 * @param headerLine from 1, or one of the two constants
 */
record TableHints(@Nullable Separator separator, int headerLine, boolean quotes) {
    static final int DETECT_HEADER = -1;
    static final int NO_HEADER = 0;
    static final TableHints NONE = new TableHints(null, DETECT_HEADER, true);
}
