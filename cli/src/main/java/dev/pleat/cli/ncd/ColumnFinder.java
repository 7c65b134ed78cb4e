package dev.pleat.cli.ncd;

import dev.pleat.cli.ncd.Survey.Column;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Tells a table's labels and texts by their headings, and then by their content: labels repeat, and ids and texts do not.
 * Each method returns null where that leaves no column, or more than one.
 */
record ColumnFinder(Survey survey) {
    private static final List<String> LABEL_HEADINGS = List.of("labels?", "class|category");
    private static final List<String> TEXT_HEADINGS =
            List.of("texts?", "(message|sentence|review|content|body|sms|comment|tweet|document)s?([ _]text)?");

    /** These head other things too, so they only choose among columns that repeat. */
    private static final String LIKELY_LABEL_HEADINGS = "target|sentiment|topic|intent|(.*[ _])?(label|class|category)";

    private static final String ID_HEADINGS = "id|uuid|index|row|no\\.?|#|unnamed: 0";

    /** A column is the text, beside another that might be, if its cells are this many times as long. */
    private static final int CLEARLY_LONGER = 2;

    /** Takes a name, or a number from 1, as {@code --column} does. */
    @Nullable
    Column named(@Nullable String column) {
        if (column == null) {
            return null;
        }
        String name = Survey.fold(column.matches("=#?[0-9]+") ? column.substring(1) : column);
        Column byName = only(
                candidate -> !name.isEmpty() && Survey.fold(candidate.heading()).equals(name));
        return byName != null && !column.startsWith("#")
                ? byName
                : only(candidate -> column.replaceFirst("^#", "").equals(Integer.toString(candidate.index + 1)));
    }

    @Nullable
    Column labelByHeading() {
        return byHeading(LABEL_HEADINGS);
    }

    @Nullable
    Column textByHeading() {
        Column headed = byHeading(TEXT_HEADINGS);
        // A "review" may be a score, and a "comment" is often left out.
        boolean fits =
                headed != null && (headed.isHeaded("texts?") || (headed.isMostlyFilled() && !headed.holdsNumbers()));
        return fits ? headed : null;
    }

    @Nullable
    Column withKnownLabels() {
        return only(column -> column.holdsKnownLabels() && !column.isHeaded(ID_HEADINGS));
    }

    @Nullable
    Column textByContent(@Nullable Column label) {
        List<Column> others = all(column -> !column.equals(label)
                && column.isMostlyFilled()
                && !column.holdsNumbers()
                && !column.isHeaded(ID_HEADINGS + "|.*[ _]id"));
        List<Column> varied =
                preferring(preferring(others, column -> !column.repeats()), column -> !column.holdsCodes());
        List<Column> longestFirst = varied.stream()
                .sorted(Comparator.comparingDouble(Column::meanLength).reversed())
                .toList();
        boolean isClear = longestFirst.size() == 1
                || (longestFirst.size() > 1
                        && longestFirst.get(0).meanLength()
                                >= CLEARLY_LONGER * longestFirst.get(1).meanLength());
        return isClear ? longestFirst.get(0) : null;
    }

    @Nullable
    Column labelByContent(@Nullable Column text) {
        List<Column> others =
                all(column -> !column.equals(text) && column.isMostlyFilled() && !column.isHeaded(ID_HEADINGS));
        List<Column> fitting = others.stream().filter(Column::repeats).toList();
        if (fitting.isEmpty() && survey.rows() <= Survey.FEW_ROWS) {
            // One text for each label is a training set too. Its labels must then not look like ids.
            fitting = others.stream().filter(column -> !column.holdsCodes()).toList();
        }
        fitting = preferring(
                preferring(fitting, column -> !column.isConstant()), column -> column.isHeaded(LIKELY_LABEL_HEADINGS));
        return fitting.size() == 1 ? fitting.get(0) : null;
    }

    /** Returns whether a heading is one that no row of data would have in its place. */
    boolean hasKnownHeading() {
        return labelByHeading() != null
                || textByHeading() != null
                || !all(column -> column.isHeaded(ID_HEADINGS)).isEmpty();
    }

    String listColumns() {
        return survey.columns().stream().limit(50).map(ColumnFinder::describe).collect(Collectors.joining(", "));
    }

    static String describe(Column column) {
        String heading = column.heading().strip();
        boolean isShown = !heading.isEmpty() && heading.length() <= 40;
        return isShown ? "'" + heading + "'" : "column " + (column.index + 1);
    }

    private @Nullable Column byHeading(List<String> bestFirst) {
        for (String names : bestFirst) {
            List<Column> headed = all(column -> column.isHeaded(names));
            if (!headed.isEmpty()) {
                return headed.size() == 1 ? headed.get(0) : null;
            }
        }
        return null;
    }

    private static List<Column> preferring(List<Column> columns, Predicate<Column> isBetter) {
        return columns.stream().anyMatch(isBetter)
                ? columns.stream().filter(isBetter).toList()
                : columns;
    }

    private @Nullable Column only(Predicate<Column> fits) {
        List<Column> fitting = all(fits);
        return fitting.size() == 1 ? fitting.get(0) : null;
    }

    private List<Column> all(Predicate<Column> fits) {
        return survey.columns().stream().filter(fits).toList();
    }
}
