package dev.pleat.cli.ncd;

import dev.pleat.cli.flags.FlagParser;
import dev.pleat.cli.flags.FlagParser.Parsed;
import dev.pleat.cli.flags.UsageException;
import dev.pleat.cli.io.Environment;
import dev.pleat.cli.io.FileFailure;
import dev.pleat.cli.io.Messages;
import dev.pleat.cli.io.NativeText;
import dev.pleat.cli.io.Progress;
import dev.pleat.cli.io.Reports;
import dev.pleat.cli.io.ResultFile;
import dev.pleat.cli.io.SmallFiles;
import dev.pleat.ncd.Classifier;
import dev.pleat.ncd.Evaluation;
import java.io.IOException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** {@code pleat ncd classify}. */
final class ClassifyAction {
    /** No classifier's file is longer. */
    private static final int MAX_FILE_BYTES = 65 << 20;

    private final FlagParser parser = Items.addFlags(Measures.addFlags(new FlagParser(
                            "pleat ncd classify",
                            "Print a label for each text. If the texts have labels, also report the accuracy.",
                            "a table of texts, with or without labels, or a file of lines")
                    .option("learn from this table of labels and texts", "FILE", "--train")
                    .option("save the classifier; the file holds the training texts", "FILE", "--save")
                    .option("load a saved classifier, in place of --train", "FILE", "--model")
                    .option("go by the N nearest training texts, and not by a model of each class", "N", "-k")))
            .flag("take no labels from the table to classify", "--unlabelled")
            .flag("print JSON; to read JSON Lines, see --format", "--json");

    private final Environment environment;
    private final Messages messages;

    ClassifyAction(Environment environment, Messages messages) {
        this.environment = environment;
        this.messages = messages;
    }

    void run(List<String> arguments) throws UsageException {
        Parsed flags = parser.parseOrHelp(arguments, environment.out());
        if (flags == null) {
            return;
        }
        if (flags.operands().size() > 1) {
            throw parser.refusal("give one file to classify");
        }
        Invocation run = new Invocation(flags, parser, environment, messages);
        LabelledReader reader = new LabelledReader(run);
        String saved = flags.value("--save");
        Classifier classifier = saved == null ? classifier(run, reader) : savedClassifier(saved, run, reader);
        if (saved != null && flags.operands().isEmpty()) {
            return;
        }
        String name = flags.operands().isEmpty() ? "-" : flags.operands().get(0);
        LabelledTexts test = reader.toClassify(name, classifier.labels());
        warnOfUnknown(test.labels(), classifier.labels());
        List<String> predictions = new ArrayList<>();
        try (Progress progress =
                Progress.ofSteps(environment, "classifying", test.texts().size())) {
            for (byte[] text : test.texts()) {
                predictions.add(classifier.classify(text));
                progress.advanceTo(predictions.size());
            }
        }
        int seen = (int) test.texts().stream().filter(classifier::wasTrainedOn).count();
        report(
                predictions,
                test.labels().isEmpty() ? null : Evaluation.of(test.labels(), predictions, seen),
                flags.has("--json"));
        if (seen > 0) {
            messages.note("warning: " + seen + " of the " + predictions.size() + " texts also occur in training");
        }
    }

    private Classifier classifier(Invocation run, LabelledReader reader) throws UsageException {
        Parsed flags = run.flags();
        String training = flags.value("--train");
        String model = flags.value("--model");
        boolean hasMeasure = flags.has("--measure") || flags.has("--prime");
        if (model != null && training == null && !flags.has("-k") && !hasMeasure) {
            return load(model);
        } else if (model != null || training == null) {
            throw parser.refusal("give --train, or else --model without -k, --measure and --prime");
        } else if (hasMeasure && !flags.has("-k")) {
            throw parser.refusal("--measure and --prime go with -k");
        }
        LabelledTexts set = reader.training(training);
        warnOfTwins(set.labels());
        if (!flags.has("-k")) {
            return Classifier.train(set.labels(), set.texts());
        }
        return Classifier.trainNeighbours(
                set.labels(),
                set.texts(),
                Measures.choose(run, set.texts(), set.texts().size()),
                Measures.k(flags, 1, parser));
    }

