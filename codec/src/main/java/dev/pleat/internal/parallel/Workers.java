package dev.pleat.internal.parallel;

import dev.pleat.internal.Interrupted;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.FutureTask;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * The other threads of one stream or call: the user's executor, or daemons of our own. All waiting, interrupts and
 * failures pass through here. One thread uses it.
 */
public final class Workers {
    /** So that even a stream that is never closed leaves no thread behind. */
    private static final int IDLE_SECONDS = 2;

    private final List<Thread> ownThreads = new CopyOnWriteArrayList<>();
    private final int count;
    private final @Nullable Executor executor;
    private final boolean isInterruptible;
    private @Nullable ThreadPoolExecutor ownPool;

    /** Only a stream has a way to report an interrupt, so only its waiting {@code isInterruptible}. */
    public Workers(int count, @Nullable Executor executor, boolean isInterruptible) {
        this.count = count;
        this.executor = executor;
        this.isInterruptible = isInterruptible;
    }

    public int count() {
        return count;
    }

    public void start(FutureTask<?> task) {
        executor().execute(task);
    }

    /** Throws {@link Interrupted} if the caller has been interrupted and can report that. */
    public void checkInterrupt() {
        if (isInterruptible && Thread.currentThread().isInterrupted()) {
            throw new Interrupted();
        }
    }

    /** Waits for a task, and throws what it threw. */
    public <T> T await(FutureTask<T> task) {
        if (executor != null) {
            // Does nothing if the task has started. If not, the executor may be busy with this very caller.
            task.run();
        }
        boolean interrupted = Thread.interrupted();
        try {
            while (!(interrupted && isInterruptible)) {
                try {
                    return task.get();
                } catch (InterruptedException e) {
                    interrupted = true;
                }
            }
            throw new Interrupted();
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException failure ? failure : new IllegalStateException(e);
        } finally {
            restoreInterrupt(interrupted);
        }
    }

    /** Returns when our own threads have ended. Later tasks get new ones. */
    public void stop() {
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
        if (executor != null) {
            return executor;
        }
        if (ownPool == null) {
            ownPool = new ThreadPoolExecutor(
                    count, count, IDLE_SECONDS, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), this::newThread);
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
