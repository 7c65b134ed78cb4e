package dev.pleat.netty;

import static io.netty.handler.codec.http.HttpVersion.HTTP_1_1;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import dev.pleat.corpus.Generator;
import io.netty.channel.embedded.EmbeddedChannel;
import io.netty.handler.codec.http.DefaultFullHttpRequest;
import io.netty.handler.codec.http.DefaultFullHttpResponse;
import io.netty.handler.codec.http.FullHttpMessage;
import io.netty.handler.codec.http.FullHttpResponse;
import io.netty.handler.codec.http.HttpMethod;
import io.netty.handler.codec.http.HttpResponseStatus;
import java.io.IOException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A server with Pleat, and a client that knows nothing of compression. */
@ExtendWith(Leaks.class)
class Http2Test {
    /** Compressed, it is still longer than a window of flow control. */
    private static final byte[] TEXT = Generator.PROSE.generate(200_000, 1);

    private static final String STREAM = "x-http2-stream-id";

    private final EmbeddedChannel client = new EmbeddedChannel(Http2Handlers.plainClient());
    private final EmbeddedChannel server = new EmbeddedChannel(Http2Handlers.pleatServer(TEXT.length));

    @BeforeEach
    void greet() {
        client.flush();
        Buffers.exchange(client, server);
    }

    @AfterEach
    void close() {
        client.finishAndReleaseAll();
        server.finishAndReleaseAll();
    }

    @ParameterizedTest
    @CsvSource({"gzip,false", "gzip,true", "deflate,false"})
    void bodiesGoBothWays(String coding, boolean hasTrailers) throws IOException {
        post(coding, Zlib.pack(coding, TEXT), hasTrailers);
        FullHttpMessage request = server.readInbound();
        assertArrayEquals(TEXT, Buffers.take(request.content()));

        var response = new DefaultFullHttpResponse(HTTP_1_1, HttpResponseStatus.OK, Buffers.COMPOSITE.of(TEXT));
        response.headers().set(STREAM, request.headers().get(STREAM)).set("Content-Encoding", coding);
        if (hasTrailers) {
            response.trailingHeaders().set("rows", 1);
        }
        server.writeAndFlush(response).addListener(written -> {});
        Buffers.exchange(client, server);
        assertArrayEquals(
                TEXT,
                Zlib.unpack(
                        coding,
                        Buffers.take(client.<FullHttpMessage>readInbound().content())));
        assertNull(server.readInbound());
    }

    @ParameterizedTest
    @CsvSource({"bomb,false,413", "cut,false,400", "cut,true,400", "checksum,false,400", "checksum,true,400"})
    void aBadBodyFailsItsStreamAlone(String fault, boolean hasTrailers, int status) {
        // Several, so that bytes which were not given back would shut the connection's window.
        for (int i = 0; i < 2; i++) {
            post("gzip", Zlib.faulty(fault, TEXT), hasTrailers);
            FullHttpResponse refusal = client.readInbound();
            refusal.release();
            assertEquals(status, refusal.status().code());
            assertNull(server.readInbound());
        }
        post("gzip", Zlib.pack("gzip", TEXT), false);
        assertArrayEquals(
                TEXT, Buffers.take(server.<FullHttpMessage>readInbound().content()));
    }

    private void post(String coding, byte[] body, boolean hasTrailers) {
        var request = new DefaultFullHttpRequest(HTTP_1_1, HttpMethod.POST, "http://127.0.0.1/", Buffers.HEAP.of(body));
        request.headers().set("Content-Encoding", coding);
        if (hasTrailers) {
            request.trailingHeaders().set("rows", 1);
        }
        client.writeAndFlush(request).addListener(written -> {});
        Buffers.exchange(client, server);
    }
}
