package dev.pleat.corpus.values;

import java.util.List;

/**
 * Which values of each row the user wants.
 *
 * @param isEveryColumn whether all columns are wanted, and so none is named
 * @param skipsMissing whether a row that lacks one of them is left out, rather than refused
 */
record Choice(List<String> columns, boolean isEveryColumn, boolean skipsMissing) {
    static final Choice NONE = new Choice(List.of(), false, false);

    boolean wantsColumns() {
        return isEveryColumn || !columns.isEmpty();
    }
}
