package dev.pleat.netty;

import io.netty.util.concurrent.EventExecutor;
import io.netty.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Trims a connection's compression state once a whole period has passed without a message. */
final class IdleTrim {
    /** Long enough that rebuilding the state, some tens of microseconds, is no share of a connection's work. */
    static final int PERIOD_SECONDS = 2;

    private final Runnable trim;
    private @Nullable Future<?> check;
    private boolean wasUsed;

    IdleTrim(Runnable trim) {
        this.trim = trim;
    }

    void used(EventExecutor executor) {
        if (check == null) {
            schedule(executor);
        } else {
            wasUsed = true;
        }
    }

    void cancel() {
        if (check != null) {
            check.cancel(false);
            check = null;
        }
    }

    private void schedule(EventExecutor executor) {
        wasUsed = false;
        check = executor.schedule(() -> look(executor), PERIOD_SECONDS, TimeUnit.SECONDS);
    }

    private void look(EventExecutor executor) {
        if (wasUsed) {
            schedule(executor);
        } else {
            check = null;
            trim.run();
        }
    }
}
