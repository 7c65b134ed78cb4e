package dev.pleat.servlet;

import jakarta.servlet.AsyncContext;
import jakarta.servlet.AsyncEvent;
import jakarta.servlet.AsyncListener;
import jakarta.servlet.RequestDispatcher;
import jakarta.servlet.ServletContext;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import java.io.IOException;
import java.util.concurrent.atomic.AtomicBoolean;

/** An asynchronous request that ends its body before it completes. */
final class AttendedAsync implements AsyncContext {
    private final AsyncContext context;
    private final ServletRequest request;
    private final Body body;
    private final AtomicBoolean isCompleting = new AtomicBoolean();
    private volatile boolean isDispatched;

    AttendedAsync(AsyncContext context, Body body) {
        this.context = context;
        this.request = context.getRequest();
        this.body = body;
        body.beginAsync();
        context.addListener(new Watch());
    }

    @Override
    public void complete() {
        if (isCompleting.compareAndSet(false, true)) {
            try {
                body.end(context::complete);
            } catch (IOException e) {
                // The client has gone. The request has completed all the same.
                body.fail();
            }
        }
    }

    @Override
    public void dispatch() {
        beforeDispatch();
        context.dispatch();
    }

    @Override
    public void dispatch(String path) {
        beforeDispatch();
        context.dispatch(path);
    }

    @Override
    public void dispatch(ServletContext application, String path) {
        beforeDispatch();
        context.dispatch(application, path);
    }

    @Override
    public void start(Runnable task) {
        context.start(() -> {
            try {
                task.run();
            } catch (RuntimeException | Error e) {
                body.fail();
                throw e;
            }
        });
    }

    @Override
    public void addListener(AsyncListener listener) {
        context.addListener(new Relay(listener));
    }

    @Override
    public void addListener(AsyncListener listener, ServletRequest suppliedRequest, ServletResponse suppliedResponse) {
        context.addListener(new Relay(listener), suppliedRequest, suppliedResponse);
    }

    @Override
    public <T extends AsyncListener> T createListener(Class<T> type) throws ServletException {
        return context.createListener(type);
    }

    @Override
    public ServletRequest getRequest() {
        return context.getRequest();
    }

    @Override
    public ServletResponse getResponse() {
        return context.getResponse();
    }

    @Override
    public boolean hasOriginalRequestAndResponse() {
        return context.hasOriginalRequestAndResponse();
    }

    @Override
    public void setTimeout(long milliseconds) {
        context.setTimeout(milliseconds);
    }

    @Override
    public long getTimeout() {
        return context.getTimeout();
    }

    private void beforeDispatch() {
        isDispatched = true;
        body.leaveUnattended();
    }

    /** Runs before the handler's listeners. */
    private final class Watch implements AsyncListener {
        @Override
        public void onTimeout(AsyncEvent event) {
            // A listener may yet complete the request, and so call the body whole.
            body.leaveUnattended();
        }

        @Override
        public void onError(AsyncEvent event) {
            body.fail();
        }

        @Override
        public void onComplete(AsyncEvent event) throws IOException {
            try {
                // A dispatch has passed the filter by. Some containers still take the end of the body now.
                if (isDispatched
                        && !body.isAttended()
                        && request.getAttribute(RequestDispatcher.ERROR_EXCEPTION) == null) {
                    body.end(() -> {});
                }
            } finally {
                body.fail();
            }
        }

        @Override
        public void onStartAsync(AsyncEvent event) {}
    }

    /** Gives a handler's listener this context, so that its {@code complete()} ends the body too. */
    private final class Relay implements AsyncListener {
        private final AsyncListener listener;

        Relay(AsyncListener listener) {
            this.listener = listener;
        }

        @Override
        public void onTimeout(AsyncEvent event) throws IOException {
            listener.onTimeout(own(event));
        }

        @Override
        public void onError(AsyncEvent event) throws IOException {
            listener.onError(own(event));
        }

        @Override
        public void onComplete(AsyncEvent event) throws IOException {
            listener.onComplete(own(event));
        }

        @Override
        public void onStartAsync(AsyncEvent event) throws IOException {
            listener.onStartAsync(own(event));
        }

        private AsyncEvent own(AsyncEvent event) {
            return new AsyncEvent(
                    AttendedAsync.this, event.getSuppliedRequest(), event.getSuppliedResponse(), event.getThrowable());
        }
    }
}
