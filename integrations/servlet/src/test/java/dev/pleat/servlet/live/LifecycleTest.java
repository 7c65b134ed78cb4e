package dev.pleat.servlet.live;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pleat.corpus.Generator;
import dev.pleat.servlet.PleatFilter;
import jakarta.servlet.AsyncContext;
import jakarta.servlet.AsyncEvent;
import jakarta.servlet.AsyncListener;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.ServletOutputStream;
import jakarta.servlet.WriteListener;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The ways in which a response can be written, started anew, and fail. */
class LifecycleTest extends Site {
    @Test
    void eachEventArrivesBeforeTheNextIsWritten() throws Exception {
        var received = new Semaphore(0);
        var response = open((in, out) -> {
            out.setContentType("text/event-stream");
            for (int i = 0; i < 3; i++) {
                out.getWriter().print("data: " + i + "\n\n");
                out.getWriter().flush();
                assertTrue(received.tryAcquire(150, TimeUnit.SECONDS));
            }
        });
        try (InputStream events = new GZIPInputStream(response.body())) {
            for (int i = 0; i < 3; i++) {
                assertEquals("data: " + i + "\n\n", new String(events.readNBytes(9), UTF_8));
                received.release();
            }
            assertEquals(-1, events.read());
        }
    }

    @Test
    void resetStartsAnew() throws Exception {
        var response = get((in, out) -> {
            out.setContentType("image/png");
            out.setContentLength(100_000);
            out.getOutputStream().write(new byte[2000]);
            out.reset();
            out.getWriter().print("dropped too");
            out.resetBuffer();
            out.getWriter().print(ERROR_PAGE);
        });
        assertEquals(ERROR_PAGE, new String(gunzip(response), UTF_8));

        var late = get((in, out) -> {
            out.getOutputStream().write(LONG);
            assertThrows(IllegalStateException.class, out::reset);
        });
        assertArrayEquals(LONG, gunzip(late));
    }

    @Test
    void errorPagesReplaceWhatWasWritten() throws Exception {
        assertIsErrorPage(404, get((in, out) -> {
            out.setContentLength(2 * SHORT.length);
            out.getOutputStream().write(SHORT);
            out.sendError(404);
        }));
        assertIsErrorPage(500, get((in, out) -> {
            out.getOutputStream().write(SHORT);
            throw new IllegalStateException("the database has gone");
        }));
        var containersOwn = get((in, out) -> out.sendError(403));
        assertNull(header(containersOwn, "Content-Encoding"));
        assertTrue(new String(containersOwn.body(), UTF_8).contains("403"));

        var redirect = get((in, out) -> {
            out.getOutputStream().write(SHORT);
            out.sendRedirect("/file.txt");
        });
        assertEquals(302, redirect.statusCode());
        assertEquals(0, redirect.body().length);
    }

    @Test
    void forwardAndIncludeAreCompressedOnce() throws Exception {
        assertArrayEquals(LONG, gunzip(get((in, out) -> {
            out.getOutputStream().write(SHORT);
            in.getRequestDispatcher("/file.txt").forward(in, out);
        })));
        assertIsErrorPage(
                200, get((in, out) -> in.getRequestDispatcher("/error").forward(in, out)));
        assertArrayEquals(LONG, gunzip(get((in, out) -> in.getRequestDispatcher("/file.txt")
                .include(in, out))));
    }

    @Test
    void aForwardThatTheFilterIsNotMappedForLosesNothing() throws Exception {
        Container.Running bare = container.start(folder, (classes, context) -> {
            context.addFilter("pleat", new PleatFilter()).addMappingForUrlPatterns(null, false, "/*");
            context.addServlet("app", new App()).addMapping("/app/*", "/error");
        });
        try {
            serve((in, out) ->
                    in.getServletContext().getRequestDispatcher("/error").forward(in, out));
            var response = send(request("/app").uri(URI.create("http://127.0.0.1:" + bare.port() + "/app")));
            byte[] page = header(response, "Content-Encoding") == null ? response.body() : gunzip(response);
            assertEquals(ERROR_PAGE, new String(page, UTF_8));
        } finally {
            bare.stopper().close();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"throws", "closes", "sendError", "short", "timeout", "task", "dispatch"})
    void aFailureInMidBodyLeavesNoValidEnd(String how) throws Exception {
        serve((in, out) -> {
            if (in.getDispatcherType() == DispatcherType.ASYNC) {
                throw new IOException("the database has gone");
            }
            out.setContentLength(how.equals("short") ? LONG.length + 1 : -1);
            OutputStream body = out.getOutputStream();
            body.write(LONG);
            body.flush();
            switch (how) {
                case "throws" -> throw new IOException("the database has gone");
                case "closes" -> {
                    try (body) {
                        throw new IOException("the database has gone");
                    }
                }
                case "sendError" -> assertThrows(IllegalStateException.class, () -> out.sendError(500));
                case "timeout" -> in.startAsync().setTimeout(50);
                case "dispatch" -> in.startAsync().dispatch();
                case "task" -> {
                    AsyncContext async = in.startAsync();
                    async.setTimeout(500);
                    async.start(() -> {
                        throw new IllegalStateException("the database has gone");
                    });
                }
                default -> {}
            }
        });
        byte[] received = bodyByHttp10();
        assertEquals(0x1f, received[0]);
        assertThrows(IOException.class, () -> new GZIPInputStream(new ByteArrayInputStream(received)).readAllBytes());
    }

