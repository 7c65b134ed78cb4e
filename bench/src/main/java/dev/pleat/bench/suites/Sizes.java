package dev.pleat.bench.suites;

import dev.pleat.bench.run.Job;
import java.util.List;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.infra.IterationParams;
import org.openjdk.jmh.profile.InternalProfiler;
import org.openjdk.jmh.results.AggregationPolicy;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.results.ScalarResult;

/** Adds two rows to each result: the compressed size, and the speed in megabytes of uncompressed data a second. */
public final class Sizes implements InternalProfiler {
    private static final double MEGABYTE = 1e6;

    // Static because JMH creates profilers itself. A JVM runs one trial at a time.
    private static volatile long plainBytes;
    private static volatile long packedBytes;

    static void announce(Job job) {
        plainBytes = job.plainBytes();
        packedBytes = job.packedBytes();
    }

    @Override
    public String getDescription() {
        return "Compressed size and MB/s";
    }

    @Override
    public void beforeIteration(BenchmarkParams benchmark, IterationParams iteration) {}

    @Override
    public List<ScalarResult> afterIteration(
            BenchmarkParams benchmark, IterationParams iteration, IterationResult result) {
        if (plainBytes == 0) {
            return List.of(); // A suite that compresses nothing.
        }
        var size = new ScalarResult("size", (double) packedBytes, "bytes", AggregationPolicy.MAX);
        Result<?> rate = result.getPrimaryResult();
        if (!rate.getScoreUnit().equals("ops/s")) {
            return List.of(size);
        }
        return List.of(
                size,
                new ScalarResult(
                        "speed", rate.getScore() * (double) plainBytes / MEGABYTE, "MB/s", AggregationPolicy.AVG));
    }
}
