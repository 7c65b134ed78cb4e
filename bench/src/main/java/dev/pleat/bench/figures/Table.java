package dev.pleat.bench.figures;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** A Markdown table with notes below it. A cell is a label or one figure, and may be empty. */
final class Table {
    private static final Pattern FIGURE = Pattern.compile("(-?\\d[\\d,.]*)?");

    private final List<String> headings;
    private final List<List<String>> rows = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();

    Table(String... headings) {
        this.headings = List.of(headings);
    }

    /** Reads one table. Other lines that are not blank are its notes. */
    static Table parse(String markdown) throws IOException {
        List<String> lines =
                markdown.lines().filter(line -> line.startsWith("|")).toList();
        if (lines.size() < 3) {
            throw new IOException("expected a table, and found '" + markdown + "'");
        }
        Table table = new Table(cells(lines.get(0)));
        lines.stream().skip(2).forEach(line -> table.add((Object[]) cells(line)));
        markdown.lines()
                .filter(line -> !line.startsWith("|") && !line.isBlank())
                .forEach(line -> table.notes.add(line.replaceAll("</?sub>", "")));
        return table;
    }

    /** Adds a row. Whole numbers are exact, and a {@code double} gets three significant digits, or all before the point. */
    void add(Object... cells) {
        if (cells.length != headings.size()) {
            throw new IllegalArgumentException(Arrays.toString(cells) + " does not fit under " + headings);
        }
        rows.add(Arrays.stream(cells).map(Table::format).toList());
    }

    Table withNote(String note) {
        notes.add(note);
        return this;
    }

    List<String> notes() {
        return List.copyOf(notes);
    }

    /** Returns the cell under a heading, in the first row that starts with these labels. */
    String cell(List<String> labels, String heading) throws IOException {
        int column = headings.indexOf(heading);
        return rows.stream()
                .filter(row -> column >= 0 && row.subList(0, labels.size()).equals(labels))
                .map(row -> row.get(column))
                .findFirst()
                .orElseThrow(
                        () -> new IOException("the table has no figure for " + labels + " under '" + heading + "'"));
    }

    String toMarkdown() {
        var text = new StringBuilder(line(headings)).append('|');
        for (int i = 0; i < headings.size(); i++) {
            int column = i;
            text.append(
                    rows.stream().allMatch(row -> FIGURE.matcher(row.get(column))
                                    .matches())
                            ? "--:|"
                            : "---|");
        }
        text.append('\n');
        rows.forEach(row -> text.append(line(row)));
        notes.forEach(note -> text.append("\n<sub>").append(note).append("</sub>\n"));
        return text.toString();
    }

    static String decimals(int places, double figure) {
        return String.format(Locale.ROOT, "%,." + places + "f", figure);
    }

    private static String format(Object cell) {
        if (cell instanceof Double figure) {
            int digitsBeforePoint = figure == 0 ? 3 : (int) Math.floor(Math.log10(Math.abs(figure))) + 1;
            return decimals(Math.max(0, Math.min(3, 3 - digitsBeforePoint)), figure);
        }
        return cell instanceof Number count ? String.format(Locale.ROOT, "%,d", count.longValue()) : cell.toString();
    }

    private static String line(List<String> cells) {
        return "| " + String.join(" | ", cells) + " |\n";
    }

    private static String[] cells(String line) {
        return line.substring(1, line.lastIndexOf('|')).strip().split(" *\\| *", -1);
    }
}
