package dev.pleat.internal.parallel;

import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.Executor;
import java.util.concurrent.FutureTask;
import org.jspecify.annotations.Nullable;

/** Runs jobs in other threads, and gives them back in the order that they came. One thread uses it. */
public final class Pipeline<J extends Runnable> {
    private final Queue<FutureTask<J>> tasks = new ArrayDeque<>();
    private final Workers workers;

    /** The arguments are those of {@link Workers}. */
    public Pipeline(int threads, @Nullable Executor executor, boolean isInterruptible) {
        workers = new Workers(threads, executor, isInterruptible);
    }

    public boolean isEmpty() {
        return tasks.isEmpty();
    }

    /** A job waits for each that runs, so that no thread idles while the caller is busy with its own I/O. */
    public boolean isFull() {
        return tasks.size() / 2 >= workers.count();
    }

    public void submit(J job) {
        FutureTask<J> task = new FutureTask<>(job, job);
        tasks.add(task);
        try {
            workers.start(task);
        } catch (RuntimeException | Error e) {
            stop();
            throw e;
        }
    }

    /** Waits for the oldest job, and throws what it threw. After any exception the pipeline has stopped. */
    public J take() {
        try {
            J job = workers.await(tasks.element());
            tasks.remove();
            return job;
        } catch (RuntimeException | Error e) {
            stop();
            throw e;
        }
    }

    /** Drops the jobs that are left, and returns when our own threads have ended. No running job is interrupted. */
    public void stop() {
        while (!tasks.isEmpty()) {
            tasks.remove().cancel(false);
        }
        workers.stop();
    }
}
