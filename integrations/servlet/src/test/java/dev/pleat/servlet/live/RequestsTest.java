package dev.pleat.servlet.live;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import jakarta.servlet.AsyncContext;
import jakarta.servlet.ReadListener;
import jakarta.servlet.ServletInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.Arrays;
import java.util.List;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The decoding of requests, by handlers that send back what they read. */
class RequestsTest extends Site {
    private static final String FORM = "application/x-www-form-urlencoded";

    @ParameterizedTest
    @ValueSource(strings = {"blocking", "swallowing", "asynchronous", "non-blocking"})
    void aBadBodyIsRefusedAndTheNextIsServed(String style) throws Exception {
        serve(echo(style));
        byte[] whole = pack("gzip", LONG);
        byte[] small = pack("gzip", SHORT);
        assertEquals(
                413,
                post("gzip", "text/plain", pack("gzip", new byte[LONG.length + 1]))
                        .statusCode());
        assertEquals(
                400,
                post("gzip", "text/plain", Arrays.copyOf(small, small.length - 1))
                        .statusCode());
        assertEquals(400, post("gzip", "text/plain", SHORT).statusCode());
        assertArrayEquals(LONG, gunzip(post("GZIP", "text/plain", whole)));
        assertArrayEquals(SHORT, gunzip(post("deflate", "text/plain", pack("deflate", SHORT))));
        assertArrayEquals(new byte[0], post("gzip", "text/plain", new byte[0]).body());
        assertArrayEquals(SHORT, gunzip(post("br", "text/plain", SHORT)));
    }

    @Test
    void aFormIsParsedAfterDecoding() throws Exception {
        serve((in, out) -> {
            assertNull(in.getHeader("content-encoding"));
            assertEquals(-1, in.getContentLength());
            String said = List.of(in.getParameterValues("a")) + " " + in.getParameter("é") + " "
                    + in.getParameterMap().size();
            out.getOutputStream().write(said.getBytes(UTF_8));
        });
        var response = post("gzip", FORM, pack("gzip", "a=2&%C3%A9=x+y&flag".getBytes(UTF_8)));
        assertEquals("[1, 2] x y 3", new String(response.body(), UTF_8));
        assertEquals(
                400, post("gzip", FORM, pack("gzip", "a=%zz".getBytes(UTF_8))).statusCode());
        assertEquals(
                413,
                post("gzip", FORM, pack("gzip", "a&".repeat(10_001).getBytes(UTF_8)))
                        .statusCode());
    }

    @Test
    void compressedPartsAreRefused() throws Exception {
        serve((in, out) -> in.getParts());
        assertEquals(
                415,
                post("gzip", "multipart/form-data; boundary=b", pack("gzip", SHORT))
                        .statusCode());
    }

    private static Handler echo(String style) {
        return switch (style) {
            case "blocking" ->
                (in, out) -> out.getOutputStream().write(in.getInputStream().readAllBytes());
            case "swallowing" ->
                (in, out) -> {
                    try {
                        echo("blocking").handle(in, out);
                    } catch (IOException e) {
                        out.sendError(500);
                    }
                };
            case "asynchronous" ->
                (in, out) -> {
                    AsyncContext async = in.startAsync();
                    async.start(() -> {
                        try {
                            out.getOutputStream()
                                    .write(async.getRequest().getInputStream().readAllBytes());
                        } catch (IOException e) {
                            out.setStatus(500);
                        }
                        async.complete();
                    });
                };
            default -> (in, out) -> in.getInputStream().setReadListener(new Collector(in.startAsync()));
        };
    }

    private static HttpResponse<byte[]> post(String coding, String type, byte[] body)
            throws IOException, InterruptedException {
        return send(request("/app?a=1", "Content-Encoding", coding, "Content-Type", type)
                .POST(HttpRequest.BodyPublishers.ofByteArray(body)));
    }

    private static byte[] pack(String coding, byte[] data) {
        var packed = new ByteArrayOutputStream();
        try (OutputStream out =
                coding.equals("gzip") ? new GZIPOutputStream(packed) : new DeflaterOutputStream(packed)) {
            out.write(data);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return packed.toByteArray();
    }

    private static final class Collector implements ReadListener {
        private final AsyncContext async;
        private final ByteArrayOutputStream all = new ByteArrayOutputStream();

        Collector(AsyncContext async) {
            this.async = async;
        }

        @Override
        public void onDataAvailable() throws IOException {
            ServletInputStream in = async.getRequest().getInputStream();
            byte[] buffer = new byte[1000];
            while (!in.isFinished() && in.isReady()) {
                all.write(buffer, 0, Math.max(0, in.read(buffer)));
            }
        }

        @Override
        public void onAllDataRead() throws IOException {
            all.writeTo(async.getResponse().getOutputStream());
            async.complete();
        }

        @Override
        public void onError(Throwable failure) {
            async.complete();
        }
    }
}
