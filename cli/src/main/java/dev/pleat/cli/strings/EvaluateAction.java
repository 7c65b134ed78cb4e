package dev.pleat.cli.strings;

import dev.pleat.PresetDictionary;
import dev.pleat.cli.flags.FlagParser;
import dev.pleat.cli.flags.FlagParser.Parsed;
import dev.pleat.cli.flags.UsageException;
import dev.pleat.cli.io.Environment;
import dev.pleat.cli.io.Messages;
import dev.pleat.cli.io.Progress;
import dev.pleat.cli.timing.Rounds;
import dev.pleat.cli.values.ValueFiles;
import dev.pleat.cli.values.ValueFlags;
import dev.pleat.corpus.values.ValueFormat;
import dev.pleat.dictionaries.BuiltIn;
import dev.pleat.dictionaries.DictionaryTrainer;
import dev.pleat.dictionaries.StringTrainer;
import dev.pleat.dictionaries.Trial;
import dev.pleat.strings.StringCodec;
import dev.pleat.strings.StringMode;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalLong;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** {@code pleat strings evaluate}: trains on some of the values, measures on others, and gives advice. */
final class EvaluateAction {
    private static final String TRAIN = "pleat train --mode ";

    /** Training on more would not leave the time for all else. */
    private static final int MAX_TRAINING_BYTES = 384 << 10;

    /** Added to each value's length, which bounds their number too. */
    private static final int VALUE_OVERHEAD = 2;

    private static final int MAX_HELD_BACK_BYTES = 128 << 10;
    private static final Duration TIME = Duration.ofSeconds(2);
    private static final int TIMING_STEPS = 4;

    private EvaluateAction() {}

    static void run(List<String> arguments, Environment environment, Messages messages) throws UsageException {
        FlagParser parser = new FlagParser(
                        "pleat strings evaluate",
                        "Print each mode's size and speed on values held back from training, and recommend one.",
                        ValueFlags.FILES_HELP)
                .option("add a row for this model: a file, or a shipped model's name", "MODEL", "--model")
                .option(Totals.ROWS_HELP, "N", "--rows")
                .flag("print the results as JSON; to read JSON Lines, see --format", "--json");
        Parsed flags = ValueFlags.INPUT_OF_REPORT.addTo(parser).parseOrHelp(arguments, environment.out());
        if (flags == null) {
            return;
        }
        ValueFormat format = ValueFlags.INPUT_OF_REPORT.format(flags, parser);
        OptionalLong rows = Totals.rowsAskedFor(flags, parser);
        List<Function<List<byte[]>, Contender>> lineUp = lineUp(flags.value("--model"), environment);
        Evaluation evaluation;
        try (ValueFiles files = new ValueFiles(flags, format, environment, messages)) {
            Trial trial = files.trial();
            evaluation = evaluate(trial, files.count(), rows.orElse(files.count()), lineUp, environment);
        }
        environment.out().print(flags.has("--json") ? evaluation.toJson() : evaluation.toTable());
    }

    /** Returns the table's rows in order. Each is trained when its turn comes. */
    private static List<Function<List<byte[]>, Contender>> lineUp(@Nullable String model, Environment environment) {
        List<Function<List<byte[]>, Contender>> lineUp = new ArrayList<>();
        for (StringMode mode : StringMode.values()) {
            String name = mode.name().toLowerCase(Locale.ROOT);
            lineUp.add(samples -> Contender.of(name, StringTrainer.train(mode, samples), false, TRAIN + name));
        }
        lineUp.add(samples -> Contender.of("built-in", BuiltIn.general(), true, "--model general"));
        lineUp.add(samples -> Contender.of("worldwide", BuiltIn.worldwide(), true, "--model worldwide"));
        lineUp.add(samples -> Contender.of("deflate", PresetDictionary.of(new byte[0]), "Deflate.raw()"));
        lineUp.add(samples -> Contender.of(
                "deflate+dictionary", DictionaryTrainer.train(samples, Integer.MAX_VALUE), TRAIN + "dictionary"));
        if (model != null) {
            StringCodec codec = Models.load(model, environment);
            lineUp.add(
                    samples -> Contender.of(model, codec, Models.shipped(model).isPresent(), "--model " + model));
        }
        return lineUp;
    }

    private static Evaluation evaluate(
            Trial trial,
            long read,
            long rows,
            List<Function<List<byte[]>, Contender>> lineUp,
            Environment environment) {
        List<byte[]> training = first(trial.training(), MAX_TRAINING_BYTES);
        List<byte[]> heldBack = first(trial.heldBack(), MAX_HELD_BACK_BYTES);
        Totals totals = new Totals(trial, heldBack.size(), rows);
        List<Entry> entries = new ArrayList<>();
        try (Progress progress = Progress.ofSteps(environment, "evaluating", lineUp.size() + 1L + TIMING_STEPS)) {
            for (Function<List<byte[]>, Contender> train : lineUp) {
                entries.add(Entry.of(train.apply(training), heldBack, totals));
                progress.advanceTo(entries.size());
            }
            entries.add(Entry.ofColumn(heldBack, totals));
            new Rounds(TIME).run(entries, done -> progress.advanceTo(entries.size() + Math.round(done * TIMING_STEPS)));
        }
        long heldBackBytes = heldBack.stream().mapToLong(value -> value.length).sum();
        Advice advice = new Advice(
                totals.ofValues(), entries.stream().map(Entry::result).toList());
        return new Evaluation(read, training.size(), heldBack.size(), heldBackBytes, rows, advice);
    }

    /** A trial's values are shuffled, so the first are a fair sample. One that is not empty is among them. */
    private static List<byte[]> first(List<byte[]> values, int maxBytes) {
        int count = 0;
        for (long bytes = 0;
                count < values.size() && (bytes == 0 || bytes + (long) count * VALUE_OVERHEAD < maxBytes); ) {
            bytes += values.get(count++).length;
        }
        return values.subList(0, count);
    }
}
