package dev.pleat.netty;

import io.netty.handler.codec.http.websocketx.extensions.WebSocketClientExtensionHandler;

/**
 * Negotiates permessage-deflate for a client, in place of Netty's {@code WebSocketClientCompressionHandler}. The handshake
 * must allow extensions. One instance serves one channel.
 *
 * <p>A message that passes the limit closes the connection with code 1009, and a corrupt one with 1007. The pipeline then
 * gets a {@code CorruptedWebSocketFrameException}.
 */
public final class PleatWebSocketClientCompressionHandler extends WebSocketClientExtensionHandler {
    /** Uses {@link PerMessageDeflate#defaults}. */
    public PleatWebSocketClientCompressionHandler() {
        this(PerMessageDeflate.defaults());
    }

    /** Uses these settings. */
    public PleatWebSocketClientCompressionHandler(PerMessageDeflate settings) {
        super(settings.clientHandshaker());
    }
}
