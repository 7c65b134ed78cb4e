package dev.pleat.cli.ncd;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pleat.cli.flags.FlagParser.Parsed;
import dev.pleat.cli.flags.UsageException;
import dev.pleat.cli.io.FileFailure;
import dev.pleat.cli.io.Reports;
import dev.pleat.cli.ncd.Survey.Column;
import dev.pleat.cli.values.ValueFiles;
import dev.pleat.corpus.values.ValueFormat;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the training set and then the texts to classify, and says which columns it took for what. */
final class LabelledReader {
    private final Invocation run;
    private final Parsed flags;
    private final @Nullable String labelFlag;
    private final @Nullable String textFlag;

    /** The training set's heading above its texts, which the file to classify probably has too. */
    private @Nullable String textHeading;

    LabelledReader(Invocation run) {
        this.run = run;
        flags = run.flags();
        labelFlag = flags.value("--label-column");
        textFlag = flags.value("--column");
    }

    LabelledTexts training(String name) throws UsageException {
        Source source = sourceOf(name);
        // Numbers leave open whether there is a header, which takes a look at the content.
        LabelledTexts set = labelFlag != null && textFlag != null && !(isNumber(labelFlag) && isNumber(textFlag))
                ? read(source, source.format(List.of(textFlag, labelFlag)))
                : trainingByItsColumns(source);
        if (set.texts().isEmpty()) {
            throw new FileFailure(source.displayName(), "no labelled texts");
        } else if (set.texts().stream().allMatch(text -> text.length == 0)) {
            throw new FileFailure(source.displayName(), "all the texts are empty");
        }
        return set;
    }

    LabelledTexts toClassify(String name, Collection<String> known) throws UsageException {
        Source source = sourceOf(name);
        Survey survey = surveyIfTable(source, known.stream().map(Survey::fold).collect(Collectors.toSet()));
        if (survey == null || (survey.columns().size() <= 1 && !survey.hasHeadings() && !source.isNamedAsTable())) {
            return lines(source);
        } else if (survey.rows() == 0 && !survey.hasHeadings()) {
            return new LabelledTexts(List.of(), List.of());
        }
        ColumnFinder finder = new ColumnFinder(survey);
        Column label = labelFlag != null
                ? finder.named(labelFlag)
                : firstOf(finder.labelByHeading(), survey.columns().size() > 1 ? finder.withKnownLabels() : null);
        Column text =
                textFlag != null ? finder.named(textFlag) : firstOf(finder.named(textHeading), finder.textByHeading());
        if (!source.isNamedAsTable() && !provesTable(survey, label, text)) {
            return lines(source);
        } else if (text == null && textFlag == null) {
            text = survey.columns().size() == 1 ? survey.columns().get(0) : finder.textByContent(label);
        }
        if (text == null) {
            throw textFlag == null
                    ? unclear(source, finder, "the texts; give --column")
                    : missing(source, finder, textFlag);
        }
        boolean isLabelled = label != null && !label.equals(text) && !label.isEmpty() && !flags.has("--unlabelled");
        return read(source, finder, text, isLabelled ? label : null);
    }

    private LabelledTexts trainingByItsColumns(Source source) throws UsageException {
        if (asksForLines()) {
            throw run.parser().refusal("the training set is a table or JSON, so it cannot be read as lines");
        }
        ColumnFinder finder = new ColumnFinder(new Survey(source, Set.of()).whole());
        if (finder.survey().rows() == 0) {
            return new LabelledTexts(List.of(), List.of());
        }
        Column label = labelFlag != null ? finder.named(labelFlag) : finder.labelByHeading();
        Column text = textFlag != null ? finder.named(textFlag) : finder.textByHeading();
        if (label == null && labelFlag != null) {
            throw missing(source, finder, labelFlag);
        } else if (text == null && textFlag != null) {
            throw missing(source, finder, textFlag);
        }
        text = text == null ? finder.textByContent(label) : text;
        label = label == null ? finder.labelByContent(text) : label;
        if (label == null || text == null || label.equals(text)) {
            throw unclear(
                    source,
                    finder,
                    "the " + (text == null ? "texts" : "labels") + "; give --label-column and --column");
        }
        if (labelFlag == null && !label.repeats() && finder.survey().rows() > Survey.FEW_ROWS) {
            throw new FileFailure(
                    source.displayName(),
                    "most labels under " + ColumnFinder.describe(label)
                            + " occur once; give --label-column and --column");
        }
        LabelledTexts set = read(source, finder, text, label);
        textHeading = isNumber(text.heading().strip()) || (finder.survey().hasHeaderRow() && label.isHeadingData())
                ? null
                : text.heading();
        return set;
    }

    private LabelledTexts lines(Source source) throws UsageException {
        if (textFlag != null) {
            note(source, "not a table like the training set, so each whole line is a text");
        }
        return read(source, source.plainFormat());
    }

