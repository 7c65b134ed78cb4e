package dev.pleat.netty;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pleat.corpus.Generator;
import io.netty.channel.embedded.EmbeddedChannel;
import io.netty.handler.codec.http.websocketx.BinaryWebSocketFrame;
import io.netty.handler.codec.http.websocketx.CloseWebSocketFrame;
import io.netty.handler.codec.http.websocketx.ContinuationWebSocketFrame;
import io.netty.handler.codec.http.websocketx.CorruptedWebSocketFrameException;
import io.netty.handler.codec.http.websocketx.PingWebSocketFrame;
import io.netty.handler.codec.http.websocketx.TextWebSocketFrame;
import io.netty.handler.codec.http.websocketx.WebSocketFrame;
import io.netty.handler.codec.http.websocketx.extensions.WebSocketExtension;
import io.netty.handler.codec.http.websocketx.extensions.WebSocketExtensionData;
import io.netty.handler.codec.http.websocketx.extensions.WebSocketExtensionUtil;
import io.netty.handler.codec.http.websocketx.extensions.compression.PerMessageDeflateClientExtensionHandshaker;
import java.lang.reflect.Field;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

@ExtendWith(Leaks.class)
class WebSocketTest {
    private static final PerMessageDeflate DEFAULTS = PerMessageDeflate.defaults();
    private static final PerMessageDeflate STRICT =
            DEFAULTS.serverMaxWindowBits(10).clientMaxWindowBits(9).serverNoContextTakeover();
    private static final int RSV1 = WebSocketExtension.RSV1;
    private static final byte[] TEXT = Generator.PROSE.generate(40_000, 1);

    @ParameterizedTest
    @CsvSource({
        "false, '', ''",
        "false, client_max_window_bits, ''",
        "false, server_max_window_bits=15, server_max_window_bits=15",
        "false, server_max_window_bits=\"8\";client_max_window_bits=9, client_max_window_bits=9;server_max_window_bits=8",
        "false, server_no_context_takeover;client_no_context_takeover, client_no_context_takeover;server_no_context_takeover",
        "true, '', server_max_window_bits=10;server_no_context_takeover",
        "true, client_max_window_bits;server_max_window_bits=12,"
                + " client_max_window_bits=9;server_max_window_bits=10;server_no_context_takeover",
        "false, server_max_window_bits,",
        "false, server_max_window_bits=7,",
        "false, server_max_window_bits=16,",
        "false, client_max_window_bits=09,",
        "false, client_max_window_bits=many,",
        "false, server_no_context_takeover=1,",
        "false, unknown,"
    })
    void aServerAnswersOrDeclines(boolean isStrict, String offer, String answer) {
        var agreed = (isStrict ? STRICT : DEFAULTS).serverHandshaker().handshakeExtension(data(offer));
        assertEquals(answer, agreed == null ? null : text(agreed.newReponseData()));
    }

    @ParameterizedTest
    @CsvSource({
        "server_max_window_bits=9;server_no_context_takeover;client_max_window_bits=8;client_no_context_takeover, true",
        "server_max_window_bits=10;server_no_context_takeover, true",
        "server_max_window_bits=11;server_no_context_takeover, false",
        "server_max_window_bits=10, false",
        "server_no_context_takeover, false",
        "server_max_window_bits=10;server_no_context_takeover;client_max_window_bits, false"
    })
    void aClientHoldsTheServerToItsOffer(String answer, boolean isAccepted) {
        var client = STRICT.clientHandshaker();
        assertEquals(
                "client_max_window_bits=9;server_max_window_bits=10;server_no_context_takeover",
                text(client.newRequestData()));
        assertEquals(isAccepted, client.handshakeExtension(data(answer)) != null);
    }

    @ParameterizedTest
    @EnumSource
    void talksToNettysOwnInFragmentsAndAfterIdling(Buffers kind) {
        EmbeddedChannel pleat = server(DEFAULTS, "");
        EmbeddedChannel netty = channel(new PerMessageDeflateClientExtensionHandshaker(0).handshakeExtension(data("")));
        for (EmbeddedChannel from : List.of(pleat, netty, pleat, netty)) {
            EmbeddedChannel to = from.equals(pleat) ? netty : pleat;
            from.writeOutbound(
                    new TextWebSocketFrame(false, 0, kind.of(TEXT)),
                    new PingWebSocketFrame(kind.of(new byte[3])),
                    new ContinuationWebSocketFrame(false, 0, kind.of(TEXT)),
                    new ContinuationWebSocketFrame(true, 0, kind.of(new byte[0])),
                    new BinaryWebSocketFrame(kind.of(new byte[0])),
                    new BinaryWebSocketFrame(kind.of(TEXT)));
            for (byte[] expected : new byte[][] {TEXT, new byte[3], TEXT, {}, {}, TEXT}) {
                WebSocketFrame sent = from.readOutbound();
                assertTrue(sent.content().readableBytes() < TEXT.length / 2);
                to.writeInbound(sent.replace(kind.of(Buffers.take(sent.content()))));
                WebSocketFrame received = to.readInbound();
                assertEquals(0, received.rsv());
                assertArrayEquals(expected, Buffers.take(received.content()));
            }
            for (int period = 0; period < 2; period++) {
                pleat.advanceTimeBy(IdleTrim.PERIOD_SECONDS, TimeUnit.SECONDS);
                pleat.runPendingTasks();
            }
        }
        pleat.finishAndReleaseAll();
        netty.finishAndReleaseAll();
    }

