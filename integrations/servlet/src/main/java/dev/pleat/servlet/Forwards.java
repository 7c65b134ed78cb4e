package dev.pleat.servlet;

import jakarta.servlet.DispatcherType;
import jakarta.servlet.RequestDispatcher;
import jakarta.servlet.ServletRequest;
import org.jspecify.annotations.Nullable;

/**
 * Watches for Tomcat's forwards. Tomcat shuts its own response after one, with no call to any wrapper, so that bytes held
 * then would be lost. It also puts the forward's request beneath the application's wrappers, where ours can see it.
 */
final class Forwards {
    private @Nullable ServletRequest request;
    private boolean isFiltered;

    void watch(ServletRequest wrapper) {
        request = wrapper;
    }

    /** The filter is called for a forward. Returns whether it must end the body before that returns. */
    boolean enter() {
        isFiltered = true;
        return request != null && request.getDispatcherType() == DispatcherType.FORWARD;
    }

    /** Whether a forward is under way that the filter is not mapped for. */
    boolean isUnfiltered() {
        if (isFiltered || request == null) {
            return false;
        }
        DispatcherType type = request.getDispatcherType();
        return type == DispatcherType.FORWARD
                || (type == DispatcherType.INCLUDE
                        && request.getAttribute(RequestDispatcher.FORWARD_REQUEST_URI) != null);
    }
}
