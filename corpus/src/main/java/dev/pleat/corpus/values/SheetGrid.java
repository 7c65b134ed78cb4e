package dev.pleat.corpus.values;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.Sheet;
import org.jspecify.annotations.Nullable;

/** The rows of a workbook's sheet. The file leaves out empty rows and cells, and this puts them back. */
final class SheetGrid implements Grid {
    private static final int MAX_ROW_NUMBER = 1 << 24;

    private final Iterator<org.dhatim.fastexcel.reader.Row> stored;
    private final int width;
    private final Row empty;
    private final String note;
    private final BitSet lacksResult = new BitSet();
    private final Tally emptyFormulas = new Tally(
            "%s formula has an empty result",
            "%s formulas have an empty result",
            "; if a program wrote the workbook, open and save it to have them calculated");
    private org.dhatim.fastexcel.reader.@Nullable Row ahead;
    private long number;

    /** Pads rows to {@code width} cells. {@code note} is for the user, unless it is empty. */
    SheetGrid(Sheet sheet, int width, String note) throws IOException {
        this.width = width;
        this.note = note;
        stored = sheet.openStream().iterator();
        empty = new Row(0, Collections.nCopies(width, ""), true);
    }

    static boolean hasText(Sheet sheet) {
        try {
            SheetGrid grid = new SheetGrid(sheet, 1, "");
            for (Row row = grid.next(); row != null; row = grid.next()) {
                if (!row.isBlank()) {
                    return true;
                }
            }
            return false;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Returns how many columns the rows use that a header is looked for in. */
    static int widthOf(Sheet sheet, ValueFormat format) throws IOException {
        SheetGrid grid = new SheetGrid(sheet, 1, "");
        int width = 1;
        int filled = 0;
        for (Row row = grid.next(); row != null && filled < TableSample.MAX_ROWS; row = grid.next()) {
            width = Math.max(width, row.width());
            filled += row.isBlank() || row.line() < format.hints.headerLine() ? 0 : 1;
        }
        return width;
    }

    @Override
    public @Nullable Row next() throws IOException {
        try {
            if (ahead == null && !stored.hasNext()) {
                return null;
            }
            org.dhatim.fastexcel.reader.Row row = ahead == null ? stored.next() : ahead;
            if (row.getRowNum() > MAX_ROW_NUMBER) {
                throw new BadInput("the workbook is damaged: it has a row " + row.getRowNum());
            }
            lacksResult.clear();
            ahead = ++number < row.getRowNum() ? row : null;
            return ahead == null ? textOf(row) : new Row(number, empty.cells(), true);
        } catch (RuntimeException e) {
            throw Workbook.unreadable(e);
        }
    }

    @Override
    public void check(Row row, Row top, List<Integer> chosen) {
        for (int column : chosen) {
            if (lacksResult.get(column)) {
                emptyFormulas.add(1, position(row.line()));
            }
        }
    }

    @Override
    public String position(long line) {
        return "row " + line;
    }

    @Override
    public void addNotesTo(List<String> notes) {
        if (!note.isEmpty()) {
            notes.add(note);
        }
        emptyFormulas.addNoteTo(notes);
    }

    private Row textOf(org.dhatim.fastexcel.reader.Row row) {
        List<String> cells = new ArrayList<>(empty.cells());
        for (Cell cell : row) {
            String text = cell == null ? "" : CellText.of(cell);
            if (!text.isEmpty()) {
                cells.addAll(Collections.nCopies(Math.max(0, cell.getColumnIndex() + 1 - cells.size()), ""));
                cells.set(cell.getColumnIndex(), text);
            } else if (cell != null && cell.getFormula() != null) {
                lacksResult.set(cell.getColumnIndex());
            }
        }
        return new Row(number, cells, width == 1 && lacksResult.isEmpty() && cells.equals(empty.cells()));
    }
}
