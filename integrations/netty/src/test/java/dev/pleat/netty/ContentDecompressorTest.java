package dev.pleat.netty;

import static io.netty.handler.codec.http.HttpVersion.HTTP_1_1;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pleat.corpus.Generator;
import io.netty.channel.embedded.EmbeddedChannel;
import io.netty.handler.codec.compression.DecompressionException;
import io.netty.handler.codec.compression.SnappyFrameEncoder;
import io.netty.handler.codec.http.DefaultFullHttpRequest;
import io.netty.handler.codec.http.DefaultFullHttpResponse;
import io.netty.handler.codec.http.DefaultHttpContent;
import io.netty.handler.codec.http.DefaultHttpRequest;
import io.netty.handler.codec.http.FullHttpMessage;
import io.netty.handler.codec.http.FullHttpResponse;
import io.netty.handler.codec.http.HttpClientCodec;
import io.netty.handler.codec.http.HttpMethod;
import io.netty.handler.codec.http.HttpObjectAggregator;
import io.netty.handler.codec.http.HttpResponseStatus;
import io.netty.handler.codec.http.HttpServerCodec;
import io.netty.handler.codec.http.HttpUtil;
import io.netty.handler.codec.http.LastHttpContent;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@ExtendWith(Leaks.class)
class ContentDecompressorTest {
    private static final byte[] TEXT = Generator.PROSE.generate(50_000, 1);
    private static final byte[] GZIP = Zlib.pack("gzip", TEXT);

    private final EmbeddedChannel client =
            new EmbeddedChannel(new HttpClientCodec(), new HttpObjectAggregator(1 << 20));
    private final EmbeddedChannel server = new EmbeddedChannel(
            new HttpServerCodec(),
            new PleatContentDecompressor(TEXT.length),
            new PleatContentCompressor(),
            new HttpObjectAggregator(1 << 20));

    @AfterEach
    void close() {
        client.finishAndReleaseAll();
        server.finishAndReleaseAll();
    }

    @ParameterizedTest
    @CsvSource({"gzip,gzip", "X-Gzip,gzip", "deflate,deflate", "deflate,raw"})
    void decodesUpToExactlyTheLimit(String coding, String format) {
        post(coding, Zlib.pack(format, TEXT));
        FullHttpMessage request = server.readInbound();
        assertNull(request.headers().get("Content-Encoding"));
        assertArrayEquals(TEXT, Buffers.take(request.content()));
    }

    @ParameterizedTest
    @CsvSource({"bomb,413", "cut,400", "checksum,400"})
    void aBadBodyFailsItsRequestAlone(String fault, int status) {
        post("gzip", Zlib.faulty(fault, TEXT));
        assertEquals(status, nextStatus());
        assertNull(server.readInbound());

        post("gzip", GZIP);
        assertArrayEquals(
                TEXT, Buffers.take(server.<FullHttpMessage>readInbound().content()));
        answer();
        assertEquals(200, nextStatus());
    }

    @Test
    void nettysOwnCodingsHaveTheLimitToo() {
        var snappy = new EmbeddedChannel(new SnappyFrameEncoder());
        snappy.writeOutbound(Buffers.HEAP.of(new byte[TEXT.length + 1]));
        post("snappy", Buffers.takeAll(snappy.outboundMessages()));
        assertEquals(413, nextStatus());
    }

    @Test
    void aRefusalWaitsForEarlierResponses() {
        post("gzip", GZIP);
        post("gzip", Zlib.BOMB);
        post("gzip", GZIP);
        assertNull(client.readInbound());
        assertEquals(1, server.inboundMessages().size());
        answer();
        assertEquals(List.of(200, 413), List.of(nextStatus(), nextStatus()));
        assertFalse(server.isOpen());
    }

    @Test
    void theAggregatorsOwnRefusalIsTheOnlyOne() {
        server.pipeline().replace(HttpObjectAggregator.class, null, new HttpObjectAggregator(1000));
        post("gzip", Zlib.BOMB);
        assertEquals(413, nextStatus());
        assertNull(client.readInbound());
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aStreamingServerSeesNoEndAndTheConnectionCloses(boolean bodyEnds) {
        server.pipeline().remove(HttpObjectAggregator.class);
        server.freezeTime();
        var head = new DefaultHttpRequest(HTTP_1_1, HttpMethod.POST, "/");
        head.headers().set("Content-Encoding", "gzip").set("Transfer-Encoding", "chunked");
        client.writeOutbound(head, new DefaultHttpContent(Buffers.HEAP.of(Zlib.BOMB)));
        Buffers.exchange(client, server);
        assertEquals(413, nextStatus());
        assertTrue(server.isOpen());
        if (bodyEnds) {
            client.writeOutbound(LastHttpContent.EMPTY_LAST_CONTENT);
        } else {
            server.advanceTimeBy(1, TimeUnit.MINUTES);
        }
        Buffers.exchange(client, server);
        assertFalse(server.isOpen());
        assertTrue(server.inboundMessages().stream().noneMatch(LastHttpContent.class::isInstance));
    }

    @ParameterizedTest
    @ValueSource(strings = {"bomb", "cut", "checksum"})
    void aClientGetsAnExceptionAndThenTheNextResponse(String fault) {
        var reader = new EmbeddedChannel(new PleatContentDecompressor(), new HttpObjectAggregator(1 << 30));
        assertThrows(DecompressionException.class, () -> reader.writeInbound(gzipResponse(Zlib.faulty(fault, TEXT))));
        assertNull(reader.readInbound());
        reader.writeInbound(gzipResponse(new byte[0]), gzipResponse(GZIP));
        assertArrayEquals(
                new byte[0], Buffers.take(reader.<FullHttpMessage>readInbound().content()));
        assertArrayEquals(
                TEXT, Buffers.take(reader.<FullHttpMessage>readInbound().content()));
        assertFalse(reader.finish());
    }

    @Test
    void removingItLeavesNothingInThePipeline() {
        var channel = new EmbeddedChannel(new PleatContentDecompressor());
        channel.pipeline().remove(PleatContentDecompressor.class);
        assertNull(channel.pipeline().first());
    }

    private static FullHttpResponse gzipResponse(byte[] body) {
        var response = new DefaultFullHttpResponse(HTTP_1_1, HttpResponseStatus.OK, Buffers.COMPOSITE.of(body));
        response.headers().set("Content-Encoding", "gzip");
        return response;
    }

    private void post(String coding, byte[] body) {
        var request = new DefaultFullHttpRequest(HTTP_1_1, HttpMethod.POST, "/", Buffers.HEAP.of(body));
        request.headers().set("Content-Encoding", coding).set("Content-Length", body.length);
        client.writeOutbound(request);
        Buffers.exchange(client, server);
    }

    private void answer() {
        var response = new DefaultFullHttpResponse(HTTP_1_1, HttpResponseStatus.OK);
        HttpUtil.setContentLength(response, 0);
        server.writeOutbound(response);
        Buffers.exchange(client, server);
    }

    private int nextStatus() {
        FullHttpResponse response = client.readInbound();
        response.release();
        return response.status().code();
    }
}
