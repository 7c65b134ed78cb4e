package dev.pleat.servlet;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pleat.corpus.Generator;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.FilterChain;
import jakarta.servlet.FilterConfig;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletOutputStream;
import jakarta.servlet.WriteListener;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.OutputStream;
import java.lang.reflect.Proxy;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What needs no container. The tests in {@code live} cover the rest on Tomcat and Jetty. */
class PleatFilterTest {
    private final ByteArrayOutputStream sent = new ByteArrayOutputStream();
    private final Map<Object, Object> headers = new HashMap<>();

    @ParameterizedTest
    @ValueSource(ints = {1024, 32_768, 32_769, 32_770, 200_000})
    void bodiesOnBothSidesOfTheHoldingSizeAreWhole(int length) throws Exception {
        byte[] text = Generator.PROSE.generate(length, 1);
        for (boolean isDeclared : List.of(true, false)) {
            serve((request, response) -> {
                response.setContentLength(isDeclared ? length : -1);
                response.getOutputStream().write(text[0]);
                response.getOutputStream().write(text, 1, length - 1);
            });
            assertEquals(Map.of("Content-Encoding", "gzip", "Vary", "Accept-Encoding"), headers);
            assertArrayEquals(text, gunzip());
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {2000, 200_000})
    void aFailureInsideTryWithResourcesLeavesNoValidEnd(int length) {
        assertThrows(
                ServletException.class,
                () -> serve((request, response) -> {
                    try (OutputStream out = response.getOutputStream()) {
                        out.write(Generator.PROSE.generate(length, 1));
                        throw new ServletException("the database has gone");
                    }
                }));
        assertThrows(EOFException.class, this::gunzip);
    }

    @ParameterizedTest
    @CsvSource({"level,13", "level,high", "minSize,-1", "maxRequestSize,0", "decodeRequests,yes", "minsize,1"})
    void aBadInitParameterIsNamed(String name, String value) {
        FilterConfig config = fake(
                FilterConfig.class, (method, args) -> args == null ? Collections.enumeration(List.of(name)) : value);
        String message = assertThrows(ServletException.class, () -> new PleatFilter().init(config))
                .getMessage();
        assertTrue(message.contains(name + "=" + value), message);
    }

    private byte[] gunzip() throws IOException {
        return new GZIPInputStream(new ByteArrayInputStream(sent.toByteArray())).readAllBytes();
    }

    private void serve(FilterChain handler) throws IOException, ServletException {
        sent.reset();
        var out = new ServletOutputStream() {
            @Override
            public void write(int b) {
                sent.write(b);
            }

            @Override
            public boolean isReady() {
                return true;
            }

            @Override
            public void setWriteListener(WriteListener listener) {}
        };
        var request = fake(HttpServletRequest.class, (method, args) -> switch (method) {
            case "getDispatcherType" -> DispatcherType.REQUEST;
            case "getMethod" -> "GET";
            case "getHeaders" ->
                Collections.enumeration(args[0].equals("Accept-Encoding") ? List.of("gzip") : List.of());
            default -> null;
        });
        var response = fake(HttpServletResponse.class, (method, args) -> switch (method) {
            case "getOutputStream" -> out;
            case "isCommitted" -> sent.size() > 0;
            case "containsHeader" -> false;
            case "getHeaders" -> List.of();
            case "getStatus" -> 200;
            case "getBufferSize" -> 8192;
            case "setHeader", "addHeader" -> headers.put(args[0], args[1]);
            default -> null;
        });
        new PleatFilter().doFilter(request, response, handler);
    }

    private static <T> T fake(Class<T> type, BiFunction<String, Object[], Object> answers) {
        return type.cast(Proxy.newProxyInstance(
                type.getClassLoader(),
                new Class<?>[] {type},
                (proxy, method, args) -> answers.apply(method.getName(), args)));
    }
}
