package dev.pleat.bench.suites;

import dev.pleat.bench.run.Job;
import java.io.IOException;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Setup;

/**
 * One body after the other, on as many threads as {@code -t} says. Under {@code -prof gc}, {@code gc.alloc.rate.norm} is
 * the bytes allocated for a body.
 */
public class SmallBodies extends Bodies {
    private List<Job> jobs = List.of();
    private byte[] output = new byte[0];
    private int next;

    @Setup
    public void setUp() throws IOException {
        jobs = newJobs();
        output = new byte[jobs.get(0).outputLength()];
    }

    @Benchmark
    public long run() throws IOException {
        next = next + 1 < jobs.size() ? next + 1 : 0;
        return jobs.get(next).run(output);
    }
}
