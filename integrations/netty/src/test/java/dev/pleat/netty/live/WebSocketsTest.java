package dev.pleat.netty.live;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.pleat.corpus.Generator;
import dev.pleat.netty.Leaks;
import dev.pleat.netty.PerMessageDeflate;
import dev.pleat.netty.PleatContentCompressor;
import dev.pleat.netty.PleatContentDecompressor;
import dev.pleat.netty.PleatWebSocketClientCompressionHandler;
import dev.pleat.netty.PleatWebSocketServerCompressionHandler;
import io.netty.buffer.Unpooled;
import io.netty.channel.ChannelFutureListener;
import io.netty.channel.ChannelHandler;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.SimpleChannelInboundHandler;
import io.netty.handler.codec.http.DefaultFullHttpResponse;
import io.netty.handler.codec.http.FullHttpRequest;
import io.netty.handler.codec.http.HttpClientCodec;
import io.netty.handler.codec.http.HttpObjectAggregator;
import io.netty.handler.codec.http.HttpResponseStatus;
import io.netty.handler.codec.http.HttpServerCodec;
import io.netty.handler.codec.http.HttpVersion;
import io.netty.handler.codec.http.websocketx.TextWebSocketFrame;
import io.netty.handler.codec.http.websocketx.WebSocketClientProtocolConfig;
import io.netty.handler.codec.http.websocketx.WebSocketClientProtocolHandler;
import io.netty.handler.codec.http.websocketx.WebSocketFrame;
import io.netty.handler.codec.http.websocketx.WebSocketServerProtocolHandler;
import io.netty.handler.codec.http.websocketx.extensions.compression.WebSocketServerCompressionHandler;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@ExtendWith(Leaks.class)
@SuppressWarnings("FutureReturnValueIgnored") // A write that fails leaves the outcome unset.
class WebSocketsTest {
    /** Has messages of many sizes echoed, then sends one past the limit, and posts what it saw. */
    private static final String PAGE = """
            <!doctype html><meta charset="utf-8"><script>
            const words = n => Array.from({length: n}, (_, i) => "wörd" + (i * i * 31 + n) % 997).join(" ");
            const messages = [0, 1, 50, 50, 5000, 3, 60000, 50].map(words);
            const socket = new WebSocket(`ws://${location.host}/socket`);
            let echoed = 0;
            socket.onopen = () => messages.forEach(message => socket.send(message));
            socket.onmessage = event => {
                if (event.data !== messages[echoed]) socket.close(4000);
                else if (++echoed === messages.length) socket.send("x".repeat(1000001));
            };
            socket.onclose = event => fetch("/", {method: "POST", body: [socket.extensions, echoed, event.code]});
            </script>""";

    private final CompletableFuture<String> outcome = new CompletableFuture<>();

    /** Chromium reads with zlib at the agreed window, and so fails on a match that reaches too far. */
    @ParameterizedTest
    @CsvSource({
        "15, true, permessage-deflate",
        "9, true, permessage-deflate;server_max_window_bits=9;client_max_window_bits=9",
        "8, false, permessage-deflate;server_no_context_takeover;server_max_window_bits=8;"
                + "client_no_context_takeover;client_max_window_bits=8"
    })
    void chromiumTalksToOurServer(int bits, boolean takesOver, String agreed, @TempDir Path profile) throws Exception {
        PerMessageDeflate windows = PerMessageDeflate.defaults()
                .serverMaxWindowBits(bits)
                .clientMaxWindowBits(bits)
                .maxMessageSize(1_000_000);
        PerMessageDeflate settings =
                takesOver ? windows : windows.serverNoContextTakeover().clientNoContextTakeover();
        try (var server = server(() -> new PleatWebSocketServerCompressionHandler(settings))) {
            Process chromium = chromium(profile, server.url("http"));
            try {
                assertEquals(
                        agreed + ",8,1009", outcome.get(5, TimeUnit.MINUTES).replace(" ", ""));
            } finally {
                List<ProcessHandle> family = chromium.descendants().toList();
                family.forEach(ProcessHandle::destroyForcibly);
                chromium.destroyForcibly().waitFor();
            }
        }
    }

    @Test
    void ourClientTalksToNettysServer() throws Exception {
        String text = new String(Generator.PROSE.generate(100_000, 1), UTF_8);
        try (var server = server(() -> new WebSocketServerCompressionHandler(0))) {
            var config = WebSocketClientProtocolConfig.newBuilder()
                    .webSocketUri(server.url("ws") + "socket")
                    .allowExtensions(true)
                    // Too little for the text as it is.
                    .maxFramePayloadLength(text.length() / 2)
                    .handshakeTimeoutMillis(300_000)
                    .build();
            server.connect(
                    new HttpClientCodec(),
                    new HttpObjectAggregator(8192),
                    new PleatWebSocketClientCompressionHandler(),
                    new WebSocketClientProtocolHandler(config),
                    new SimpleChannelInboundHandler<TextWebSocketFrame>() {
                        @Override
                        public void userEventTriggered(ChannelHandlerContext ctx, Object event) {
                            if (event == WebSocketClientProtocolHandler.ClientHandshakeStateEvent.HANDSHAKE_COMPLETE) {
                                ctx.writeAndFlush(new TextWebSocketFrame(text));
                            }
                        }

                        @Override
                        protected void channelRead0(ChannelHandlerContext ctx, TextWebSocketFrame frame) {
                            outcome.complete(frame.text());
                        }
                    });
            assertEquals(text, outcome.get(5, TimeUnit.MINUTES));
        }
    }

    private Loopback server(Supplier<ChannelHandler> compression) {
        return new Loopback(() -> Loopback.of(
                new HttpServerCodec(),
                new PleatContentCompressor(),
                new PleatContentDecompressor(),
                new HttpObjectAggregator(8192),
                compression.get(),
                new WebSocketServerProtocolHandler("/socket", null, true, 1 << 20),
                new Site()));
    }

    private static Process chromium(Path profile, String url) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                Loopback.program("chromium", "chromium-browser"),
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--no-proxy-server",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
                "--user-data-dir=" + profile,
                url));
        if (System.getProperty("user.name").equals("root")) {
            command.add("--no-sandbox"); // Chromium refuses to start as root otherwise.
        }
        return new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();
    }

    private final class Site extends SimpleChannelInboundHandler<Object> {
        @Override
        protected void channelRead0(ChannelHandlerContext ctx, Object message) {
            if (message instanceof WebSocketFrame frame) {
                ctx.writeAndFlush(frame.retain());
            } else if (message instanceof FullHttpRequest request) {
                if (request.content().isReadable()) {
                    outcome.complete(request.content().toString(UTF_8));
                }
                var page = new DefaultFullHttpResponse(
                        HttpVersion.HTTP_1_1, HttpResponseStatus.OK, Unpooled.copiedBuffer(PAGE, UTF_8));
                page.headers().set("Content-Type", "text/html").set("Connection", "close");
                ctx.writeAndFlush(page).addListener(ChannelFutureListener.CLOSE);
            }
        }

        @Override
        public void exceptionCaught(ChannelHandlerContext ctx, Throwable cause) {
            // The page reports the close code.
        }
    }
}
