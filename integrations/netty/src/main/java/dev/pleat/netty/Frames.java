package dev.pleat.netty;

import io.netty.buffer.ByteBuf;
import io.netty.handler.codec.http.websocketx.BinaryWebSocketFrame;
import io.netty.handler.codec.http.websocketx.ContinuationWebSocketFrame;
import io.netty.handler.codec.http.websocketx.TextWebSocketFrame;
import io.netty.handler.codec.http.websocketx.WebSocketFrame;
import io.netty.handler.codec.http.websocketx.extensions.WebSocketExtension;

/** What permessage-deflate asks of a WebSocket frame. */
final class Frames {
    private Frames() {}

    static boolean startsMessage(WebSocketFrame frame) {
        return frame instanceof TextWebSocketFrame || frame instanceof BinaryWebSocketFrame;
    }

    static boolean isMarkedCompressed(WebSocketFrame frame) {
        return (frame.rsv() & WebSocketExtension.RSV1) != 0;
    }

    /** Returns a data frame with another payload. If it starts a message, its mark of compression is turned over. */
    static WebSocketFrame recoded(WebSocketFrame frame, ByteBuf payload) {
        boolean isFinal = frame.isFinalFragment();
        int turned = frame.rsv() ^ WebSocketExtension.RSV1;
        if (frame instanceof TextWebSocketFrame) {
            return new TextWebSocketFrame(isFinal, turned, payload);
        }
        return frame instanceof BinaryWebSocketFrame
                ? new BinaryWebSocketFrame(isFinal, turned, payload)
                : new ContinuationWebSocketFrame(isFinal, frame.rsv(), payload);
    }
}
