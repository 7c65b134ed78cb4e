package dev.pleat.cli.ncd;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pleat.cli.flags.FlagParser;
import dev.pleat.cli.flags.FlagParser.Parsed;
import dev.pleat.cli.flags.UsageException;
import dev.pleat.cli.io.Environment;
import dev.pleat.cli.io.FileFailure;
import dev.pleat.cli.io.Messages;
import dev.pleat.cli.io.Reports;
import dev.pleat.cli.values.ValueFiles;
import dev.pleat.cli.values.ValueFlags;
import dev.pleat.corpus.values.ValueFormat;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;

/** The texts of one file, with a label for each or for none. */
record LabelledTexts(List<String> labels, List<byte[]> texts) {
    /** Reads files as one command's flags say. */
    record Reader(Parsed flags, FlagParser parser, Environment environment, Messages messages) {
        /** Whether the file is a table or has objects, and so may have labels. */
        boolean hasColumns(String name) {
            return flags.has("--label-column")
                    || flags.has("--column")
                    || name.matches("(?is).*\\.(csv|tsv|jsonl|ndjson)(\\.gz)?");
        }

        LabelledTexts unlabelled(String name) throws UsageException {
            ValueFormat format = ValueFlags.INPUT_OF_REPORT.format(flags, parser);
            LabelledTexts read = new LabelledTexts(List.of(), new ArrayList<>());
            try (ValueFiles file = open(name, format)) {
                for (byte[] text = file.next(); text != null; text = file.next()) {
                    read.texts.add(text);
                }
            }
            return read;
        }

        /** A first row is taken as data if its label is one of the {@code known}, or occurs again. */
        LabelledTexts labelled(String name, Collection<String> known) throws UsageException {
            boolean isJson =
                    name.matches("(?is).*\\.(jsonl|ndjson)(\\.gz)?") || "jsonl".equals(flags.value("--format"));
            boolean isGuessed = !flags.has("--label-column") && !flags.has("--column") && !isJson;
            String label = Objects.requireNonNullElse(flags.value("--label-column"), isGuessed ? "#1" : "label");
            String text = Objects.requireNonNullElse(flags.value("--column"), isGuessed ? "#2" : "text");
            LabelledTexts read = new LabelledTexts(new ArrayList<>(), new ArrayList<>());
            boolean guessesHeader = isGuessed && !flags.has("--header");
            List<String> headings = read(name, List.of(label, text), isGuessed, read);
            if (guessesHeader && !headings.isEmpty() && !namesLabels(headings.get(1))) {
                String first = headings.get(0).strip();
                if (known.contains(first) || read.labels.contains(first)) {
                    read.labels.add(0, first);
                    read.texts.add(0, headings.get(1).getBytes(UTF_8));
                } else if (!namesLabels(first)) {
                    messages.note(name + ": taking the first row as a header; give --no-header if it is data");
                }
            }
            if (read.texts.isEmpty()) {
                throw new FileFailure(name, "no labelled texts");
            }
            if (isGuessed
                    && read.labels.size() > MAX_SINGLE_LABELS
                    && new HashSet<>(read.labels).size() > read.labels.size() / 2) {
                throw new FileFailure(name, "most labels occur once; give --label-column and --column");
            }
            return read;
        }

        private static boolean namesLabels(String heading) {
            return heading.strip().toLowerCase(Locale.ROOT).matches("label|class|category");
        }

        private List<String> read(String name, List<String> columns, boolean maySwap, LabelledTexts into)
                throws UsageException {
            try (ValueFiles file = open(name, ValueFlags.INPUT_OF_REPORT.format(flags, columns, parser))) {
                for (List<byte[]> row = file.nextRow(); row != null; row = file.nextRow()) {
                    int labelAt = maySwap
                                    && !file.headings().isEmpty()
                                    && namesLabels(file.headings().get(1))
                            ? 1
                            : 0;
                    String label = Reports.text(row.get(labelAt)).strip();
                    if (label.isEmpty()) {
                        throw file.faultInLastRow("the label is empty");
                    }
                    into.labels.add(label);
                    into.texts.add(row.get(1 - labelAt));
                }
                return file.headings();
            }
        }

        private ValueFiles open(String name, ValueFormat format) {
            return new ValueFiles(new Parsed(flags.flags(), List.of(name)), format, environment, messages);
        }
    }

    /** With more rows than this, a first column in which most cells differ holds ids or texts. */
    private static final int MAX_SINGLE_LABELS = 50;
}
