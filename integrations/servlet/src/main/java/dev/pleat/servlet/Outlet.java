package dev.pleat.servlet;

import jakarta.servlet.ServletOutputStream;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.WriteListener;
import java.io.IOException;
import java.util.concurrent.locks.Lock;
import org.jspecify.annotations.Nullable;

/**
 * The container's output stream. A non-blocking one takes one write or flush each time that it is ready, and one call of the
 * handler's may need several. So what it cannot take waits here.
 *
 * <p>Callers hold the body's lock. The container's calls take it, and let go of it before they call the handler.
 */
final class Outlet implements WriteListener {
    private final ServletResponse response;
    private final Lock lock;
    private final Bytes waiting = new Bytes();
    private boolean isFlushWaiting;

    /** Null while the stream blocks. */
    private @Nullable WriteListener handler;

    private boolean handlerWaits;
    private @Nullable Runnable whenDrained;

    Outlet(ServletResponse response, Lock lock) {
        this.response = response;
        this.lock = lock;
    }

    void listen(WriteListener listener) throws IOException {
        if (handler != null) {
            throw new IllegalStateException("the stream already has a write listener");
        }
        stream().setWriteListener(this);
        handler = listener;
        handlerWaits = true;
    }

    void write(byte[] bytes, int offset, int length) throws IOException {
        if (length == 0) {
            return;
        }
        if (handler == null) {
            stream().write(bytes, offset, length);
        } else {
            waiting.add(bytes, offset, length);
            drain();
        }
    }

    void flush() throws IOException {
        if (handler == null) {
            response.flushBuffer();
        } else {
            isFlushWaiting = true;
            drain();
        }
    }

    /** A non-blocking stream is left for the completion of its request to close. */
    void close() throws IOException {
        if (handler == null) {
            stream().close();
        } else {
            flush();
        }
    }

    /** If not, the handler is called once it is. */
    boolean isReady() throws IOException {
        boolean isReady = handler == null || (drain() && stream().isReady());
        handlerWaits = !isReady;
        return isReady;
    }

    /** Returns whether all has gone to the container. If not, the task runs when it has, and the handler is not called again. */
    boolean isDrainedOrElse(Runnable task) throws IOException {
        if (isReady()) {
            return true;
        }
        handlerWaits = false;
        whenDrained = task;
        return false;
    }

    @Override
    public void onWritePossible() throws IOException {
        Runnable task;
        WriteListener waiter;
        lock.lock();
        try {
            if (!drain() || !stream().isReady()) {
                return;
            }
            task = whenDrained;
            waiter = handlerWaits ? handler : null;
            whenDrained = null;
            handlerWaits = false;
        } finally {
            lock.unlock();
        }
        if (task != null) {
            task.run();
        } else if (waiter != null) {
            waiter.onWritePossible();
        }
    }

    @Override
    public void onError(Throwable failure) {
        Runnable task = whenDrained;
        if (task != null) {
            task.run();
        } else if (handler != null) {
            handler.onError(failure);
        }
    }

    private boolean drain() throws IOException {
        ServletOutputStream stream = stream();
        if (waiting.length() > 0 && stream.isReady()) {
            byte[] bytes = waiting.array();
            int length = waiting.length();
            waiting.release();
            stream.write(bytes, 0, length);
        }
        if (waiting.length() == 0 && isFlushWaiting && stream.isReady()) {
            isFlushWaiting = false;
            stream.flush();
        }
        return waiting.length() == 0 && !isFlushWaiting;
    }

    /** Asked for late and each time, since until there is a body the container may want a writer for an error page. */
    private ServletOutputStream stream() throws IOException {
        return response.getOutputStream();
    }
}