    /** Lines of prose have commas too, so without a table's name it takes a heading, or labels of the training set. */
    private boolean provesTable(Survey survey, @Nullable Column label, @Nullable Column text) {
        if (survey.columns().size() == 1 && textFlag == null) {
            return false;
        }
        boolean hasLabels = label != null && (label.holdsKnownLabels() || !isNumber(labelFlag));
        return hasLabels || (text != null && (!isNumber(textFlag) || flags.has("--unlabelled")));
    }

    /** Without {@code --column} the reader makes no note of its own on the header, which is settled here. */
    private Source sourceOf(String name) {
        return new Source(name, run.keeping(flag -> !flag.equals("--column")));
    }

    private boolean asksForLines() {
        return flags.has("-0")
                || Objects.requireNonNullElse(flags.value("--format"), "").matches("(?i)lines|nul");
    }

    private static boolean isNumber(@Nullable String column) {
        return column != null && column.matches("#?[0-9]+");
    }

    /** A file that has only a table's start is surveyed as far as that goes. If it is one, reading it names the fault. */
    private @Nullable Survey surveyIfTable(Source source, Set<String> known) throws UsageException {
        if (asksForLines()) {
            return null;
        }
        Survey survey = new Survey(source, known);
        if (source.isNamedAsTable()) {
            return survey.whole();
        }
        return survey.columns().isEmpty() ? null : survey;
    }

    private LabelledTexts read(Source source, ColumnFinder finder, Column text, @Nullable Column label)
            throws UsageException {
        Survey survey = finder.survey();
        List<Column> chosen = Stream.of(text, label).filter(Objects::nonNull).toList();
        boolean mayBeData = survey.hasHeaderRow() && !flags.has("--header") && !finder.hasKnownHeading();
        boolean startsWithData = mayBeData
                && (textFlag == null || isNumber(textFlag))
                && (label != null
                        ? label.isHeadingData()
                        : survey.columns().stream().anyMatch(column -> !column.equals(text) && column.isHeadingData()));
        boolean isPlain = survey.columns().size() == chosen.size()
                && (label == null || (text.isHeaded("text") && label.isHeaded("label")));
        if (!isPlain && (textFlag == null || (labelFlag == null && label != null))) {
            note(
                    source,
                    "taking the texts from " + describe(text, startsWithData)
                            + (label == null
                                    ? ", which have no labels"
                                    : " and the labels from " + describe(label, startsWithData)));
        }
        if (mayBeData
                && !startsWithData
                && (textFlag == null || isNumber(textFlag))
                && !text.heading().equals(textHeading)) {
            note(source, "taking the first row as a header; give --no-header if it is data");
        }
        boolean isArrayOfStrings = !survey.hasHeadings() && !flags.has("--no-header");
        List<String> columns = isArrayOfStrings
                ? List.of()
                : chosen.stream()
                        .map(column -> reference(column, finder, startsWithData))
                        .toList();
        LabelledTexts read = read(source, source.format(columns));
        if (startsWithData) {
            read.texts().add(0, text.heading().getBytes(UTF_8));
            if (label != null) {
                read.labels().add(0, label.heading().strip());
            }
        }
        return read;
    }

    /** A name, where there is one, also settles which row is the header. */
    private static String reference(Column column, ColumnFinder finder, boolean startsWithData) {
        String heading = column.heading();
        if (finder.survey().hasHeadings()
                && !finder.survey().hasHeaderRow()
                && finder.survey().rows() > 0) {
            return heading;
        }
        boolean isName =
                !startsWithData && !heading.strip().matches("[#=]*[0-9]*") && column.equals(finder.named(heading));
        return isName ? heading : "#" + (column.index + 1);
    }

    private static String describe(Column column, boolean startsWithData) {
        return startsWithData ? "column " + (column.index + 1) : ColumnFinder.describe(column);
    }

    /** Reads rows of a text, and perhaps a label. */
    private static LabelledTexts read(Source source, ValueFormat format) {
        LabelledTexts read = new LabelledTexts(new ArrayList<>(), new ArrayList<>());
        try (ValueFiles file = source.open(format)) {
            for (List<byte[]> row = file.nextRow(); row != null; row = file.nextRow()) {
                read.texts().add(row.get(0));
                if (row.size() > 1) {
                    String label = Reports.text(row.get(1)).strip();
                    if (label.isEmpty()) {
                        throw file.faultInLastRow("the label is empty; give --skip-missing to leave out such rows");
                    }
                    read.labels().add(label);
                }
            }
        }
        return read;
    }

    private static FileFailure unclear(Source source, ColumnFinder finder, String what) {
        return new FileFailure(source.displayName(), "cannot tell which of " + finder.listColumns() + " holds " + what);
    }

    private static FileFailure missing(Source source, ColumnFinder finder, String column) {
        return new FileFailure(source.displayName(), "no one column '" + column + "' among " + finder.listColumns());
    }

    private static @Nullable Column firstOf(@Nullable Column better, @Nullable Column other) {
        return better != null ? better : other;
    }

    private void note(Source source, String text) {
        run.messages().note(source.displayName() + ": " + text);
    }
}
