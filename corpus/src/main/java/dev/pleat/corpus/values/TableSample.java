package dev.pleat.corpus.values;

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A table's first rows as one separator cuts them, and where its header lies among them. */
final class TableSample {
    static final int MAX_ROWS = 200;

    final Separator separator;

    /** The rows that are not blank. */
    final List<Row> rows = new ArrayList<>();

    /** What stopped the parse early: the sign of a wrong separator, or of a faulty table. */
    @Nullable
    BadInput fault;

    private final ValueFormat format;
    private final BitSet followsGap = new BitSet();
    private final BitSet usedColumns = new BitSet();
    private int usualWidth = 1;
    private int usualRows;

    /** Samples the rows from {@code firstLine} on. */
    TableSample(Preview preview, Separator separator, long firstLine, ValueFormat format) throws IOException {
        this(
                new RowParser(new StringReader(preview.start()), separator, format),
                preview.isWhole(),
                separator,
                firstLine,
                format);
    }

    TableSample(Grid grid, boolean isWhole, Separator separator, long firstLine, ValueFormat format)
            throws IOException {
        this.separator = separator;
        this.format = format;
        parse(grid, isWhole, firstLine);
        TreeMap<Integer, Integer> rowsByWidth = new TreeMap<>();
        rows.forEach(row -> rowsByWidth.merge(row.width(), 1, Integer::sum));
        rowsByWidth.tailMap(2).forEach((width, count) -> {
            if (count >= usualRows) {
                usualWidth = width;
                usualRows = count;
            }
        });
        for (Row row : rows) {
            for (int column = 0; column < usualWidth && row.width() == usualWidth; column++) {
                if (row.fills(column)) {
                    usedColumns.set(column);
                }
            }
        }
    }

    /** Returns how many rows have the commonest width above one. The right separator has the most. */
    int usualRows() {
        return usualRows;
    }

    /** Returns whether the separator cuts the first row, or most of them. */
    boolean hasColumns() {
        return !rows.isEmpty() && (rows.get(0).width() > 1 || 2 * usualRows >= rows.size());
    }

    /** Returns the header that holds all these names, or null. A row that seems to be data is not taken for one. */
    @Nullable
    Row headerWith(List<String> names) {
        boolean isOneColumn = separator.equals(Separator.NONE);
        int fullRows = 0;
        Row partial = null;
        for (int i = 0; i < rows.size(); i++) {
            Row row = rows.get(i);
            // In one column a title is as full as a header.
            boolean mayBeHeader = fullRows <= (isOneColumn ? 1 : 0) || followsGap.get(i);
            if (mayBeHeader && (isOneColumn || row.width() > 1) && holds(row, names)) {
                // A title, or a detail of the export, may spell the name too.
                boolean displaces = partial == null || isTitle(partial) || followsGap.get(i);
                if (displaces && isFull(row)) {
                    return row;
                } else if (displaces && !(isTitle(row) && followsGap.get(i + 1))) {
                    partial = row;
                }
            }
            fullRows += isFull(row) ? 1 : 0;
        }
        return partial;
    }

    /** Returns the first row that holds all these names, wherever it is, or null. */
    @Nullable
    Row anyRowWith(List<String> names) {
        return rows.stream().filter(row -> holds(row, names)).findFirst().orElse(null);
    }

    /** Returns the row that is most likely the header, by its shape alone. There must be a row. */
    Row likelyHeader() {
        return rows.get(likelyHeaderIndex());
    }

    /** Returns whether the shape of the rows leaves room for another header than {@link #likelyHeader}. */
    boolean isHeaderInDoubt() {
        int index = likelyHeaderIndex();
        Row header = rows.get(index);
        // With one or two columns, a title or a "key, value" line above a gap looks like a header.
        boolean mayBeTitle = usedColumns.cardinality() <= 2 && followsGap.get(index + 1) && !followsGap.get(index);
        // A heading above lines such as "Smith, John" looks like a title above two columns.
        boolean mayBeOneColumn = index == 1 && rows.get(0).width() == 1 && separator.isPadded();
        return !isFull(header) || mayBeTitle || mayBeOneColumn;
    }

    /** Passes over titles, and over any block of partly filled rows that a gap sets apart from a full one. */
    private int likelyHeaderIndex() {
        int first = -1;
        for (int i = 0; i < rows.size(); i++) {
            if (isFull(rows.get(i))) {
                return first < 0 || followsGap.get(i) ? i : first;
            } else if (first < 0 && !isTitle(rows.get(i))) {
                first = i;
            }
        }
        return Math.max(first, 0);
    }

    private boolean isTitle(Row row) {
        return usedColumns.cardinality() > 1 && row.isBlankFrom(usedColumns.nextSetBit(0) + 1);
    }

    /** The first column may be an index, which data frames save without a name. */
    private boolean isFull(Row row) {
        return usedColumns.stream().allMatch(column -> row.fills(column) || (column == 0 && row.fills(1)));
    }

    private boolean holds(Row row, List<String> names) {
        List<String> cells = row.cells().stream()
                .map(cell -> Names.fold(format.encoding.toName(cell)))
                .toList();
        return names.stream().map(Names::fold).allMatch(cells::contains);
    }

    private void parse(Grid grid, boolean isWhole, long firstLine) throws IOException {
        try {
            while (rows.size() < MAX_ROWS) {
                Row row = grid.next();
                if (row == null) {
                    if (!isWhole && rows.size() > 1) {
                        // The preview may have ended in the middle of it.
                        rows.remove(rows.size() - 1);
                    }
                    return;
                } else if (row.line() >= firstLine && !row.isBlank()) {
                    rows.add(row);
                } else if (!rows.isEmpty()) {
                    followsGap.set(rows.size());
                }
            }
        } catch (BadInput e) {
            fault = e;
        } finally {
            // Empty rows at the end set nothing apart.
            followsGap.clear(rows.size());
        }
    }
}
