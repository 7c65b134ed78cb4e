package dev.pleat.cli.ncd;

import dev.pleat.cli.flags.UsageException;
import dev.pleat.cli.io.FileFailure;
import dev.pleat.cli.io.Reports;
import dev.pleat.cli.values.ValueFiles;
import dev.pleat.corpus.values.ValueFormat;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What each column of a table holds, from a pass over all its rows, since they may be sorted by label. */
final class Survey {
    /** Up to this many rows, a label may well have few texts. */
    static final int FEW_ROWS = 50;

    private static final Pattern NUMBER = Pattern.compile("[-+]?[0-9]*[.,]?[0-9]+");

    /** A word with a digit, or a date and time. */
    private static final Pattern CODE = Pattern.compile("[^\\s0-9]*+[0-9]\\S*+( [0-9:.+Z-]++)?");

    private static final int MAX_CODE_LENGTH = 64;
    private static final int MAX_DISTINCT = 100_000;

    private final List<Column> columns = new ArrayList<>();
    private final Set<String> knownLabels;
    private List<String> headings = List.of();
    private boolean hasHeaderRow;
    private long rows;
    private @Nullable FileFailure failure;

    /** The labels of the training set are {@link #fold folded}. */
    Survey(Source source, Set<String> knownLabels) throws UsageException {
        this.knownLabels = knownLabels;
        ValueFormat format = source.format(List.of()).everyColumn();
        try (ValueFiles file = source.open(format).quiet()) {
            for (List<byte[]> row = file.nextRow(); row != null; row = file.nextRow()) {
                if (rows++ == 0) {
                    // The fields of JSON are known only at the end.
                    headings = file.headings();
                    hasHeaderRow = !headings.isEmpty();
                }
                widenTo(row.size());
                for (int i = 0; i < row.size(); i++) {
                    columns.get(i).add(Reports.text(row.get(i)).strip());
                }
            }
            headings = file.headings();
        } catch (FileFailure e) {
            failure = e;
        }
        widenTo(headings.size());
    }

    /** Throws what ended the pass early, if anything did. */
    Survey whole() {
        if (failure != null) {
            throw failure;
        }
        return this;
    }

    static String fold(String text) {
        return text.strip().toLowerCase(Locale.ROOT);
    }

    List<Column> columns() {
        return columns;
    }

    boolean hasHeadings() {
        return !headings.isEmpty();
    }

    /** Returns whether the headings are a row of a table, which might be data, rather than the fields of objects. */
    boolean hasHeaderRow() {
        return hasHeaderRow;
    }

    long rows() {
        return rows;
    }

    private void widenTo(int width) {
        while (columns.size() < width) {
            columns.add(new Column(columns.size()));
        }
    }

    final class Column {
        final int index;
        private final Set<Integer> hashes = new HashSet<>();
        private long filled;
        private long length;
        private long numbers;
        private long codes;
        private long known;

        private Column(int index) {
            this.index = index;
        }

        /** Returns the cell above it, as it is, or nothing. */
        String heading() {
            return index < headings.size() ? headings.get(index) : "";
        }

        boolean isHeaded(String names) {
            return fold(heading()).matches(names);
        }

        boolean isEmpty() {
            return filled == 0;
        }

        boolean isMostlyFilled() {
            return 2 * filled > rows;
        }

        boolean isConstant() {
            return hashes.size() == 1 && filled > 1;
        }

        boolean repeats() {
            return hashes.size() < MAX_DISTINCT && hashes.size() <= filled * (rows <= FEW_ROWS ? 0.75 : 0.5);
        }

        boolean holdsNumbers() {
            return filled > 0 && numbers == filled;
        }

        boolean holdsCodes() {
            return filled > 0 && codes == filled;
        }

        boolean holdsKnownLabels() {
            return filled > 0 && 2 * known >= filled;
        }

        /** Returns whether the cell above it is one more of its labels or numbers, and so no heading. */
        boolean isHeadingData() {
            String cell = heading().strip();
            return hashes.contains(cell.hashCode())
                    || knownLabels.contains(fold(cell))
                    || (holdsNumbers() && NUMBER.matcher(cell).matches());
        }

        double meanLength() {
            return (double) length / (double) Math.max(1, filled);
        }

        private void add(String cell) {
            if (cell.isEmpty()) {
                return;
            }
            filled++;
            length += cell.length();
            if (hashes.size() < MAX_DISTINCT) {
                hashes.add(cell.hashCode());
            }
            boolean isShort = cell.length() <= MAX_CODE_LENGTH;
            numbers += isShort && NUMBER.matcher(cell).matches() ? 1 : 0;
            codes += isShort && CODE.matcher(cell).matches() ? 1 : 0;
            known += !knownLabels.isEmpty() && knownLabels.contains(fold(cell)) ? 1 : 0;
        }
    }
}