    /** A spreadsheet that people fill in has {@code Spam} beside {@code spam}. */
    private void warnOfTwins(List<String> labels) {
        Map<String, String> firstSpellings = new HashMap<>();
        for (String label : new LinkedHashSet<>(labels)) {
            String folded = Survey.fold(Normalizer.normalize(label, Normalizer.Form.NFKC));
            String twin = firstSpellings.putIfAbsent(folded, label);
            if (twin != null) {
                messages.note("warning: the labels '" + twin + "' and '" + label
                        + "' are spelt almost alike, and are taken as two classes");
            }
        }
    }

    private void warnOfUnknown(List<String> labels, List<String> known) {
        Set<String> unknown = new LinkedHashSet<>(labels);
        known.forEach(unknown::remove);
        if (!unknown.isEmpty()) {
            messages.note("warning: no training text has the label '"
                    + unknown.iterator().next() + "'"
                    + (unknown.size() > 1 ? ", or " + (unknown.size() - 1) + " more of those given" : ""));
        }
    }

    private Classifier load(String name) {
        return SmallFiles.load(name, "a classifier", MAX_FILE_BYTES, Classifier::fromBytes, environment);
    }

    /** Whatever stands in the way of saving is found before the training, which may be long. */
    private Classifier savedClassifier(String name, Invocation run, LabelledReader reader) throws UsageException {
        Parsed flags = run.flags();
        if (flags.has("--prime") || "gzip".equals(flags.value("--measure"))) {
            throw parser.refusal("a classifier with --prime or --measure gzip cannot be saved");
        }
        List<String> inputs = new ArrayList<>(flags.operands());
        flags.flags().stream().filter(flag -> flag.name().equals("--train")).forEach(flag -> inputs.add(flag.value()));
        try (ResultFile file = new ResultFile(name, inputs, environment)) {
            Classifier classifier = classifier(run, reader);
            file.save(classifier.toBytes());
            return classifier;
        } catch (IOException e) {
            throw new FileFailure(name, e);
        }
    }

    /** Standard output has one line for each text, so that it can be pasted beside them. */
    private void report(List<String> predictions, @Nullable Evaluation evaluation, boolean asJson) {
        if (asJson) {
            Reports.printJson(environment, json -> {
                Reports.writeStrings(json, "predictions", predictions);
                if (evaluation != null) {
                    json.writeNumberField("accuracy", evaluation.accuracy());
                    json.writeNumberField("seenInTraining", evaluation.seenInTraining());
                    Reports.writeStrings(json, "labels", evaluation.labels());
                    json.writeArrayFieldStart("confusion");
                    for (String actual : evaluation.labels()) {
                        int[] row = evaluation.labels().stream()
                                .mapToInt(predicted -> evaluation.count(actual, predicted))
                                .toArray();
                        json.writeArray(row, 0, row.length);
                    }
                    json.writeEndArray();
                }
            });
            return;
        }
        Reports.print(environment, out -> {
            for (String prediction : predictions) {
                out.write(Reports.oneLine(prediction) + "\n");
            }
        });
        if (evaluation != null) {
            messages.print(summary(evaluation));
        }
    }

    private static String summary(Evaluation evaluation) {
        List<String> labels = evaluation.labels();
        int width = labels.stream()
                .mapToInt(label -> NativeText.printable(label).length())
                .max()
                .orElse(0);
        String cell = "%" + (Math.max(width, 6) + 1) + "s";
        StringBuilder table = new StringBuilder(String.format(
                Locale.ROOT,
                "Accuracy %.4f on %,d texts. Rows are the given labels, and columns the predictions.\n",
                evaluation.accuracy(),
                evaluation.predictions().size()));
        table.append(String.format(cell, ""));
        labels.forEach(label -> table.append(String.format(cell, NativeText.printable(label))));
        for (String actual : labels) {
            table.append('\n').append(String.format(cell, NativeText.printable(actual)));
            labels.forEach(predicted -> table.append(String.format(cell, evaluation.count(actual, predicted))));
        }
        return table.append('\n').toString();
    }
}
