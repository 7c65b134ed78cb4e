package dev.pleat.bench.suites;

import dev.pleat.bench.run.Job;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.TearDown;

/** 10,000 new virtual threads code one body each, so that nothing kept for a thread is of use. It needs JDK 21 or later. */
public class VirtualThreads extends Bodies {
    static final int THREADS = 10_000;

    private final List<Callable<Long>> tasks = new ArrayList<>();

    /** Shared, so that all large allocation is the contender's. */
    private final Queue<byte[]> spareOutputs = new ConcurrentLinkedQueue<>();

    @SuppressWarnings("NullAway.Init") // JMH calls setUp first.
    private ExecutorService executor;

    @Setup
    public void setUp() throws IOException {
        setUp(newThreadForEachTask());
    }

    void setUp(ExecutorService threads) throws IOException {
        executor = threads;
        List<Job> jobs = newJobs();
        for (int i = 0; i < THREADS; i++) {
            Job job = jobs.get(i % jobs.size());
            tasks.add(() -> code(job));
        }
    }

    @Benchmark
    @OperationsPerInvocation(THREADS)
    public long run() throws InterruptedException, ExecutionException {
        long total = 0;
        for (Future<Long> written : executor.invokeAll(tasks)) {
            total += written.get();
        }
        return total;
    }

    @TearDown
    public void tearDown() {
        executor.shutdown();
    }

    private long code(Job job) throws IOException {
        byte[] spare = spareOutputs.poll();
        byte[] output = spare == null ? new byte[job.outputLength()] : spare;
        long written = job.run(output);
        spareOutputs.add(output);
        return written;
    }

    /** By reflection, since this is compiled for JDK 17. */
    private static ExecutorService newThreadForEachTask() {
        try {
            return (ExecutorService)
                    Executors.class.getMethod("newVirtualThreadPerTaskExecutor").invoke(null);
        } catch (ReflectiveOperationException e) {
            throw new UnsupportedOperationException(
                    "virtual threads need JDK 21 or later, and this is JDK "
                            + Runtime.version().feature(),
                    e);
        }
    }
}
