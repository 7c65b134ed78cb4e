package dev.pleat.netty.live;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.pleat.corpus.Generator;
import dev.pleat.netty.Http2Handlers;
import dev.pleat.netty.Leaks;
import dev.pleat.netty.PleatContentCompressor;
import dev.pleat.netty.PleatContentDecompressor;
import dev.pleat.netty.Zlib;
import io.netty.channel.ChannelHandler;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.SimpleChannelInboundHandler;
import io.netty.handler.codec.http.DefaultFullHttpResponse;
import io.netty.handler.codec.http.FullHttpRequest;
import io.netty.handler.codec.http.HttpObjectAggregator;
import io.netty.handler.codec.http.HttpResponseStatus;
import io.netty.handler.codec.http.HttpServerCodec;
import io.netty.handler.codec.http.HttpVersion;
import io.netty.handler.codec.http2.Http2FrameCodecBuilder;
import io.netty.handler.codec.http2.Http2MultiplexHandler;
import io.netty.handler.codec.http2.Http2StreamFrameToHttpObjectCodec;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Servers that send back what they were sent. */
@ExtendWith(Leaks.class)
@Timeout(300)
class HttpTest {
    private static final byte[] TEXT = Generator.JSON.generate(1 << 20, 1);
    private static final String STREAM = "x-http2-stream-id";

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"HTTP/1.1", "HTTP/2 streams", "HTTP/2 connection"})
    void curlSendsAndReceives(String kind) throws Exception {
        try (var server = new Loopback(() -> pipeline(kind))) {
            assertEquals("413 ", curl(server, kind, Zlib.BOMB));
            assertEquals("400 ", curl(server, kind, Zlib.faulty("cut", TEXT)));
            assertEquals("200 gzip", curl(server, kind, Zlib.pack("gzip", TEXT)));
            assertArrayEquals(TEXT, Files.readAllBytes(folder.resolve("out")));
        }
    }

    @Test
    void theJdksClientGoesOnAfterARefusal() throws Exception {
        HttpClient client =
                HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
        try (var server = new Loopback(() -> pipeline("HTTP/1.1"))) {
            List<Integer> statuses = new ArrayList<>();
            HttpResponse<byte[]> response = null;
            for (byte[] body : List.of(Zlib.BOMB, Zlib.faulty("checksum", TEXT), Zlib.pack("gzip", TEXT))) {
                response = client.send(
                        HttpRequest.newBuilder(URI.create(server.url("http")))
                                .headers("Content-Encoding", "gzip", "Accept-Encoding", "deflate")
                                .expectContinue(true)
                                .POST(HttpRequest.BodyPublishers.ofByteArray(body))
                                .build(),
                        HttpResponse.BodyHandlers.ofByteArray());
                statuses.add(response.statusCode());
            }
            assertEquals(List.of(413, 400, 200), statuses);
            assertArrayEquals(TEXT, Zlib.unpack("deflate", response.body()));
        }
    }

    private static ChannelHandler[] pipeline(String kind) {
        return switch (kind) {
            case "HTTP/1.1" -> after(new HttpServerCodec());
            case "HTTP/2 streams" ->
                Loopback.of(
                        Http2FrameCodecBuilder.forServer().build(),
                        new Http2MultiplexHandler(
                                Loopback.initializer(() -> after(new Http2StreamFrameToHttpObjectCodec(true)))));
            default -> Loopback.of(Http2Handlers.pleatServer(16 << 20), new Echo(true));
        };
    }

    private static ChannelHandler[] after(ChannelHandler codec) {
        return Loopback.of(
                codec,
                new PleatContentCompressor(),
                new PleatContentDecompressor(),
                new HttpObjectAggregator(1 << 30),
                new Echo(false));
    }

    /** Returns the status and the coding, which only a 200 has. */
    private String curl(Loopback server, String kind, byte[] body) throws IOException, InterruptedException {
        Files.write(folder.resolve("in"), body);
        List<String> command = new ArrayList<>(List.of(Loopback.program("curl")));
        command.addAll(List.of("-q -sS --noproxy * --compressed -m 200 --data-binary @in -o out".split(" ")));
        command.addAll(List.of("-H", "Content-Encoding: gzip", "-H", "Accept-Encoding: gzip"));
        command.addAll(List.of("-w", "%{http_code} %header{content-encoding}", server.url("http")));
        command.add(kind.equals("HTTP/1.1") ? "--http1.1" : "--http2-prior-knowledge");
        Process curl = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        String said = new String(curl.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertEquals(0, curl.waitFor(), said);
        return said.startsWith("200") ? said : said.substring(0, 4);
    }

    private static final class Echo extends SimpleChannelInboundHandler<FullHttpRequest> {
        private final boolean choosesTheCoding;

        Echo(boolean choosesTheCoding) {
            this.choosesTheCoding = choosesTheCoding;
        }

        @Override
        @SuppressWarnings("FutureReturnValueIgnored") // The client would miss its response.
        protected void channelRead0(ChannelHandlerContext ctx, FullHttpRequest request) {
            var response = new DefaultFullHttpResponse(
                    HttpVersion.HTTP_1_1,
                    HttpResponseStatus.OK,
                    request.content().retain());
            response.headers().set("Content-Length", response.content().readableBytes());
            if (choosesTheCoding) {
                response.headers().set(STREAM, request.headers().get(STREAM)).set("Content-Encoding", "gzip");
            }
            ctx.writeAndFlush(response);
        }
    }
}
