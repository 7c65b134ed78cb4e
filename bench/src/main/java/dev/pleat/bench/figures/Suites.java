package dev.pleat.bench.figures;

import dev.pleat.bench.run.JmhRace;
import dev.pleat.bench.suites.Sizes;
import dev.pleat.cli.timing.Timing;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs single cases of the JMH suites, each in a JVM of its own. */
final class Suites {
    private static final TimeValue WARM_UP = TimeValue.seconds(2);
    private static final TimeValue ITERATION = TimeValue.milliseconds(300);
    private static final int ITERATIONS = 5;
    private static final int COLD_JVMS = 3;

    /** A heap that is all there from the start, since the first touch of a page would count as the contender's time. */
    private static final List<String> JVM_OPTIONS =
            List.of("-Xms512m", "-Xmx512m", "-XX:+AlwaysPreTouch", "--enable-native-access=ALL-UNNAMED");

    /** A benchmark method, with values for its suite's parameters. */
    record Case(Class<?> suite, String method, Map<String, String> parameters) {
        static Case of(Class<?> suite, Path data) {
            return new Case(suite, "run", Map.of("data", data.toString()));
        }

        Case method(String name) {
            return new Case(suite, name, parameters);
        }

        Case with(String parameter, Object value) {
            Map<String, String> more = new HashMap<>(parameters);
            more.put(parameter, value.toString());
            return new Case(suite, method, more);
        }
    }

    /** The iterations of one case. Each figure is their median. */
    record Score(List<IterationResult> iterations) {
        double perSecond() {
            return median(iteration -> iteration.getPrimaryResult().getScore());
        }

        double millis() {
            return 1e3 / perSecond();
        }

        double micros() {
            return 1e6 / perSecond();
        }

        double megabytesPerSecond() {
            return secondary("speed");
        }

        long packedBytes() {
            return Math.round(secondary("size"));
        }

        double ratio() {
            return megabytesPerSecond() * 1e6 / perSecond() / (double) packedBytes();
        }

        double allocatedKibibytes() {
            return secondary("gc.alloc.rate.norm") / 1024;
        }

        double speedUpOver(Score other) {
            return perSecond() / other.perSecond();
        }

        private double secondary(String label) {
            return median(iteration -> Objects.requireNonNull(
                            iteration.getSecondaryResults().get(label), label)
                    .getScore());
        }

        private double median(ToDoubleFunction<IterationResult> figure) {
            return Timing.median(iterations.stream().mapToDouble(figure).toArray());
        }
    }

    private final boolean isQuick;

    Suites(boolean isQuick) {
        this.isQuick = isQuick;
    }

    Score run(Case timed) throws IOException {
        return run(
                timed,
                options(timed)
                        .forks(1)
                        .warmupIterations(1)
                        .warmupTime(WARM_UP)
                        .measurementIterations(ITERATIONS)
                        .measurementTime(ITERATION));
    }

    /** Times the first second of new JVMs. */
    Score runCold(Case timed) throws IOException {
        return run(
                timed,
                options(timed)
                        .forks(COLD_JVMS)
                        .warmupIterations(0)
                        .measurementIterations(1)
                        .measurementTime(TimeValue.seconds(1)));
    }

    /** Gives each value of a parameter some turns. The order reverses after each, so that drift hits all alike. */
    List<Score> race(Case timed, int turns, String parameter, Object... contenders) throws IOException {
        List<Score> scores = Stream.generate(() -> new Score(new ArrayList<>()))
                .limit(contenders.length)
                .toList();
        for (int turn = 0; turn < (isQuick ? 1 : turns); turn++) {
            for (int i = 0; i < contenders.length; i++) {
                int next = turn % 2 == 0 ? i : contenders.length - 1 - i;
                scores.get(next)
                        .iterations()
                        .addAll(run(timed.with(parameter, contenders[next])).iterations());
            }
        }
        return scores;
    }

    private static ChainedOptionsBuilder options(Case timed) {
        ChainedOptionsBuilder options = new OptionsBuilder()
                .include("^" + Pattern.quote(timed.suite().getName() + "." + timed.method()) + "$")
                .mode(Mode.Throughput)
                .timeUnit(TimeUnit.SECONDS)
                .jvmArgs(JVM_OPTIONS.toArray(String[]::new))
                .addProfiler(Sizes.class)
                .addProfiler(GCProfiler.class)
                .verbosity(VerboseMode.SILENT)
                .shouldFailOnError(true);
        timed.parameters().forEach(options::param);
        return options;
    }

    private Score run(Case timed, ChainedOptionsBuilder options) throws IOException {
        if (isQuick) {
            options.forks(0).warmupIterations(0).measurementIterations(1).measurementTime(TimeValue.milliseconds(5));
        }
        try {
            RunResult result = new Runner(options.build()).runSingle();
            return new Score(List.copyOf(result.getAggregatedResult().getIterationResults()));
        } catch (RunnerException e) {
            throw new IOException(
                    timed.suite().getSimpleName() + " failed with " + timed.parameters() + ": "
                            + JmhRace.causeInFork(e),
                    e);
        }
    }
}
