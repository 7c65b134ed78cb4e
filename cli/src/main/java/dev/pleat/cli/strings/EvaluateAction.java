package dev.pleat.cli.strings;

import dev.pleat.PresetDictionary;
import dev.pleat.cli.flags.FlagParser;
import dev.pleat.cli.flags.FlagParser.Parsed;
import dev.pleat.cli.flags.UsageException;
import dev.pleat.cli.io.Environment;
import dev.pleat.cli.io.Messages;
import dev.pleat.cli.io.Progress;
import dev.pleat.cli.values.ValueFiles;
import dev.pleat.cli.values.ValueFlags;
import dev.pleat.corpus.values.ValueFormat;
import dev.pleat.dictionaries.BuiltIn;
import dev.pleat.dictionaries.DictionaryTrainer;
import dev.pleat.dictionaries.Trial;
import dev.pleat.strings.StringCodec;
import dev.pleat.strings.StringMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** {@code pleat strings evaluate}: trains on some of the values, and measures on the others. */
final class EvaluateAction {
    private EvaluateAction() {}

    static void run(List<String> arguments, Environment environment, Messages messages) throws UsageException {
        FlagParser parser = new FlagParser(
                        "pleat strings evaluate",
                        "Print each mode's ratio, model size and speed, on values held back from training.",
                        ValueFlags.FILES_HELP)
                .option("add a row for this model: a file, or a shipped model's name", "MODEL", "--model")
                .flag("print the results as JSON; to read JSON Lines, see --format", "--json");
        Parsed flags = ValueFlags.INPUT_OF_REPORT.addTo(parser).parseOrHelp(arguments, environment.out());
        if (flags == null) {
            return;
        }
        ValueFormat format = ValueFlags.INPUT_OF_REPORT.format(flags, parser);
        List<Function<Trial, Contender>> lineUp = lineUp(flags.value("--model"), environment);
        Evaluation evaluation;
        try (ValueFiles files = new ValueFiles(flags, format, environment, messages)) {
            evaluation = evaluate(files, lineUp, environment);
        }
        environment.out().print(flags.has("--json") ? evaluation.toJson() : evaluation.toTable());
    }

    /** Returns the table's rows in order. Each is trained when its turn comes. */
    private static List<Function<Trial, Contender>> lineUp(@Nullable String model, Environment environment) {
        List<Function<Trial, Contender>> lineUp = new ArrayList<>();
        for (StringMode mode : StringMode.values()) {
            lineUp.add(trial -> Contender.of(
                    mode.name().toLowerCase(Locale.ROOT), trial.score(mode).codec()));
        }
        lineUp.add(trial -> Contender.of("built-in", BuiltIn.general()));
        lineUp.add(trial -> Contender.of("deflate", PresetDictionary.of(new byte[0])));
        lineUp.add(trial ->
                Contender.of("deflate+dictionary", DictionaryTrainer.train(trial.training(), Integer.MAX_VALUE)));
        if (model != null) {
            StringCodec codec = Models.load(model, environment);
            lineUp.add(trial -> Contender.of(model, codec));
        }
        return lineUp;
    }

    private static Evaluation evaluate(
            ValueFiles files, List<Function<Trial, Contender>> lineUp, Environment environment) {
        Trial trial = files.trial();
        List<byte[]> heldBack = trial.heldBack();
        long heldBackBytes = heldBack.stream().mapToLong(value -> value.length).sum();
        List<Measurement> rows = new ArrayList<>();
        try (Progress progress = Progress.ofSteps(environment, "evaluating", lineUp.size())) {
            for (Function<Trial, Contender> entry : lineUp) {
                rows.add(Measurement.of(entry.apply(trial), heldBack));
                progress.advanceTo(rows.size());
            }
        }
        return new Evaluation(files.count(), trial.training().size(), heldBack.size(), heldBackBytes, rows);
    }
}
