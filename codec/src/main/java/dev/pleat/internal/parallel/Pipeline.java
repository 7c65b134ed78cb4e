package dev.pleat.internal.parallel;

import dev.pleat.internal.framing.Settings;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.FutureTask;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Runs jobs in other threads, and gives them back in the order that they came. One thread uses it. */
final class Pipeline<J extends Runnable> {
    /** So that even a stream that is never closed leaves no thread behind. */
    private static final int IDLE_SECONDS = 2;

    private final Queue<FutureTask<J>> tasks = new ArrayDeque<>();
    private final List<Thread> ownThreads = new CopyOnWriteArrayList<>();
    private final Settings settings;
    private @Nullable ThreadPoolExecutor ownPool;

    Pipeline(Settings settings) {
        this.settings = settings;
    }

    boolean isEmpty() {
        return tasks.isEmpty();
    }

    /** A job waits for each that runs, so that no thread idles while the caller is busy with its own I/O. */
    boolean isFull() {
        return tasks.size() / 2 >= settings.threads;
    }

    void submit(J job) {
        FutureTask<J> task = new FutureTask<>(job, job);
        tasks.add(task);
        try {
            executor().execute(task);
        } catch (RuntimeException | Error e) {
            stop();
            throw e;
        }
    }

    /** Waits for the oldest job, and throws what it threw. After any exception the pipeline has stopped. */
    J take() {
        FutureTask<J> task = tasks.element();
        if (settings.executor != null) {
            // Does nothing if the task has started. If not, the executor may be busy with this very caller.
            task.run();
        }
        boolean interrupted = Thread.interrupted();
        try {
            while (!(interrupted && settings.interruptible)) {
                try {
                    J job = task.get();
                    tasks.remove();
                    return job;
                } catch (InterruptedException e) {
                    interrupted = true;
                }
            }
            stop();
            throw new Interrupted();
        } catch (ExecutionException e) {
            stop();
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException failure ? failure : new IllegalStateException(e);
        } finally {
            restoreInterrupt(interrupted);
        }
    }

    /** Drops the jobs that are left, and returns when our own threads have ended. Later jobs get new ones. */
    void stop() {
        while (!tasks.isEmpty()) {
            tasks.remove().cancel(true);
        }
        if (ownPool == null) {
            return;
        }
        ownPool.shutdown();
        ownPool = null;
        boolean interrupted = false;
        while (!ownThreads.isEmpty()) {
            try {
                ownThreads.get(0).join();
                ownThreads.remove(0);
            } catch (InterruptedException e) {
                interrupted = true;
            }
        }
        restoreInterrupt(interrupted);
    }

    private Executor executor() {
        if (settings.executor != null) {
            return settings.executor;
        }
        if (ownPool == null) {
            int threads = settings.threads;
            ownPool = new ThreadPoolExecutor(
                    threads, threads, IDLE_SECONDS, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), this::newThread);
            ownPool.allowCoreThreadTimeOut(true);
        }
        return ownPool;
    }

    private Thread newThread(Runnable work) {
        Thread thread = new Thread(work, "pleat-worker");
        thread.setDaemon(true);
        ownThreads.removeIf(old -> old.getState() == Thread.State.TERMINATED);
        ownThreads.add(thread);
        return thread;
    }

    private static void restoreInterrupt(boolean interrupted) {
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
