package dev.pleat.servlet;

import jakarta.servlet.ServletOutputStream;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpServletResponseWrapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The response that a handler sees. It keeps the container's rules while its {@link Body} stands between the two. */
final class CodedResponse extends HttpServletResponseWrapper {
    private static final String CONTENT_LENGTH = "Content-Length";
    private static final String CONTENT_TYPE = "Content-Type";

    final Body body;
    final Policy policy;
    private boolean usesStream;
    private @Nullable PrintWriter writer;

    /** The writer's, which can no longer change. */
    private @Nullable String charset;

    CodedResponse(HttpServletResponse response, Policy policy) {
        super(response);
        this.policy = policy;
        body = new Body(response, policy);
        // An earlier filter may have set it, and it is the length of the body as written.
        String length = response.getHeader(CONTENT_LENGTH);
        if (length != null) {
            declare(length);
        }
    }

    @Override
    public ServletOutputStream getOutputStream() {
        if (writer != null) {
            throw new IllegalStateException("getWriter() has already been called for this response");
        }
        usesStream = true;
        return body;
    }

    @Override
    public PrintWriter getWriter() throws IOException {
        if (usesStream) {
            throw new IllegalStateException("getOutputStream() has already been called for this response");
        }
        if (writer == null) {
            String name = getCharacterEncoding();
            writer = new PrintWriter(new EagerWriter(body, name));
            charset = name;
            keepCharset();
        }
        return writer;
    }

    @Override
    public void setCharacterEncoding(@Nullable String name) {
        if (charset == null) {
            super.setCharacterEncoding(name);
        }
    }

    @Override
    public void setCharacterEncoding(@Nullable Charset encoding) {
        setCharacterEncoding(encoding == null ? null : encoding.name());
    }

    @Override
    public void setContentType(@Nullable String type) {
        super.setContentType(type);
        keepCharset();
    }

    @Override
    public void setLocale(@Nullable Locale locale) {
        super.setLocale(locale);
        keepCharset();
    }

    @Override
    public void setContentLength(int length) {
        body.declareLength(length);
    }

    @Override
    public void setContentLengthLong(long length) {
        body.declareLength(length);
    }

    @Override
    public void setHeader(String name, @Nullable String value) {
        if (CONTENT_LENGTH.equalsIgnoreCase(name)) {
            declare(value);
        } else if (CONTENT_TYPE.equalsIgnoreCase(name)) {
            setContentType(value);
        } else {
            super.setHeader(name, value);
        }
    }

    @Override
    public void addHeader(String name, @Nullable String value) {
        if (value != null && (CONTENT_LENGTH.equalsIgnoreCase(name) || CONTENT_TYPE.equalsIgnoreCase(name))) {
            setHeader(name, value);
        } else {
            super.addHeader(name, value);
        }
    }

    @Override
    public void setIntHeader(String name, int value) {
        setHeader(name, Integer.toString(value));
    }

    @Override
    public void addIntHeader(String name, int value) {
        addHeader(name, Integer.toString(value));
    }

    @Override
    public boolean containsHeader(String name) {
        return isDeclaredLength(name) || super.containsHeader(name);
    }

    @Override
    public @Nullable String getHeader(String name) {
        return isDeclaredLength(name) ? Long.toString(body.declaredLength()) : super.getHeader(name);
    }

    @Override
    public Collection<String> getHeaders(String name) {
        return isDeclaredLength(name) ? List.of(Long.toString(body.declaredLength())) : super.getHeaders(name);
    }

    @Override
    public void setBufferSize(int size) {
        if (!body.isEmpty()) {
            throw new IllegalStateException("the buffer's size cannot change once content has been written");
        }
        super.setBufferSize(size);
    }

    @Override
    public void flushBuffer() throws IOException {
        body.flush();
    }

    @Override
    public boolean isCommitted() {
        return body.isCommitted();
    }

    @Override
    public void resetBuffer() {
        requireUncommitted();
        super.resetBuffer();
        body.reset(false);
    }

    @Override
    public void reset() {
        requireUncommitted();
        super.reset();
        body.reset(true);
        forgetOutput();
    }

    @Override
    public void sendError(int status) throws IOException {
        if (handOver()) {
            super.sendError(status);
        }
    }

    @Override
    public void sendError(int status, @Nullable String message) throws IOException {
        if (handOver()) {
            super.sendError(status, message);
        }
    }

    @Override
    public void sendRedirect(String location) throws IOException {
        if (handOver()) {
            super.sendRedirect(location);
        }
    }

    @Override
    public void sendRedirect(String location, int status) throws IOException {
        sendRedirect(location, status, true);
    }

    @Override
    public void sendRedirect(String location, boolean clearBuffer) throws IOException {
        sendRedirect(location, SC_FOUND, clearBuffer);
    }

    @Override
    public void sendRedirect(String location, int status, boolean clearBuffer) throws IOException {
        if (!clearBuffer) {
            body.leaveUnattended();
        }
        if (handOver()) {
            super.sendRedirect(location, status, clearBuffer);
        }
    }

    /** Lets the next handler choose between a stream and a writer. */
    void forgetOutput() {
        usesStream = false;
        writer = null;
        charset = null;
    }

    /** Returns whether the container may go on to answer. It is a failure even when it comes too late for that. */
    private boolean handOver() {
        if (body.isRefused()) {
            return false;
        }
        body.handOver();
        requireUncommitted();
        forgetOutput();
        return true;
    }

    private void requireUncommitted() {
        if (isCommitted()) {
            throw new IllegalStateException("the response is already committed");
        }
    }

    private void keepCharset() {
        if (charset != null) {
            super.setCharacterEncoding(charset);
        }
    }

    private boolean isDeclaredLength(String name) {
        return CONTENT_LENGTH.equalsIgnoreCase(name) && body.declaredLength() != Policy.UNKNOWN_LENGTH;
    }

    private void declare(@Nullable String length) {
        body.declareLength(length == null ? Policy.UNKNOWN_LENGTH : Long.parseLong(length.strip()));
    }
}
