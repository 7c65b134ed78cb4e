package dev.pleat.commons.zip;

import java.io.Closeable;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicLong;
import org.apache.commons.io.IOUtils;
import org.jspecify.annotations.Nullable;

/**
 * Works on entries in other threads, and hands the results to the caller in order. Small entries travel in batches. All
 * waiting, progress and cancelling pass through here. It serves one {@link #run}.
 */
final class Jobs implements Closeable {
    /** The work on one kind of item. A failure that is not the item's own is thrown as {@link UncheckedIOException}. */
    interface Task<T, R> {
        long size(T item);

        /** Runs in another thread. */
        R compute(T item) throws IOException;

        /** Runs in that thread after its batch is computed, and lets another thread compute meanwhile. */
        default void awaitDisk(R result) throws IOException {}

        /** Runs in the caller's thread, as does {@link #fail}. */
        void take(T item, R result) throws IOException;

        void fail(T item, IOException failure) throws IOException;
    }

    private static final int BATCH_BYTES = 256 << 10;
    private static final int BATCH_ITEMS = 16;

    /** How far the threads may be ahead of the caller, where results take up memory. */
    private static final long AHEAD_BYTES_PER_THREAD = 4 << 20;

    private static final int BYTES_PER_ITEM = 1 << 10;

    /** Syncs that are under way together share one write of the file system's journal. */
    private static final int WAITING_THREADS = 8;

    private static final long REPORT_NANOS = 100_000_000;

    private final ZipListener listener;
    private final ExecutorService pool;
    private final Semaphore cores;
    private final long maxAhead;
    private final AtomicLong doneBytes = new AtomicLong();
    private final Set<Closeable> held = ConcurrentHashMap.newKeySet();
    private volatile boolean isCancelled;
    private long totalBytes;
    private long lastReport;

    private Jobs(Settings settings, int waitingThreads, long maxAhead) {
        this.maxAhead = maxAhead;
        listener = settings.listener;
        cores = new Semaphore(settings.threadCount());
        pool = Executors.newFixedThreadPool(settings.threadCount() + waitingThreads, work -> {
            Thread thread = new Thread(work, "pleat-zip");
            thread.setDaemon(true);
            return thread;
        });
    }

    static Jobs forCompressing(Settings settings) {
        return new Jobs(settings, 0, settings.threadCount() * AHEAD_BYTES_PER_THREAD);
    }

    static Jobs forReading(Settings settings) {
        return new Jobs(settings, WAITING_THREADS, Long.MAX_VALUE);
    }

    /** The same threads, for the pieces of a large entry. One that has no entry of its own helps with those. */
    Executor executor() {
        return pool;
    }

    /** Counts bytes as done, and throws if the work was given up. */
    void advance(long bytes) throws InterruptedIOException {
        if (isCancelled) {
            throw new InterruptedIOException("cancelled");
        }
        doneBytes.addAndGet(bytes);
    }

    /** Closes the resource at the end, unless it is released before. */
    <C extends Closeable> C hold(C resource) {
        held.add(resource);
        return resource;
    }

    void release(Closeable resource) throws IOException {
        if (held.remove(resource)) {
            resource.close();
        }
    }

    <T, R> void run(List<T> items, Task<T, R> task) throws IOException {
        for (T item : items) {
            totalBytes += task.size(item);
        }
        report();
        Queue<Batch<T, R>> started = new ArrayDeque<>();
        long ahead = 0;
        for (int from = 0, to = 0; from < items.size(); from = to) {
            long bytes = task.size(items.get(to++));
            while (to < items.size() && to - from < BATCH_ITEMS && task.size(items.get(to)) <= BATCH_BYTES - bytes) {
                bytes += task.size(items.get(to++));
            }
            List<T> some = items.subList(from, to);
            // However large an entry is, only a few of its pieces are in memory.
            long weight = Math.min(maxAhead / 2, Math.max(bytes, (long) BYTES_PER_ITEM * some.size()));
            while (weight > maxAhead - ahead) {
                ahead -= take(started.remove(), task);
            }
            started.add(new Batch<>(pool.submit(() -> work(some, task)), weight));
            ahead += weight;
        }
        while (!started.isEmpty()) {
            take(started.remove(), task);
        }
        report();
    }

    private <T, R> List<Outcome<T, R>> work(List<T> items, Task<T, R> task) {
        List<Outcome<T, R>> outcomes = new ArrayList<>();
        cores.acquireUninterruptibly();
        try {
            for (int i = 0; i < items.size() && !isCancelled; i++) {
                T item = items.get(i);
                try {
                    outcomes.add(new Outcome<>(item, task.compute(item), null));
                } catch (IOException e) {
                    outcomes.add(new Outcome<>(item, null, e));
                }
            }
        } finally {
            cores.release();
        }
        for (int i = 0; i < outcomes.size() && !isCancelled; i++) {
            Outcome<T, R> outcome = outcomes.get(i);
            try {
                if (outcome.result != null) {
                    task.awaitDisk(outcome.result);
                }
            } catch (IOException e) {
                outcomes.set(i, new Outcome<>(outcome.item, null, e));
            }
        }
        return outcomes;
    }

    /** Returns the batch's weight. */
    private <T, R> long take(Batch<T, R> batch, Task<T, R> task) throws IOException {
        for (Outcome<T, R> outcome : await(batch.outcomes)) {
            if (outcome.failure != null) {
                task.fail(outcome.item, outcome.failure);
            } else {
                task.take(outcome.item, Objects.requireNonNull(outcome.result));
            }
        }
        return batch.weight;
    }

    private <V> V await(Future<V> future) throws IOException {
        while (!Thread.currentThread().isInterrupted()) {
            if (System.nanoTime() - lastReport >= REPORT_NANOS) {
                report();
            }
            try {
                return future.get(REPORT_NANOS, TimeUnit.NANOSECONDS);
            } catch (TimeoutException stillRunning) {
                // It is time for another report.
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            } catch (ExecutionException e) {
                if (e.getCause() instanceof UncheckedIOException fatal) {
                    throw cause(fatal);
                } else if (e.getCause() instanceof Error error) {
                    throw error;
                }
                throw e.getCause() instanceof RuntimeException fault ? fault : new IllegalStateException(e);
            }
        }
        throw new InterruptedIOException("interrupted");
    }

    static IOException cause(UncheckedIOException e) {
        return Objects.requireNonNull(e.getCause());
    }

    private void report() {
        lastReport = System.nanoTime();
        listener.advanced(Math.min(doneBytes.get(), totalBytes), totalBytes);
    }

    /** Waits for the threads. None is interrupted, since that would close the channel that it reads. */
    @Override
    public void close() throws IOException {
        isCancelled = true;
        pool.shutdown();
        boolean interrupted = false;
        while (!pool.isTerminated()) {
            try {
                pool.awaitTermination(1, TimeUnit.DAYS);
            } catch (InterruptedException e) {
                interrupted = true;
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
        IOUtils.close(held.toArray(new Closeable[0]));
    }

    private record Outcome<T, R>(
            T item, @Nullable R result, @Nullable IOException failure) {}

    private record Batch<T, R>(Future<List<Outcome<T, R>>> outcomes, long weight) {}
}
