package dev.pleat.bench.run;

import dev.pleat.cli.timing.Timing;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.regex.Pattern;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Times each case and direction in a JVM of its own, where no other codec has shaped the compiled code. */
public final class JmhRace implements Race {
    private static final int WARM_UPS = 3;
    private static final int ITERATIONS = 5;
    private static final long USUAL_ITERATION_MILLIS = 200;

    private final Duration time;
    private final List<byte[]> samples;
    private final List<Path> plugins;

    /** Shares out {@code time}, but gives an iteration at least 200 ms unless the time is too short for one fork. */
    public JmhRace(Duration time, List<byte[]> samples, List<Path> plugins) {
        this.time = time;
        this.samples = samples;
        this.plugins = plugins;
    }

    @Override
    public String run(List<Case> cases, DoubleConsumer progress) throws IOException {
        long ifAlone = Math.max(1, time.toMillis() / (WARM_UPS + ITERATIONS));
        long millis = Math.max(ifAlone / Math.max(1, 2 * cases.size()), Math.min(USUAL_ITERATION_MILLIS, ifAlone));
        try (Scratch scratch = new Scratch()) {
            Path file = scratch.file("case");
            for (int i = 0; i < cases.size(); i++) {
                Case next = cases.get(i);
                ForkedCase.save(file, next, samples, plugins);
                next.inBothDirections((job, timing) -> fork(file, timing.equals(next.compression()), millis, timing));
                progress.accept((i + 1.0) / cases.size());
            }
        }
        return "JMH, one fork a case, " + ITERATIONS + " iterations of " + millis + " ms after " + WARM_UPS
                + " to warm up, on one thread";
    }

    /** Returns what a benchmark threw, which JMH buries, or else JMH's own failure. */
    public static Throwable causeInFork(RunnerException failure) {
        Throwable cause = failure.getCause();
        return cause == null || cause.getSuppressed().length == 0 ? failure : cause.getSuppressed()[0];
    }

    private static void fork(Path file, boolean compressing, long millis, Timing timing) throws IOException {
        Options options = new OptionsBuilder()
                .include(Pattern.quote(ForkedCase.class.getName()))
                .param("file", file.toString())
                .param("compressing", String.valueOf(compressing))
                .forks(1)
                .warmupIterations(WARM_UPS)
                .warmupTime(TimeValue.milliseconds(millis))
                .measurementIterations(ITERATIONS)
                .measurementTime(TimeValue.milliseconds(millis))
                .addProfiler(GCProfiler.class)
                .verbosity(VerboseMode.SILENT)
                .shouldFailOnError(true)
                .build();
        RunResult result;
        try {
            result = new Runner(options).runSingle();
        } catch (RunnerException e) {
            throw new IOException("under JMH", causeInFork(e));
        }
        for (IterationResult iteration : result.getAggregatedResult().getIterationResults()) {
            Result<?> allocation = iteration.getSecondaryResults().get("gc.alloc.rate.norm");
            timing.add(
                    iteration.getPrimaryResult().getScore(),
                    allocation == null ? 0 : Math.round(allocation.getScore()));
        }
    }
}
