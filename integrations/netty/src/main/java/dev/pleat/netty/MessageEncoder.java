package dev.pleat.netty;

import dev.pleat.Deflate;
import dev.pleat.Flush;
import io.netty.buffer.ByteBuf;
import io.netty.channel.ChannelHandlerContext;
import io.netty.handler.codec.http.websocketx.ContinuationWebSocketFrame;
import io.netty.handler.codec.http.websocketx.WebSocketFrame;
import io.netty.handler.codec.http.websocketx.extensions.WebSocketExtensionEncoder;
import io.netty.handler.codec.http.websocketx.extensions.WebSocketExtensionFilter;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Compresses WebSocket messages, frame for frame (RFC 7692, 7.2.1). */
final class MessageEncoder extends WebSocketExtensionEncoder {
    /** A message leaves out the {@code 00 00 ff ff} of its last flush. */
    private static final int MARKER_LENGTH = 4;

    private final Deflate format;
    private final boolean noContextTakeover;
    private final WebSocketExtensionFilter skipped;
    private final IdleTrim idle = new IdleTrim(this::trim);
    private @Nullable Packer packer;
    private boolean isInMessage;

    MessageEncoder(Deflate format, boolean noContextTakeover, WebSocketExtensionFilter skipped) {
        this.format = format;
        this.noContextTakeover = noContextTakeover;
        this.skipped = skipped;
    }

    @Override
    public boolean acceptOutboundMessage(Object message) {
        if (message instanceof ContinuationWebSocketFrame) {
            return isInMessage;
        }
        return message instanceof WebSocketFrame frame
                && Frames.startsMessage(frame)
                && !Frames.isMarkedCompressed(frame)
                && !skipped.mustSkip(frame);
    }

    @Override
    protected void encode(ChannelHandlerContext ctx, WebSocketFrame frame, List<Object> out) {
        if (packer == null) {
            packer = new Packer(format);
        }
        isInMessage = !frame.isFinalFragment();
        ByteBuf payload = ctx.alloc().ioBuffer(Packer.likelySize(frame.content().readableBytes()));
        try {
            packer.pack(frame.content(), payload, Flush.SYNC);
            if (!isInMessage) {
                payload.writerIndex(payload.writerIndex() - MARKER_LENGTH);
            }
            out.add(Frames.recoded(frame, payload.retain()));
        } finally {
            payload.release();
        }
        if (!noContextTakeover) {
            idle.used(ctx.executor());
        } else if (!isInMessage) {
            forget();
        }
    }

    @Override
    public void handlerRemoved(ChannelHandlerContext ctx) {
        idle.cancel();
        forget();
    }

    private void trim() {
        if (packer != null) {
            packer.trim();
        }
    }

    private void forget() {
        if (packer != null) {
            packer.release();
            packer = null;
        }
    }
}