    @ParameterizedTest
    @ValueSource(strings = {"complete", "dispatch", "twice", "timeout"})
    void anAsynchronousResponseIsWhole(String how) throws Exception {
        for (byte[] body : List.of(SHORT, LONG)) {
            var response = get((in, out) -> {
                boolean isFirst = in.getDispatcherType() == DispatcherType.REQUEST;
                if (!isFirst && !how.equals("twice")) {
                    out.getOutputStream().write(body);
                    return;
                }
                AsyncContext async = in.startAsync();
                if (how.equals("timeout")) {
                    async.getResponse().getOutputStream().write(body);
                    out.flushBuffer();
                    async.setTimeout(50);
                    async.addListener(new CompleteOnTimeout());
                } else if (isFirst && !how.equals("complete")) {
                    async.start(async::dispatch);
                } else {
                    async.start(() -> {
                        try {
                            async.getResponse().getOutputStream().write(body);
                        } catch (IOException e) {
                            throw new UncheckedIOException(e);
                        }
                        in.getAsyncContext().complete();
                    });
                }
            });
            assertArrayEquals(body, gunzip(response));
        }
    }

    @Test
    void aTimeoutGetsTheErrorPage() throws Exception {
        assertIsErrorPage(500, get((in, out) -> {
            out.getOutputStream().write(SHORT);
            in.startAsync().setTimeout(50);
        }));
    }

    @ParameterizedTest
    @ValueSource(strings = {"text/plain", "image/png"})
    void aNonBlockingWriterWaitsForASlowClient(String type) throws Exception {
        byte[] piece = Generator.RANDOM.generate(50_000, 1);
        var wasHeldUp = new CountDownLatch(1);
        var pieces = new CompletableFuture<Integer>();
        var response = open((in, out) -> {
            out.setContentType(type);
            AsyncContext async = in.startAsync();
            async.setTimeout(0);
            ServletOutputStream body = out.getOutputStream();
            body.setWriteListener(new WriteListener() {
                private int written;

                @Override
                public void onWritePossible() throws IOException {
                    while (body.isReady()) {
                        body.write(piece);
                        body.flush();
                        if (++written == 400) {
                            body.close();
                            async.complete();
                            pieces.complete(written);
                            return;
                        }
                    }
                    wasHeldUp.countDown();
                }

                @Override
                public void onError(Throwable failure) {
                    pieces.completeExceptionally(failure);
                }
            });
        });
        wasHeldUp.await();
        try (InputStream in = type.equals("text/plain") ? new GZIPInputStream(response.body()) : response.body()) {
            for (int i = 0; i < 400; i++) {
                assertArrayEquals(piece, in.readNBytes(piece.length));
            }
            assertEquals(-1, in.read());
        }
        assertEquals(400, pieces.get());
    }

    /** HTTP/1.0 has no chunks, so only the compressed data can show that the body was cut. */
    private static byte[] bodyByHttp10() throws IOException {
        URI uri = request("/app").build().uri();
        var all = new ByteArrayOutputStream();
        try (var socket = new Socket(InetAddress.getLoopbackAddress(), uri.getPort())) {
            socket.setSoTimeout(150_000);
            socket.getOutputStream().write("GET /app HTTP/1.0\r\nAccept-Encoding: gzip\r\n\r\n".getBytes(UTF_8));
            socket.getInputStream().transferTo(all);
        }
        String text = all.toString(ISO_8859_1);
        return text.substring(text.indexOf("\r\n\r\n") + 4).getBytes(ISO_8859_1);
    }

    private static final class CompleteOnTimeout implements AsyncListener {
        @Override
        public void onTimeout(AsyncEvent event) {
            event.getAsyncContext().complete();
        }

        @Override
        public void onComplete(AsyncEvent event) {}

        @Override
        public void onError(AsyncEvent event) {}

        @Override
        public void onStartAsync(AsyncEvent event) {}
    }
}