    /** Noise that repeats can be compressed only by a window that reaches the repeat. */
    @ParameterizedTest
    @ValueSource(ints = {8, 9, 12, 14})
    void noMatchReachesPastTheAgreedWindow(int bits) {
        var client = DEFAULTS.clientHandshaker().handshakeExtension(data("client_max_window_bits=" + bits));
        for (EmbeddedChannel side : List.of(server(DEFAULTS, "server_max_window_bits=" + bits), channel(client))) {
            byte[] far = Generator.RANDOM.generate((1 << bits) + 1, 1);
            byte[] near = Generator.RANDOM.generate((1 << bits) / 2, 2);
            send(side, far);
            assertTrue(send(side, far).length > far.length);
            send(side, near);
            assertTrue(send(side, near).length < near.length / 4);
            side.finishAndReleaseAll();
        }
    }

    @Test
    void withoutContextTakeoverNothingIsHeldBetweenMessages() throws ReflectiveOperationException {
        EmbeddedChannel server = server(DEFAULTS, "server_no_context_takeover;client_no_context_takeover");
        byte[] first = send(server, TEXT);
        assertArrayEquals(first, send(server, TEXT));
        assertArrayEquals(TEXT, receive(server, first));
        assertNull(field(server.pipeline().get(MessageEncoder.class), "packer"));
        assertNull(field(server.pipeline().get(MessageDecoder.class), "unpacker"));
        assertEquals(-1, server.runScheduledPendingTasks());
    }

    /** The examples of RFC 7692, 7.2.3, each followed by a message that refers back to it. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "f248cdc9c90700",
                "000500faff48656c6c6f00",
                "f348cdc9c9070000",
                "f348cdc9c90700",
                "f24805000000ffffcac9c90700"
            })
    void readsTheExamplesOfTheRfc(String hex) {
        EmbeddedChannel server = server(DEFAULTS, "");
        for (String message : List.of(hex, "f200110000")) {
            assertEquals("Hello", new String(receive(server, HexFormat.of().parseHex(message)), UTF_8));
        }
        server.finishAndReleaseAll();
    }

    @Test
    void theLimitCountsAMessageOverItsFragments() {
        EmbeddedChannel sender = server(DEFAULTS, "");
        EmbeddedChannel server = server(DEFAULTS.maxMessageSize(TEXT.length), "");
        assertArrayEquals(TEXT, receive(server, send(sender, TEXT)));
        sender.writeOutbound(
                new BinaryWebSocketFrame(false, 0, Buffers.HEAP.of(TEXT)),
                new ContinuationWebSocketFrame(true, 0, Buffers.HEAP.of(new byte[1])));
        server.writeInbound(sender.<Object>readOutbound());
        assertClosesWith(1009, server, sender.readOutbound());
        sender.finishAndReleaseAll();
    }

    @Test
    void badMessagesCloseTheConnection() {
        byte[] whole = Zlib.pack("raw", TEXT);
        assertClosesWith(1009, server(DEFAULTS, ""), compressed(Zlib.pack("raw", new byte[(16 << 20) + 1])));
        assertClosesWith(1007, server(DEFAULTS, ""), compressed(new byte[] {7, 7}));
        assertClosesWith(1007, server(DEFAULTS, ""), compressed(Arrays.copyOf(whole, whole.length / 2)));
        assertClosesWith(1002, server(DEFAULTS, ""), new PingWebSocketFrame(true, RSV1, Buffers.HEAP.of(new byte[1])));
    }

    @Test
    void aSkippedMessageGoesAsItIs() {
        EmbeddedChannel server = server(DEFAULTS.skipping(frame -> frame instanceof TextWebSocketFrame), "");
        server.writeOutbound(
                new TextWebSocketFrame(false, 0, Buffers.HEAP.of(TEXT)),
                new ContinuationWebSocketFrame(true, 0, Buffers.HEAP.of(TEXT)));
        for (int i = 0; i < 2; i++) {
            assertArrayEquals(
                    TEXT, Buffers.take(server.<WebSocketFrame>readOutbound().content()));
        }
    }

    private static void assertClosesWith(int code, EmbeddedChannel server, WebSocketFrame frame) {
        assertThrows(CorruptedWebSocketFrameException.class, () -> server.writeInbound(frame));
        CloseWebSocketFrame close = server.readOutbound();
        assertEquals(code, close.statusCode());
        assertFalse(server.isOpen());
        close.release();
        server.finishAndReleaseAll();
    }

    private static Object field(Object handler, String name) throws ReflectiveOperationException {
        Field field = handler.getClass().getDeclaredField(name);
        field.setAccessible(true);
        return field.get(handler);
    }

    private static WebSocketFrame compressed(byte[] payload) {
        return new BinaryWebSocketFrame(true, RSV1, Buffers.DIRECT.of(payload));
    }

    private static byte[] send(EmbeddedChannel side, byte[] message) {
        side.writeOutbound(new BinaryWebSocketFrame(Buffers.HEAP.of(message)));
        return Buffers.take(side.<WebSocketFrame>readOutbound().content());
    }

    private static byte[] receive(EmbeddedChannel side, byte[] payload) {
        side.writeInbound(compressed(payload));
        return Buffers.take(side.<WebSocketFrame>readInbound().content());
    }

    private static EmbeddedChannel server(PerMessageDeflate settings, String offer) {
        return channel(settings.serverHandshaker().handshakeExtension(data(offer)));
    }

    private static EmbeddedChannel channel(WebSocketExtension agreed) {
        return new EmbeddedChannel(agreed.newExtensionEncoder(), agreed.newExtensionDecoder());
    }

    private static WebSocketExtensionData data(String parameters) {
        return WebSocketExtensionUtil.extractExtensions("permessage-deflate;" + parameters)
                .get(0);
    }

    private static String text(WebSocketExtensionData data) {
        return data.parameters().entrySet().stream()
                .map(entry -> entry.getKey() + (entry.getValue() == null ? "" : "=" + entry.getValue()))
                .sorted()
                .collect(Collectors.joining(";"));
    }
}
