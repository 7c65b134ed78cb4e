package dev.pleat.bench.command;

import dev.pleat.bench.data.FileSampler;
import dev.pleat.bench.data.Workload;
import dev.pleat.bench.report.Baseline;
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
import org.jspecify.annotations.Nullable;

/** One run: reads the data, checks the contenders on it, and times them. */
final class Session {
    private static final int USUAL_SAMPLE = 32 << 20;

    /** Every contender keeps an array for each piece, so very small blocks make the sample smaller. */
    private static final long MAX_PIECES = 1 << 18;

    /** Room, in samples, for the data itself, the output and a codec's own work. */
    private static final int WORKING_COPIES = 8;

    private static final int PROGRESS_STEPS = 100;

    /** How many passes of all contenders should fit the time: the check, the warm-up, five rounds and one to spare. */
    private static final int PASSES = 8;

    /** The time of a small check is a rough guide, so the next is at most four times as large. */
    private static final int MAX_DOUBLINGS = 2;

    private static final String NOT_WARM =
            "WARNING: The JIT compiler had not finished, so codecs in Java may look slower than"
                    + " they are. Raise --time, or choose fewer with --codecs.";

    private static final Duration TOLERATED_DELAY = Duration.ofSeconds(1);

    private final BenchFlags flags;
    private final Plugins plugins;
    private final Environment environment;
    private final Messages messages;
    private final LineUp lineUp;
    private final Duration time;
    private final Map<String, String> skipped;
    private final long start = System.nanoTime();

    Session(BenchFlags flags, Plugins plugins, Environment environment, Messages messages) throws UsageException {
        this.flags = flags;
        this.plugins = plugins;
        this.environment = environment;
        this.messages = messages;
        lineUp = new LineUp(flags, plugins.catalog());
        time = flags.time();
        skipped = new LinkedHashMap<>(lineUp.skipped());
    }

    Sample readData() throws UsageException {
        Parsed parsed = flags.parsed();
        if (parsed.has("--strings")) {
            ValueFormat format = ValueFlags.INPUT_OF_REPORT.format(parsed, flags.parser());
            OptionalLong rows = Totals.rowsAskedFor(parsed, flags.parser());
            try (ValueFiles files = new ValueFiles(parsed, format, environment, messages)) {
                return Sample.fixed(Workload.ofValues(files, rows), 0);
            }
        }
        int blockSize = flags.size("--block-size");
        int budget = parsed.has("--sample") ? flags.size("--sample") : usualSample(blockSize);
        Workload whole = parsed.operands().isEmpty()
                ? Workload.generated(budget)
                : FileSampler.read(parsed.operands(), budget, Math.max(1, blockSize), environment);
        boolean sampleComesFirst = parsed.has("--sample") && !parsed.has("--time");
        return sampleComesFirst ? Sample.fixed(whole, blockSize) : Sample.shrinkable(whole, blockSize);
    }

    Report measure(Sample sample, @Nullable Baseline baseline) {
        try (Field field = checkWhatFits(sample, baseline);
                Progress progress = Progress.ofSteps(environment, "measuring", PROGRESS_STEPS)) {
            Workload workload = field.workload();
            Race race = flags.parsed().has("--jmh")
                    ? new JmhRace(time, workload.samples(), plugins.jars())
                    : new InterleavedRace(timeLeft());
            String method = race.run(field.cases(), done -> progress.advanceTo(Math.round(done * PROGRESS_STEPS)));
            Workload noted = race.wasWarm() ? workload : workload.withNote(NOT_WARM);
            return Report.of(withAnyDelay(noted), field.cases(), method, skipped);
        } catch (IOException e) {
            throw new FileFailure("bench", e);
        }
    }

    /** Checks larger and larger samples, since only running a codec tells how slow it is. */
    private Field checkWhatFits(Sample sample, @Nullable Baseline baseline) throws IOException {
        for (int halvings = 0; baseline != null && halvings <= sample.maxHalvings(); halvings++) {
            Workload workload = sample.halved(halvings);
            if (workload.inputs().stream().allMatch(baseline::measured)) {
                return check(workload);
            }
        }
        int halvings = sample.maxHalvings();
        for (boolean isCold = true; ; isCold = false) {
            Duration before = timeLeft();
            Field field = check(sample.halved(halvings));
            Duration pass = before.minus(timeLeft());
            int doublings = 0;
            while (doublings < Math.min(halvings, MAX_DOUBLINGS) && fits(pass.multipliedBy(2L << doublings))) {
                doublings++;
            }
            // The first check also loads libraries and compiles code, so it may be worth repeating.
            if (doublings == 0 && !(isCold && halvings > 0 && fits(pass))) {
                return field;
            }
            field.close();
            halvings -= doublings;
        }
    }

    private boolean fits(Duration pass) {
        return pass.multipliedBy(PASSES).compareTo(timeLeft()) <= 0;
    }

    private Duration timeLeft() {
        return time.minusNanos(System.nanoTime() - start);
    }

    private Workload withAnyDelay(Workload workload) {
        Duration delay = timeLeft().negated();
        if (!flags.parsed().has("--time") || time.isZero() || delay.compareTo(TOLERATED_DELAY) <= 0) {
            return workload;
        }
        return workload.withNote("The run took " + delay.toSeconds() + " s more than --time, since every codec is timed"
                + (flags.parsed().has("--jmh") ? " in new JVMs" : " three times at least")
                + ". Choose fewer with --codecs or --levels.");
    }

    private Field check(Workload workload) {
        try (Progress progress =
                Progress.ofSteps(environment, "checking", lineUp.contenders().size())) {
            Field field = new Field(lineUp.contenders(), workload, progress::advanceTo);
            // A later check only learns that a native library has failed before, and not why.
            field.skipped().forEach(skipped::putIfAbsent);
            return field;
        }
    }

    /** Every contender keeps its compressed copy, and all that should fill half the heap at most. */
    private int usualSample(int blockSize) {
        long fitsHeap =
                Runtime.getRuntime().maxMemory() / 2 / (lineUp.contenders().size() + WORKING_COPIES);
        return (int) Math.min(Math.min(USUAL_SAMPLE, fitsHeap), blockSize == 0 ? USUAL_SAMPLE : blockSize * MAX_PIECES);
    }
}
