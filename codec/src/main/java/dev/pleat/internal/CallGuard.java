package dev.pleat.internal;

import java.util.concurrent.atomic.AtomicInteger;

/**
 * Admits one call at a time to an object that holds borrowed memory. Without it, two threads that shared the object by
 * mistake could give an array back while it is in use, and so harm whoever borrows it next.
 */
public final class CallGuard {
    public static final String BUSY = "it is in use by another thread, and is not thread-safe";

    private final AtomicInteger calls = new AtomicInteger();

    public boolean tryEnter() {
        return calls.compareAndSet(0, 1);
    }

    public void enter(String objectName) {
        if (!tryEnter()) {
            throw new IllegalStateException("the " + objectName + " cannot be called: " + BUSY);
        }
    }

    public void exit() {
        calls.lazySet(0);
    }
}
