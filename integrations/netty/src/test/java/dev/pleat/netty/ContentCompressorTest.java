package dev.pleat.netty;

import static io.netty.handler.codec.http.HttpVersion.HTTP_1_1;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import dev.pleat.Deflate;
import dev.pleat.corpus.Generator;
import io.netty.buffer.ByteBuf;
import io.netty.channel.embedded.EmbeddedChannel;
import io.netty.handler.codec.compression.JdkZlibDecoder;
import io.netty.handler.codec.compression.ZlibWrapper;
import io.netty.handler.codec.http.DefaultFullHttpRequest;
import io.netty.handler.codec.http.DefaultFullHttpResponse;
import io.netty.handler.codec.http.DefaultHttpContent;
import io.netty.handler.codec.http.DefaultHttpResponse;
import io.netty.handler.codec.http.DefaultLastHttpContent;
import io.netty.handler.codec.http.FullHttpResponse;
import io.netty.handler.codec.http.HttpContent;
import io.netty.handler.codec.http.HttpMethod;
import io.netty.handler.codec.http.HttpResponse;
import io.netty.handler.codec.http.HttpResponseStatus;
import io.netty.handler.codec.http.LastHttpContent;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

@ExtendWith(Leaks.class)
class ContentCompressorTest {
    private static final byte[] TEXT = Generator.PROSE.generate(20_000, 1);

    private final EmbeddedChannel server = new EmbeddedChannel(new PleatContentCompressor(6, 100));

    @AfterEach
    void close() {
        server.finishAndReleaseAll();
    }

    @ParameterizedTest
    @EnumSource
    void aWholeBodyIsPleatsWithItsLength(Buffers kind) throws IOException {
        ask("GET", "gzip");
        server.writeOutbound(response(200, kind.of(TEXT)));
        HttpResponse head = server.readOutbound();
        byte[] body = sent();
        assertArrayEquals(TEXT, Zlib.unpack("gzip", body));
        assertArrayEquals(Deflate.gzip().compress(TEXT), body);
        assertEquals(body.length, head.headers().getInt("Content-Length"));
        assertEquals("Accept-Encoding", head.headers().get("Vary"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"GZIP|gzip", "*|gzip", "deflate|deflate", "gzip;q=0.2, deflate|deflate", "gzip;q=0|", "br|"})
    void theClientChooses(String accepted, String coding) throws IOException {
        ask("GET", accepted);
        server.writeOutbound(response(200, Buffers.HEAP.of(TEXT)));
        HttpResponse head = (HttpResponse) server.outboundMessages().peek();
        assertEquals(coding, head.headers().get("Content-Encoding"));
        assertEquals("Accept-Encoding", head.headers().get("Vary"));
        assertArrayEquals(TEXT, coding == null ? sent() : Zlib.unpack(coding, sent()));
    }

    @ParameterizedTest
    @CsvSource({"HEAD,200,200,", "GET,304,200,", "GET,206,200,", "GET,200,99,", "GET,200,200,'public, no-transform'"})
    void someResponsesStayAsTheyAre(String method, int status, int length, String cacheControl) {
        ask(method, "gzip");
        FullHttpResponse response = response(status, Buffers.HEAP.of(new byte[length]));
        if (cacheControl != null) {
            response.headers().set("Cache-Control", cacheControl);
        }
        server.writeOutbound(response);
        assertNull(response.headers().get("Content-Encoding"));
        assertArrayEquals(new byte[length], sent());
    }

    @Test
    void eachChunkArrivesAtOnceAndTrailersFollow() {
        ask("GET", "gzip");
        var decoder = new JdkZlibDecoder(ZlibWrapper.GZIP, 0);
        var reader = new EmbeddedChannel(decoder);
        server.writeOutbound(new DefaultHttpResponse(HTTP_1_1, HttpResponseStatus.OK));
        for (Buffers kind : Buffers.values()) {
            server.writeOutbound(new DefaultHttpContent(kind.of(TEXT)));
            reader.writeInbound(Buffers.HEAP.of(sent()));
            assertArrayEquals(TEXT, Buffers.takeAll(reader.inboundMessages()));
        }
        var last = new DefaultLastHttpContent();
        last.trailingHeaders().set("Rows", 4);
        server.writeOutbound(last);
        reader.writeInbound(server.<HttpContent>readOutbound().content());
        assertEquals(4, server.<LastHttpContent>readOutbound().trailingHeaders().getInt("Rows"));
        assertEquals(true, decoder.isClosed());
        assertEquals(false, reader.finish());
    }

    private void ask(String method, String accepted) {
        var request = new DefaultFullHttpRequest(HTTP_1_1, HttpMethod.valueOf(method), "/");
        request.headers().set("Accept-Encoding", accepted);
        server.writeInbound(request);
    }

    private static FullHttpResponse response(int status, ByteBuf body) {
        var response = new DefaultFullHttpResponse(HTTP_1_1, HttpResponseStatus.valueOf(status), body);
        response.headers().set("Content-Length", body.readableBytes());
        return response;
    }

    private byte[] sent() {
        var body = new ByteArrayOutputStream();
        for (Object part = server.readOutbound(); part != null; part = server.readOutbound()) {
            if (part instanceof HttpContent content) {
                body.writeBytes(Buffers.take(content.content()));
            }
        }
        return body.toByteArray();
    }
}
