package dev.pleat.netty;

import io.netty.handler.codec.http.websocketx.extensions.WebSocketServerExtensionHandler;

/**
 * Negotiates permessage-deflate for a server, in place of Netty's {@code WebSocketServerCompressionHandler}. The handshake
 * must allow extensions. One instance serves one channel.
 *
 * <p>A message that passes the limit closes the connection with code 1009, and a corrupt one with 1007. The pipeline then
 * gets a {@code CorruptedWebSocketFrameException}.
 */
public final class PleatWebSocketServerCompressionHandler extends WebSocketServerExtensionHandler {
    /** Uses {@link PerMessageDeflate#defaults}. */
    public PleatWebSocketServerCompressionHandler() {
        this(PerMessageDeflate.defaults());
    }

    /** Uses these settings. */
    public PleatWebSocketServerCompressionHandler(PerMessageDeflate settings) {
        super(settings.serverHandshaker());
    }
}
