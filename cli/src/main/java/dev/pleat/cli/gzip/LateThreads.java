package dev.pleat.cli.gzip;

import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.ThreadFactory;
import org.jspecify.annotations.Nullable;

/**
 * Workers that take up decoding only once an input has proved long. In a new JVM their code must first be compiled, which
 * takes longer than they could save on a short input. The library does itself whatever its executor leaves undone.
 */
final class LateThreads implements ThreadFactory {
    /** The compressed bytes that pay for the compiling, shared among the threads. */
    private static final long BREAK_EVEN_BYTES = 64 << 20;

    private final int threads;
    private @Nullable Executor pool;

    LateThreads(int threads) {
        this.threads = threads;
    }

    /** The executor for an input. Only the thread that reads calls it. */
    Executor of(Lookahead input) {
        return task -> {
            if (pool != null || Math.max(input.size(), input.position()) >= BREAK_EVEN_BYTES / threads) {
                pool().execute(task);
            }
        };
    }

    @Override
    public Thread newThread(Runnable work) {
        Thread thread = new Thread(work, "pleat-worker");
        thread.setDaemon(true);
        return thread;
    }

    /** The thread that reads decodes too. */
    private Executor pool() {
        if (pool == null) {
            pool = Executors.newFixedThreadPool(Math.max(1, threads - 1), this);
        }
        return pool;
    }
}
