package dev.pleat.corpus.values;

import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Changes a column of CSV or TSV. It stands between the readers' parser and their choice of rows, and so sees every row.
 * A parsed cell keeps the separators and line ends that it holds, so counting those finds it in the text.
 */
final class TableRewriter implements Grid {
    private final Splicer text;
    private final TextGrid grid;
    private final TableShape shape;
    private final ValueFormat format;
    private final char mark;
    private List<String> cells = List.of();
    private int column;
    private long rowStart;

    /** Before the row's line end. */
    private long rowEnd;

    TableRewriter(Splicer text, TableShape shape, ValueFormat format) throws IOException {
        this.text = text;
        this.shape = shape;
        this.format = format;
        grid = new TextGrid(text, shape.separator(), format);
        mark = shape.separator().mark();
    }

    void run(List<String> notes) throws IOException {
        TableRows rows = new TableRows(this, shape, format);
        for (List<String> values = rows.next(); values != null; values = rows.next()) {
            if (!values.get(0).isEmpty()) {
                replaceCell(text.changed(values.get(0), rows.position()), rows.position());
            }
        }
        text.copyRest();
        grid.addNotesTo(notes);
    }

    @Override
    public @Nullable Row next() throws IOException {
        rowStart = cells.isEmpty() ? 0 : afterLineEnd(rowEnd);
        text.copyUpTo(rowStart);
        Row row = grid.next();
        if (row != null) {
            cells = row.cells();
            rowEnd = rowStart;
            long inner =
                    cells.stream().mapToLong(TableRewriter::lineEndCharacters).sum();
            for (int c; (c = text.charAt(rowEnd)) != Splicer.END && (!isLineEnd(c) || inner-- > 0); ) {
                rowEnd++;
            }
        }
        return row;
    }

    @Override
    public void check(Row row, Row top, List<Integer> chosen) throws BadInput {
        grid.check(row, top, chosen);
        column = chosen.get(0);
    }

    private void replaceCell(String value, String position) throws IOException {
        long from = rowStart;
        for (String before : cells.subList(0, column)) {
            from = endOfCell(from, before) + 1;
        }
        long to = endOfCell(from, cells.get(column));
        long first = from;
        long last = to;
        while (first < last && Character.isWhitespace(text.charAt(first))) {
            first++;
        }
        while (first < last && Character.isWhitespace(text.charAt(last - 1))) {
            last--;
        }
        // Quotes that are data show in the cell, and those around it make the text longer than the cell.
        boolean wasQuoted = format.hints.quotes()
                && text.charAt(first) == '"'
                && last - first > cells.get(column).strip().length();
        String cell = wasQuoted || needsQuotes(value, position) ? '"' + value.replace("\"", "\"\"") + '"' : value;
        boolean keepsSpaces = wasQuoted || shape.separator().isPadded();
        text.replace(keepsSpaces ? first : from, keepsSpaces ? last : to, cell);
    }

    private boolean needsQuotes(String value, String position) throws BadInput {
        boolean breaksRow = value.indexOf(mark) >= 0 || lineEndCharacters(value) > 0;
        if (!format.hints.quotes()) {
            if (breaksRow) {
                throw new BadInput(position + ": the value holds a separator or a line end; leave out --no-quotes");
            }
            return false;
        }
        boolean isOneColumn = shape.separator().equals(Separator.NONE);
        return breaksRow
                || (mark == '\t' ? value.stripLeading().startsWith("\"") : value.contains("\""))
                || (isOneColumn && value.chars().anyMatch(c -> c == ',' || c == ';' || c == '\t'))
                || (shape.separator().isPadded() && !value.strip().equals(value));
    }

    private long endOfCell(long from, String cell) {
        long inner = cell.chars().filter(c -> c == mark).count();
        long end = from;
        while (end < rowEnd && (text.charAt(end) != mark || inner-- > 0)) {
            end++;
        }
        return end;
    }

    private long afterLineEnd(long end) {
        if (text.charAt(end) == Splicer.END) {
            return end;
        }
        return end + (text.charAt(end) == '\r' && text.charAt(end + 1) == '\n' ? 2 : 1);
    }

    private static long lineEndCharacters(String cell) {
        return cell.chars().filter(TableRewriter::isLineEnd).count();
    }

    private static boolean isLineEnd(int c) {
        return c == '\n' || c == '\r';
    }
}
