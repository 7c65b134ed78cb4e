package dev.pleat.servlet;

import dev.pleat.Deflate;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.Filter;
import jakarta.servlet.FilterChain;
import jakarta.servlet.FilterConfig;
import jakarta.servlet.FilterRegistration;
import jakarta.servlet.ServletContext;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.ServletResponseWrapper;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Collections;
import java.util.EnumSet;
import org.jspecify.annotations.Nullable;

/**
 * Compresses responses with gzip or deflate, as RFC 9110 describes, and can decode the bodies of requests.
 *
 * <pre>{@code
 * new PleatFilter().addTo(servletContext);
 * }</pre>
 *
 * <p>If you register it yourself, put it first, mark it as supporting asynchronous requests, and map it for
 * {@code REQUEST}, {@code FORWARD}, {@code ASYNC} and {@code ERROR}. The init parameters {@code level}, {@code minSize},
 * {@code decodeRequests} and {@code maxRequestSize} do what the methods of those names do. Change no setting once it serves.
 */
public final class PleatFilter implements Filter {
    private int level = 6;
    private int minSize = 1024;
    private boolean decodesRequests;
    private long maxRequestSize = 16 << 20;

    /** Compresses bodies of 1 KiB or more at level 6, and leaves requests as they are. */
    public PleatFilter() {}

    /**
     * Sets the level, and returns this filter.
     *
     * @throws IllegalArgumentException if it is not from 0 to 12
     */
    public PleatFilter level(int level) {
        Deflate.gzip().level(level);
        this.level = level;
        return this;
    }

    /**
     * Leaves alone the bodies that are shorter than this, and returns this filter. A body that is flushed before its length
     * is known counts as long.
     *
     * @throws IllegalArgumentException if it is negative
     */
    public PleatFilter minSize(int bytes) {
        if (bytes < 0) {
            throw new IllegalArgumentException("minSize must not be negative, but is " + bytes);
        }
        minSize = bytes;
        return this;
    }

    /**
     * Sets whether requests with a {@code Content-Encoding} of gzip or deflate are decoded, and returns this filter. Reading
     * a corrupt body throws an {@link IOException}, and the response is then 400 whatever the handler does.
     */
    public PleatFilter decodeRequests(boolean on) {
        decodesRequests = on;
        return this;
    }

    /**
     * Sets the most bytes that a request's body may decode to, and returns this filter. A longer one is refused with 413.
     * The default is 16 MiB.
     *
     * @throws IllegalArgumentException if it is not positive
     */
    public PleatFilter maxRequestSize(long bytes) {
        if (bytes <= 0) {
            throw new IllegalArgumentException("maxRequestSize must be positive, not " + bytes);
        }
        maxRequestSize = bytes;
        return this;
    }

    /**
     * Registers this filter for all paths, before those of {@code web.xml}. Call it while the application starts: from a
     * {@code ServletContextListener}, a {@code ServletContainerInitializer} or Spring Boot's {@code ServletContextInitializer}.
     *
     * @throws IllegalStateException if the application has started, or already has a filter named {@code pleat}
     */
    public void addTo(ServletContext context) {
        FilterRegistration.Dynamic registration = context.addFilter("pleat", this);
        if (registration == null) {
            throw new IllegalStateException("the application already has a filter named pleat");
        }
        registration.setAsyncSupported(true);
        registration.addMappingForUrlPatterns(EnumSet.allOf(DispatcherType.class), false, "/*");
    }

    @Override
    public void init(FilterConfig config) throws ServletException {
        for (String name : Collections.list(config.getInitParameterNames())) {
            String value = config.getInitParameter(name).strip();
            try {
                set(name, value);
            } catch (IllegalArgumentException e) {
                throw new ServletException("bad init parameter " + name + "=" + value + ": " + e.getMessage(), e);
            }
        }
    }

    private void set(String name, String value) {
        switch (name) {
            case "level" -> level(Integer.parseInt(value));
            case "minSize" -> minSize(Integer.parseInt(value));
            case "maxRequestSize" -> maxRequestSize(Long.parseLong(value));
            case "decodeRequests" -> {
                if (!value.equalsIgnoreCase("true") && !value.equalsIgnoreCase("false")) {
                    throw new IllegalArgumentException("it must be true or false");
                }
                decodeRequests(Boolean.parseBoolean(value));
            }
            default ->
                throw new IllegalArgumentException("the names are level, minSize, decodeRequests and maxRequestSize");
        }
    }

    @Override
    public void doFilter(ServletRequest request, ServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        DispatcherType dispatch = request.getDispatcherType();
        CodedResponse earlier = ownWrapperIn(response);
        if (earlier != null && (dispatch == DispatcherType.ASYNC || dispatch == DispatcherType.ERROR)) {
            if (dispatch == DispatcherType.ERROR) {
                earlier.body.restartForErrorPage();
                earlier.forgetOutput();
            }
            serve(request, response, earlier.body, chain);
        } else if (earlier != null && dispatch == DispatcherType.FORWARD) {
            forward(request, response, earlier, chain);
        } else if (earlier == null
                && (dispatch == DispatcherType.REQUEST || dispatch == DispatcherType.ERROR)
                && !response.isCommitted()
                && request instanceof HttpServletRequest httpRequest
                && response instanceof HttpServletResponse httpResponse
                && !Headers.lists(httpRequest, "Upgrade", "websocket")) {
            var coded = new CodedResponse(httpResponse, new Policy(httpRequest, level, minSize));
            var attended = new AttendedRequest(httpRequest, coded);
            coded.body.forwards.watch(attended);
            Coding coding = decodesRequests && dispatch == DispatcherType.REQUEST ? Coding.ofBody(httpRequest) : null;
            serve(
                    coding == null ? attended : attended.decoded(coding.reader().maxOutput(maxRequestSize)),
                    coded,
                    coded.body,
                    chain);
        } else {
            chain.doFilter(request, response);
        }
    }

    private static void forward(ServletRequest request, ServletResponse response, CodedResponse own, FilterChain chain)
            throws IOException, ServletException {
        // Jetty has cleared only its own response.
        own.resetBuffer();
        own.forgetOutput();
        if (own.body.forwards.enter() && !own.body.isAsync()) {
            serve(request, response, own.body, chain);
        } else {
            chain.doFilter(request, response);
        }
    }

    private static void serve(ServletRequest request, ServletResponse response, Body body, FilterChain chain)
            throws IOException, ServletException {
        body.beginDispatch();
        try {
            chain.doFilter(request, response);
        } catch (IOException | ServletException | RuntimeException | Error e) {
            // Otherwise the handler failed on the request's body, and the refusal is the answer.
            if (!body.isRefused() || body.isAsync()) {
                body.fail();
                throw e;
            }
        }
        if (!body.isAsync()) {
            body.end(() -> {});
        }
    }

    private static @Nullable CodedResponse ownWrapperIn(ServletResponse response) {
        while (response instanceof ServletResponseWrapper wrapper) {
            if (wrapper instanceof CodedResponse own) {
                return own;
            }
            response = wrapper.getResponse();
        }
        return null;
    }
}
