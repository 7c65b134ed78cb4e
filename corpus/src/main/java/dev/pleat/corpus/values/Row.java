package dev.pleat.corpus.values;

import java.util.List;

/**
 * One row of a table.
 *
 * @param line the line on which it starts
 * @param isBareLine whether it is an empty line, rather than {@code ""}, which is one empty cell
 */
record Row(long line, List<String> cells, boolean isBareLine) {
    int width() {
        return cells.size();
    }

    boolean fills(int column) {
        return column < width() && !cells.get(column).isBlank();
    }

    boolean isBlankFrom(int column) {
        for (int i = column; i < width(); i++) {
            if (fills(i)) {
                return false;
            }
        }
        return true;
    }

    boolean isBlank() {
        return isBlankFrom(0);
    }
}
