package dev.pleat.servlet;

import dev.pleat.Deflate;
import jakarta.servlet.AsyncContext;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import java.util.Collections;
import java.util.Enumeration;
import org.jspecify.annotations.Nullable;

/** The request that a handler sees. Its entity tags are the handler's own, and going asynchronous keeps the filter's response. */
final class AttendedRequest extends HttpServletRequestWrapper {
    private final CodedResponse response;
    private HttpServletRequest outermost = this;
    private @Nullable AttendedAsync async;

    AttendedRequest(HttpServletRequest request, CodedResponse response) {
        super(request);
        this.response = response;
    }

    /** Returns this request with its body decoded. */
    HttpServletRequest decoded(Deflate format) {
        outermost = new DecodedRequest(this, format, response.body::refuse);
        return outermost;
    }

    @Override
    public @Nullable String getHeader(String name) {
        String value = super.getHeader(name);
        return value == null ? null : untagged(name, value);
    }

    @Override
    public Enumeration<String> getHeaders(String name) {
        Enumeration<String> values = super.getHeaders(name);
        return name.regionMatches(true, 0, "If-", 0, 3)
                ? Collections.enumeration(Collections.list(values).stream()
                        .map(value -> untagged(name, value))
                        .toList())
                : values;
    }

    @Override
    public AsyncContext startAsync() {
        return startAsync(outermost, response);
    }

    @Override
    public AsyncContext startAsync(ServletRequest suppliedRequest, ServletResponse suppliedResponse) {
        async = new AttendedAsync(super.startAsync(suppliedRequest, suppliedResponse), response.body);
        return async;
    }

    @Override
    public AsyncContext getAsyncContext() {
        AsyncContext own = super.getAsyncContext();
        return async == null || own == null ? own : async;
    }

    /** {@code If-Range} stays as it is: a part of the plain body cannot continue a compressed one. */
    private String untagged(String name, String value) {
        Coding accepted = response.policy.accepted();
        if (name.equalsIgnoreCase("If-None-Match") && accepted != null) {
            return accepted.untag(value);
        }
        return name.equalsIgnoreCase("If-Match") ? Coding.GZIP.untag(Coding.DEFLATE.untag(value)) : value;
    }
}
