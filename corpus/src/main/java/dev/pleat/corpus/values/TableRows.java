package dev.pleat.corpus.values;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The chosen columns of a table, below its header and without its empty rows. */
final class TableRows implements Rows {
    private final Grid grid;
    private final TableShape shape;
    private final boolean skipsMissing;
    private final List<Integer> chosen = new ArrayList<>();
    private final List<String> headings;
    private final Tally skipped = Tally.ofSkippedRows();
    private final Tally blank = new Tally("left out %s blank row", "left out %s blank rows", "");
    private long line;

    TableRows(Grid grid, TableShape shape, ValueFormat format) throws BadInput {
        this.grid = grid;
        this.shape = shape;
        skipsMissing = format.choice.skipsMissing() && !format.choice.isEveryColumn();
        List<String> top =
                shape.top().cells().stream().map(format.encoding::toName).toList();
        if (!format.choice.wantsColumns()) {
            throw new BadInput("this is a table; give --column and one of its columns (" + Names.list(top) + ")"
                    + (grid instanceof TextGrid ? ", or --format lines to take each line as it is" : ""));
        }
        boolean hasHeader = format.hints.headerLine() != TableHints.NO_HEADER;
        for (String column : format.choice.columns()) {
            chosen.add(hasHeader ? Columns.find(column, top) : Columns.find(column, top.size()));
        }
        if (format.choice.isEveryColumn()) {
            IntStream.range(0, top.size()).forEach(chosen::add);
        }
        headings = hasHeader ? chosen.stream().map(top::get).toList() : List.of();
    }

    static TableRows ofText(Preview preview, ValueFormat format) throws IOException {
        TableShape shape = TableShape.detect(preview, format);
        return new TableRows(new TextGrid(preview.all(), shape.separator(), format), shape, format);
    }

    @Override
    public @Nullable List<String> next() throws IOException {
        for (Row row = nextFilled(); row != null; row = nextFilled()) {
            line = row.line();
            grid.check(row, shape.top(), chosen);
            List<String> values = new ArrayList<>(chosen.size());
            for (int index : chosen) {
                values.add(index < row.width() ? row.cells().get(index) : "");
            }
            if (!skipsMissing || !values.contains("")) {
                return values;
            }
            skipped.add(1, position());
        }
        return null;
    }

    @Override
    public String position() {
        return grid.position(line);
    }

    @Override
    public List<String> headings() {
        return headings;
    }

    @Override
    public void addNotesTo(List<String> notes) {
        grid.addNotesTo(notes);
        blank.addNoteTo(notes);
        skipped.addNoteTo(notes);
    }

    /** Blank rows are counted only above a filled one. At the end they shift no value. */
    private @Nullable Row nextFilled() throws IOException {
        long blanks = 0;
        long firstBlank = 0;
        for (Row row = grid.next(); row != null; row = grid.next()) {
            if (row.line() < shape.firstDataLine()) {
                continue;
            } else if (isEmpty(row)) {
                firstBlank = blanks++ == 0 ? row.line() : firstBlank;
                continue;
            } else if (blanks > 0) {
                blank.add(blanks, grid.position(firstBlank));
            }
            return row;
        }
        return null;
    }

    /** In a single column, spaces and {@code ""} are how a blank value is written. */
    private boolean isEmpty(Row row) {
        return (shape.top().width() == 1 && row.width() == 1) ? row.isBareLine() : row.isBlank();
    }
}
