package dev.pleat.bench.command;

import dev.pleat.bench.data.FileSampler;
import dev.pleat.bench.data.Workload;
import dev.pleat.bench.report.Report;
import dev.pleat.bench.run.Field;
import dev.pleat.bench.run.InterleavedRace;
import dev.pleat.bench.run.JmhRace;
import dev.pleat.bench.run.Race;
import dev.pleat.cli.flags.FlagParser.Parsed;
import dev.pleat.cli.flags.UsageException;
import dev.pleat.cli.io.Environment;
import dev.pleat.cli.io.FileFailure;
import dev.pleat.cli.io.Messages;
import dev.pleat.cli.io.Progress;
import dev.pleat.cli.strings.Totals;
import dev.pleat.cli.values.ValueFiles;
import dev.pleat.cli.values.ValueFlags;
import dev.pleat.corpus.values.ValueFormat;
import java.io.IOException;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalLong;

/** One run: reads the data, checks the contenders on it, and times them. */
final class Session {
    private static final int USUAL_SAMPLE = 32 << 20;

    /** Every contender keeps an array for each piece, so very small blocks make the sample smaller. */
    private static final long MAX_PIECES = 1 << 18;

    /** Room, in samples, for the data itself, the output and a codec's own work. */
    private static final int WORKING_COPIES = 8;

    private static final int PROGRESS_STEPS = 100;

    private final BenchFlags flags;
    private final Plugins plugins;
    private final Environment environment;
    private final Messages messages;
    private final LineUp lineUp;
    private final Duration time;

    Session(BenchFlags flags, Plugins plugins, Environment environment, Messages messages) throws UsageException {
        this.flags = flags;
        this.plugins = plugins;
        this.environment = environment;
        this.messages = messages;
        lineUp = new LineUp(flags, plugins.catalog());
        time = flags.time();
    }

    Workload readData() throws UsageException {
        Parsed parsed = flags.parsed();
        if (parsed.has("--strings")) {
            ValueFormat format = ValueFlags.INPUT_OF_REPORT.format(parsed, flags.parser());
            OptionalLong rows = Totals.rowsAskedFor(parsed, flags.parser());
            try (ValueFiles files = new ValueFiles(parsed, format, environment, messages)) {
                return Workload.ofValues(files, rows);
            }
        }
        int blockSize = flags.size("--block-size");
        int budget = parsed.has("--sample") ? flags.size("--sample") : usualSample(blockSize);
        Workload whole = parsed.operands().isEmpty()
                ? Workload.generated(budget)
                : FileSampler.read(parsed.operands(), budget, Math.max(1, blockSize), environment);
        return blockSize == 0 ? whole : whole.inBlocksOf(blockSize);
    }

    Report measure(Workload workload) {
        Race race = flags.parsed().has("--jmh")
                ? new JmhRace(time, workload.samples(), plugins.jars())
                : new InterleavedRace(time);
        try (Field field = check(workload);
                Progress progress = Progress.ofSteps(environment, "measuring", PROGRESS_STEPS)) {
            String method = race.run(field.cases(), done -> progress.advanceTo(Math.round(done * PROGRESS_STEPS)));
            Map<String, String> skipped = new LinkedHashMap<>(lineUp.skipped());
            skipped.putAll(field.skipped());
            return Report.of(workload, field.cases(), method, skipped);
        } catch (IOException e) {
            throw new FileFailure("bench", e);
        }
    }

    private Field check(Workload workload) {
        try (Progress progress =
                Progress.ofSteps(environment, "checking", lineUp.contenders().size())) {
            return new Field(lineUp.contenders(), workload, progress::advanceTo);
        }
    }

    /** Every contender keeps its compressed copy, and all that should fill half the heap at most. */
    private int usualSample(int blockSize) {
        long fitsHeap =
                Runtime.getRuntime().maxMemory() / 2 / (lineUp.contenders().size() + WORKING_COPIES);
        return (int) Math.min(Math.min(USUAL_SAMPLE, fitsHeap), blockSize == 0 ? USUAL_SAMPLE : blockSize * MAX_PIECES);
    }
}
