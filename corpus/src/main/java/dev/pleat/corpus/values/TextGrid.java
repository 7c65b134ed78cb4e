package dev.pleat.corpus.values;

import dev.pleat.corpus.values.TableHints.Quoting;
import java.io.IOException;
import java.io.Reader;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The rows of CSV or TSV, where a stray quote, separator or line end can put text in the wrong cell. */
final class TextGrid implements Grid {
    private static final String QUOTE_ADVICE =
            "; give --no-quotes if the table's quotes are data, or --quotes if such cells are meant";

    private final RowParser parser;
    private final char mark;
    private final ValueFormat format;
    private final Tally swallowing = new Tally(
            "%s quote joins lines that look like rows into one cell",
            "%s quotes join lines that look like rows into one cell", QUOTE_ADVICE);

    TextGrid(Reader text, Separator separator, ValueFormat format) throws IOException {
        this.format = format;
        parser = new RowParser(text, separator, format);
        mark = separator.mark();
    }

    @Override
    public @Nullable Row next() throws IOException {
        return parser.next();
    }

    @Override
    public void check(Row row, Row top, List<Integer> chosen) throws BadInput {
        int width = top.width();
        if (format.hints.quoting() == Quoting.ASSUMED && swallowsRows(row, width)) {
            // Lines of prose or of an address have commas in the right number by chance. They do not have tabs.
            if (mark == '\t' && width > 1) {
                throw BadInput.atLine(row.line(), "a quote swallows the rows below it into one cell" + QUOTE_ADVICE);
            }
            swallowing.add(1, position(row.line()));
        }
        // A row may leave out cells at its end, but one lone cell is a footer or the rest of a broken row.
        boolean isLone = row.width() == 1 && !top.isBlankFrom(1);
        boolean lacksChosen = !format.choice.isEveryColumn() && row.width() <= Collections.max(chosen);
        boolean isShort = lacksChosen ? !format.choice.skipsMissing() : isLone && !format.choice.isEveryColumn();
        if (isShort || !row.isBlankFrom(width)) {
            throw BadInput.atLine(
                    row.line(),
                    "the row has " + row.width() + (row.width() == 1 ? " cell" : " cells") + " where line "
                            + top.line() + " has " + width + "; a cell that holds "
                            + (isShort ? "a line end" : "a separator") + " needs quotes"
                            + (lacksChosen ? ", and --skip-missing leaves out short rows" : ""));
        }
    }

    @Override
    public void addNotesTo(List<String> notes) {
        swallowing.addNoteTo(notes);
    }

    private boolean swallowsRows(Row row, int width) {
        for (int column = 0; column < row.width(); column++) {
            String cell = row.cells().get(column);
            boolean spansLines = cell.indexOf('\n') >= 0 || cell.indexOf('\r') >= 0;
            if (spansLines && looksLikeRows(cell.split("\r\n?|\n", -1), column, row.width() - 1 - column, width)) {
                return true;
            }
        }
        return false;
    }

    /** Returns whether a cell's lines, with the cells before and after it, would be rows if its quotes were data. */
    private boolean looksLikeRows(String[] lines, int cellsBefore, int cellsAfter, int width) {
        int whole = 0;
        int others = 0;
        for (int i = 0; i < lines.length; i++) {
            boolean isFirst = i == 0;
            boolean isLast = i == lines.length - 1;
            long marks = lines[i].chars().filter(c -> c == mark).count();
            if (1 + marks + (isFirst ? cellsBefore : 0) + (isLast ? cellsAfter : 0) == width) {
                whole++;
            } else if (isFirst || isLast || !lines[i].isBlank()) {
                others++;
            }
        }
        return whole >= 2 && others <= (mark == '\t' ? whole : whole / 4);
    }
}
