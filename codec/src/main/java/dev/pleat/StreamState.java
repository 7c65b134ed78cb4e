package dev.pleat;

import dev.pleat.internal.CallGuard;
import dev.pleat.internal.Interrupted;
import java.io.IOException;
import java.io.InterruptedIOException;
import org.jspecify.annotations.Nullable;

/** Whether a stream may be used: it is open, has not failed, and no other thread is inside it. */
final class StreamState {
    private final CallGuard guard = new CallGuard();
    private volatile boolean isClosed;
    private volatile @Nullable Throwable failure;

    /** Begins a call, which must end with {@link #exit}. */
    void enter() throws IOException {
        if (!guard.tryEnter()) {
            throw new IOException("the stream cannot be called: " + CallGuard.BUSY);
        }
        if (isClosed || failure != null) {
            guard.exit();
            requireUsable();
        }
    }

    /** Begins a call that works in any state, unless another thread is inside. */
    boolean tryEnter() {
        return guard.tryEnter();
    }

    void exit() {
        guard.exit();
    }

    void requireUsable() throws IOException {
        if (isClosed) {
            throw new IOException("the stream is closed");
        }
        Throwable cause = failure;
        if (cause != null) {
            // A new exception, since try-with-resources cannot add one to itself as suppressed.
            throw new IOException("the stream failed earlier: " + cause.getMessage(), cause);
        }
    }

    boolean isClosed() {
        return isClosed;
    }

    void close() {
        isClosed = true;
    }

    boolean hasFailed() {
        return failure != null;
    }

    /** Fails the stream for good. An interrupt is thrown from here, in its checked form; the caller throws the rest. */
    void fail(Throwable thrown) throws InterruptedIOException {
        if (thrown instanceof Interrupted e) {
            InterruptedIOException interrupt = e.toIoException();
            failure = interrupt;
            throw interrupt;
        }
        failure = thrown;
    }
}
