package dev.pleat.cli.train;

import dev.pleat.cli.flags.ByteSize;
import dev.pleat.cli.flags.FlagParser;
import dev.pleat.cli.flags.FlagParser.Parsed;
import dev.pleat.cli.flags.UsageException;
import dev.pleat.cli.io.Environment;
import dev.pleat.cli.io.FileFailure;
import dev.pleat.cli.io.Messages;
import dev.pleat.cli.io.Progress;
import dev.pleat.cli.io.ResultFile;
import dev.pleat.cli.values.ValueFiles;
import dev.pleat.cli.values.ValueFlags;
import dev.pleat.corpus.values.ValueFormat;
import dev.pleat.dictionaries.DictionaryTrainer;
import dev.pleat.dictionaries.StringTrainer;
import dev.pleat.strings.StringMode;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** {@code pleat train}: learns a model from sample values, and saves it. */
public final class TrainCommand {
    private static final String MODES = "codebook, successor, context or dictionary";
    private static final Set<String> OWN_FLAGS = Set.of("--mode", "-o", "--size", "--files");

    private final FlagParser parser = ValueFlags.INPUT.addTo(
            new FlagParser("pleat train", "Learn a model from the values in each FILE.", ValueFlags.FILES_HELP)
                    .option(
                            "codebook (fastest reads), successor (keeps order), context (smallest codes, largest model), or dictionary for DEFLATE",
                            "MODE",
                            "--mode")
                    .option("write the model to this file, or with - to standard output", "MODEL", "-o", "--output")
                    .option("keep the model within N bytes, as in 20000 or 16K", "N", "--size")
                    .flag("take each whole file as one sample", "--files"));

    private final Environment environment;
    private final Messages messages;
    private @Nullable Progress training;

    private TrainCommand(Environment environment, Messages messages) {
        this.environment = environment;
        this.messages = messages;
    }

    /** Runs the command. */
    public static void run(List<String> arguments, Environment environment, Messages messages) throws UsageException {
        new TrainCommand(environment, messages).run(arguments);
    }

    private void run(List<String> arguments) throws UsageException {
        Parsed flags = parser.parseOrHelp(arguments, environment.out());
        if (flags == null) {
            return;
        }
        Function<Iterable<byte[]>, byte[]> trainer = trainer(flags);
        if (flags.has("--files") && !flags.flags().stream().allMatch(flag -> OWN_FLAGS.contains(flag.name()))) {
            throw parser.refusal("--files takes files as they are, so no flag for reading values goes with it");
        }
        ValueFormat format = ValueFlags.INPUT.format(flags, parser);
        String output = flags.value("-o");
        if (output == null) {
            throw parser.refusal("give -o and a file for the model");
        } else if (output.equals("-")) {
            if (environment.outIsTerminal()) {
                throw parser.refusal("a model is not written to a terminal");
            }
            byte[] model = train(trainer, flags, format);
            environment.out().write(model, 0, model.length);
            return;
        }
        try (ResultFile file = new ResultFile(output, ValueFiles.operandsOf(flags), environment)) {
            file.save(train(trainer, flags, format));
        } catch (IOException e) {
            throw new FileFailure(output, e);
        }
    }

    /** Returns what turns samples into a model file's bytes. */
    private Function<Iterable<byte[]>, byte[]> trainer(Parsed flags) throws UsageException {
        String name = flags.value("--mode");
        if (name == null) {
            throw parser.refusal("give --mode " + MODES);
        }
        String size = flags.value("--size");
        if (name.equalsIgnoreCase("dictionary")) {
            int maxBytes = size == null ? Integer.MAX_VALUE : parseSize(size);
            return samples -> DictionaryTrainer.train(samples, maxBytes).bytes();
        }
        StringMode mode;
        try {
            mode = StringMode.valueOf(name.toUpperCase(Locale.ROOT));
        } catch (IllegalArgumentException unknown) {
            throw parser.refusal("--mode is " + MODES + ", not '" + name + "'");
        }
        if (size == null) {
            return samples -> StringTrainer.train(mode, samples).toBytes();
        }
        int maxBytes = parseSize(size);
        return samples -> StringTrainer.train(mode, samples, maxBytes).toBytes();
    }

    private int parseSize(String size) throws UsageException {
        long bytes = ByteSize.parse("--size", size, parser);
        if (bytes > Integer.MAX_VALUE) {
            throw parser.refusal("--size " + size + " is too large");
        }
        return (int) bytes;
    }

    private byte[] train(Function<Iterable<byte[]>, byte[]> trainer, Parsed flags, ValueFormat format)
            throws UsageException {
        try (ValueFiles files = new ValueFiles(flags, format, environment, messages)) {
            if (flags.has("--files")) {
                List<String> names = ValueFiles.operandsOf(flags);
                training = Progress.ofSteps(environment, "training", names.size());
                return trainer.apply(WholeFiles.of(names, environment, training));
            }
            return trainer.apply(files.once(() -> {
                // Most likely an export failed, and a model of nothing would replace a good one.
                if (files.count() == 0) {
                    throw new FileFailure(files.names(), "no values to learn from");
                }
                training = Progress.ofSteps(environment, "training", Progress.UNKNOWN);
            }));
        } catch (IllegalArgumentException e) {
            if (!flags.has("--size")) {
                throw e;
            }
            throw parser.refusal("--size: " + e.getMessage());
        } finally {
            if (training != null) {
                training.close();
            }
        }
    }
}
