package dev.pleat.corpus.values;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The chosen columns of a table, below its header and without its empty rows. */
final class TableRows implements Rows {
    private final TableShape shape;
    private final RowParser parser;
    private final List<Integer> chosen = new ArrayList<>();
    private final List<String> headings = new ArrayList<>();
    private final int width;
    private final int leastWidth;
    private long line;

    TableRows(Preview preview, ValueFormat format) throws IOException {
        shape = TableShape.detect(preview, format);
        width = shape.top().width();
        List<String> top =
                shape.top().cells().stream().map(format.encoding::toName).toList();
        if (format.columns.isEmpty()) {
            throw new BadInput("this is a table; give --column and one of its columns (" + Names.list(top)
                    + "), or --format lines to take each line as it is");
        }
        for (String column : format.columns) {
            if (format.hints.headerLine() == TableHints.NO_HEADER) {
                chosen.add(Columns.find(column, width));
            } else {
                int index = Columns.find(column, top);
                chosen.add(index);
                headings.add(top.get(index));
            }
        }
        // A row may leave out cells at its end, but one lone cell is a footer or the rest of a broken row.
        leastWidth = Math.max(Collections.max(chosen) + 1, shape.top().isBlankFrom(1) ? 1 : 2);
        parser = new RowParser(preview.all(), shape.separator(), format);
    }

    @Override
    public @Nullable List<String> next() throws IOException {
        Row row = parser.next();
        while (row != null && (row.line() < shape.firstDataLine() || isEmpty(row))) {
            row = parser.next();
        }
        if (row == null) {
            return null;
        }
        line = row.line();
        if (row.width() < leastWidth || !row.isBlankFrom(width)) {
            String cause = row.width() > width ? "a separator" : "a line end";
            throw BadInput.atLine(
                    line,
                    "the row has " + row.width() + (row.width() == 1 ? " cell" : " cells") + " where line "
                            + shape.top().line() + " has " + width + "; a cell that holds " + cause + " needs quotes");
        }
        List<String> values = new ArrayList<>(chosen.size());
        for (int index : chosen) {
            values.add(row.cells().get(index));
        }
        return values;
    }

    @Override
    public String position() {
        return "line " + line;
    }

    @Override
    public List<String> headings() {
        return List.copyOf(headings);
    }

    /** In a single column, spaces and {@code ""} are how a blank value is written. */
    private boolean isEmpty(Row row) {
        return (width == 1 && row.width() == 1) ? row.isBareLine() : row.isBlank();
    }
}
