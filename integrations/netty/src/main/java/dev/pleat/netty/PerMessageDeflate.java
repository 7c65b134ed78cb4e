package dev.pleat.netty;

import dev.pleat.Deflate;
import io.netty.handler.codec.http.websocketx.extensions.WebSocketClientExtensionHandshaker;
import io.netty.handler.codec.http.websocketx.extensions.WebSocketExtensionFilter;
import io.netty.handler.codec.http.websocketx.extensions.WebSocketServerExtensionHandshaker;
import java.util.Objects;

/**
 * Settings for WebSocket's permessage-deflate (RFC 7692), for {@link PleatWebSocketServerCompressionHandler} and
 * {@link PleatWebSocketClientCompressionHandler}. A client offers its four parameters. A server honours those of the offer,
 * and adds its own where they are stricter. Immutable and thread-safe: each setting returns a copy.
 */
public final class PerMessageDeflate {
    private static final PerMessageDeflate DEFAULTS = new PerMessageDeflate(
            Deflate.raw(), Terms.FREE, Terms.FREE, Allowance.DEFAULT_LIMIT, WebSocketExtensionFilter.NEVER_SKIP);

    final Deflate format;
    final Terms server;
    final Terms client;
    final int maxMessageSize;
    final WebSocketExtensionFilter skipped;

    private PerMessageDeflate(
            Deflate format, Terms server, Terms client, int maxMessageSize, WebSocketExtensionFilter skipped) {
        this.format = format;
        this.server = server;
        this.client = client;
        this.maxMessageSize = maxMessageSize;
        this.skipped = skipped;
    }

    /** Returns level 6, full windows, context takeover, and messages of up to 16 MiB. */
    public static PerMessageDeflate defaults() {
        return DEFAULTS;
    }

    /**
     * Sets the level of the messages that this side sends.
     *
     * @throws IllegalArgumentException if it is not from 0 to 12
     */
    public PerMessageDeflate level(int level) {
        return new PerMessageDeflate(format.level(level), server, client, maxMessageSize, skipped);
    }

    /**
     * Keeps the matches in the server's messages within {@code 2^bits} bytes.
     *
     * @throws IllegalArgumentException if it is not from 8 to 15
     */
    public PerMessageDeflate serverMaxWindowBits(int bits) {
        return with(new Terms(bits, server.noContextTakeover()), client);
    }

    /**
     * Keeps the matches in the client's messages within {@code 2^bits} bytes. A server can ask that only of a client that
     * offers it, as browsers do.
     *
     * @throws IllegalArgumentException if it is not from 8 to 15
     */
    public PerMessageDeflate clientMaxWindowBits(int bits) {
        return with(server, new Terms(bits, client.noContextTakeover()));
    }

    /** Has the server compress each message on its own, so that neither side keeps state between them. */
    public PerMessageDeflate serverNoContextTakeover() {
        return with(new Terms(server.windowBits(), true), client);
    }

    /** Has the client compress each message on its own, so that neither side keeps state between them. */
    public PerMessageDeflate clientNoContextTakeover() {
        return with(server, new Terms(client.windowBits(), true));
    }

    /**
     * Sets the most bytes that a received message may decode to. A longer one closes the connection with code 1009.
     *
     * @throws IllegalArgumentException if it is not positive
     */
    public PerMessageDeflate maxMessageSize(int bytes) {
        if (bytes <= 0) {
            throw new IllegalArgumentException("maxMessageSize must be positive, not " + bytes);
        }
        return new PerMessageDeflate(format, server, client, bytes, skipped);
    }

    /** Sends a message uncompressed if the filter skips its first frame. That suits messages that hold secrets. */
    public PerMessageDeflate skipping(WebSocketExtensionFilter filter) {
        return new PerMessageDeflate(format, server, client, maxMessageSize, Objects.requireNonNull(filter, "filter"));
    }

    /** Returns the server's side, for a {@code WebSocketServerExtensionHandler} that has other extensions too. */
    public WebSocketServerExtensionHandshaker serverHandshaker() {
        return offer -> Handshakes.answer(this, offer);
    }

    /** Returns the client's side, for a {@code WebSocketClientExtensionHandler} that has other extensions too. */
    public WebSocketClientExtensionHandshaker clientHandshaker() {
        return new Handshakes.Client(this);
    }

    private PerMessageDeflate with(Terms server, Terms client) {
        return new PerMessageDeflate(format, server, client, maxMessageSize, skipped);
    }
}
