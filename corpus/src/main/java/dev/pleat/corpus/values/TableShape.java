package dev.pleat.corpus.values;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A table's separator and header, worked out from its start.
 *
 * @param top the header or, if there is none, the first row
 * @param firstDataLine rows that start before it are not data
 */
record TableShape(Separator separator, Row top, long firstDataLine) {
    private static final Pattern SEPARATOR_LINE = Pattern.compile("(?i)\"?sep=([^\"\r\n])\"?[,;\t]*+(\r|\n|$)");
    private static final List<Character> MARKS = List.of(',', ';', '\t');

    static TableShape detect(Preview preview, ValueFormat format) throws IOException {
        int headerLine = format.hints.headerLine();
        Matcher declared = SEPARATOR_LINE.matcher(preview.start());
        boolean isDeclared = declared.lookingAt();
        long firstLine = Math.max(headerLine, isDeclared ? 2 : 1);
        Separator known = format.hints.separator();
        if (known == null && isDeclared) {
            known = Separator.exactly(declared.group(1).charAt(0));
        }

        List<TableSample> cut = new ArrayList<>();
        if (known != null) {
            cut.add(new TableSample(preview, known, firstLine, format));
        } else {
            for (char mark : MARKS) {
                Separator separator = Separator.asUsedIn(preview.start(), mark, format.hints.quotes());
                cut.add(new TableSample(preview, separator, firstLine, format));
            }
        }
        TableSample uncut = new TableSample(preview, Separator.NONE, firstLine, format);

        List<String> names = namesIn(format);
        if (headerLine == TableHints.DETECT_HEADER && !names.isEmpty()) {
            TableSample sample = best(cut, candidate -> candidate.headerWith(names) != null);
            // Without a separator every line is one cell, so a title that spells the name would pass for a header.
            if (sample == null && cut.stream().noneMatch(other -> isTableBelowGap(other, uncut, names))) {
                sample = uncut;
            }
            Row header = sample == null ? null : sample.headerWith(names);
            if (sample != null && header != null) {
                return new TableShape(known == null ? sample.separator : known, header, header.line() + 1);
            }
        }
        TableSample sample = known == null ? best(cut, TableSample::hasColumns) : cut.get(0);
        return byShape(sample == null ? uncut : sample, names, format);
    }

    /** Finds the header among rows that are already cut into {@code width} cells. */
    static TableShape detect(Grid grid, int width, ValueFormat format) throws IOException {
        int headerLine = format.hints.headerLine();
        Separator separator = width == 1 ? Separator.NONE : Separator.exactly('\t');
        TableSample sample = new TableSample(grid, true, separator, Math.max(headerLine, 1), format);
        List<String> names = namesIn(format);
        Row header = headerLine == TableHints.DETECT_HEADER && !names.isEmpty() ? sample.headerWith(names) : null;
        return header == null ? byShape(sample, names, format) : new TableShape(separator, header, header.line() + 1);
    }

    private static List<String> namesIn(ValueFormat format) {
        return format.choice.columns().stream()
                .filter(column -> !Columns.isNumber(column))
                .map(Columns::nameIn)
                .toList();
    }

    private static TableShape byShape(TableSample sample, List<String> names, ValueFormat format) throws BadInput {
        int headerLine = format.hints.headerLine();
        if (sample.rows.isEmpty()) {
            String where = headerLine > 0 ? " from line " + headerLine + " on" : "";
            throw sample.fault != null ? sample.fault : new BadInput("the table has no rows" + where);
        }
        Row first = sample.rows.get(0);
        if (headerLine == TableHints.NO_HEADER) {
            return new TableShape(sample.separator, first, first.line());
        } else if (headerLine > 0) {
            if (first.line() != headerLine) {
                throw BadInput.atLine(headerLine, "no row with text starts here, so this cannot be the header");
            }
            return new TableShape(sample.separator, first, first.line() + 1);
        }
        Row header = sample.likelyHeader();
        Row lower = names.isEmpty() ? null : sample.anyRowWith(names);
        if (lower != null) {
            throw BadInput.atLine(
                    header.line(),
                    "the columns are " + Names.list(header.cells()) + ", and " + Names.list(names) + " is on line "
                            + lower.line() + "; if that is the header, give --header " + lower.line());
        }
        if (names.isEmpty() && !format.choice.columns().isEmpty() && sample.isHeaderInDoubt()) {
            throw BadInput.atLine(
                    header.line(),
                    "cannot tell whether " + Names.list(header.cells())
                            + " is the header; name the column, or give --header LINE or --no-header");
        }
        return new TableShape(sample.separator, header, header.line() + 1);
    }

    /** Returns whether the name is that of a title, set apart from a table in which no row is a single cell. */
    private static boolean isTableBelowGap(TableSample cut, TableSample uncut, List<String> names) {
        Row title = uncut.headerWith(names);
        return title != null
                && cut.usualRows() > 0
                && cut.usualRows() == cut.rows.size() - 1
                && cut.likelyHeader().line() > title.line() + 1;
    }

    private static @Nullable TableSample best(List<TableSample> samples, Predicate<TableSample> fits) throws BadInput {
        List<TableSample> ranked = samples.stream()
                .filter(fits)
                .sorted(Comparator.comparingInt(TableSample::usualRows).reversed())
                .toList();
        if (ranked.size() > 1 && ranked.get(0).usualRows() == ranked.get(1).usualRows()) {
            throw new BadInput("cannot tell whether " + ranked.get(0).separator.describe() + " or "
                    + ranked.get(1).separator.describe() + " separates the cells; give --separator");
        }
        return ranked.isEmpty() ? null : ranked.get(0);
    }
}
