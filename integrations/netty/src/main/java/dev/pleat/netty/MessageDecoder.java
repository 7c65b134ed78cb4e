package dev.pleat.netty;

import dev.pleat.CorruptDataException;
import dev.pleat.Deflate;
import dev.pleat.OutputLimitException;
import dev.pleat.PushStatus;
import io.netty.buffer.ByteBuf;
import io.netty.channel.ChannelFutureListener;
import io.netty.channel.ChannelHandlerContext;
import io.netty.handler.codec.http.websocketx.CloseWebSocketFrame;
import io.netty.handler.codec.http.websocketx.ContinuationWebSocketFrame;
import io.netty.handler.codec.http.websocketx.CorruptedWebSocketFrameException;
import io.netty.handler.codec.http.websocketx.WebSocketCloseStatus;
import io.netty.handler.codec.http.websocketx.WebSocketFrame;
import io.netty.handler.codec.http.websocketx.extensions.WebSocketExtensionDecoder;
import java.nio.ByteBuffer;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Decompresses WebSocket messages, frame for frame (RFC 7692, 7.2.2). */
final class MessageDecoder extends WebSocketExtensionDecoder {
    /** The end of the empty stored block that the sender left out. */
    private static final byte[] MARKER = {0, 0, -1, -1};

    /** An empty final block. It ends the data only between blocks, and so shows a message that was cut short. */
    private static final byte[] FINAL_BLOCK = {1, 0, 0, -1, -1};

    private final boolean noContextTakeover;
    private final int maxMessageSize;
    private final IdleTrim idle = new IdleTrim(this::trim);
    private @Nullable Unpacker unpacker;
    private boolean isInMessage;
    private boolean hasFailed;

    /** Whether there has been input since the last final block. */
    private boolean isInData;

    MessageDecoder(boolean noContextTakeover, int maxMessageSize) {
        this.noContextTakeover = noContextTakeover;
        this.maxMessageSize = maxMessageSize;
    }

    @Override
    public boolean acceptInboundMessage(Object message) {
        return message instanceof WebSocketFrame frame
                && (hasFailed
                        || Frames.isMarkedCompressed(frame)
                        || (isInMessage && frame instanceof ContinuationWebSocketFrame));
    }

    @Override
    protected void decode(ChannelHandlerContext ctx, WebSocketFrame frame, List<Object> out) {
        if (hasFailed) {
            return;
        }
        if (Frames.isMarkedCompressed(frame) && !Frames.startsMessage(frame)) {
            throw fail(ctx, WebSocketCloseStatus.PROTOCOL_ERROR, "RSV1 is set on a frame that starts no message", null);
        }
        isInMessage = !frame.isFinalFragment();
        ByteBuf payload =
                ctx.alloc().heapBuffer(Unpacker.likelySize(frame.content().readableBytes(), 0));
        try {
            unpack(frame.content(), payload);
            out.add(Frames.recoded(frame, payload.retain()));
        } catch (OutputLimitException e) {
            throw fail(ctx, WebSocketCloseStatus.MESSAGE_TOO_BIG, e.getMessage(), e);
        } catch (CorruptDataException e) {
            throw fail(ctx, WebSocketCloseStatus.INVALID_PAYLOAD_DATA, e.getMessage(), e);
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

    private void unpack(ByteBuf in, ByteBuf out) {
        Unpacker current = unpacker == null ? new Unpacker(Deflate.raw(), maxMessageSize) : unpacker;
        unpacker = current;
        for (ByteBuffer part : in.nioBuffers()) {
            feed(current, part, out);
        }
        if (isInMessage) {
            return;
        }
        int length = out.readableBytes();
        if (isInData) {
            feed(current, ByteBuffer.wrap(MARKER), out);
        }
        if (isInData) {
            feed(current, ByteBuffer.wrap(FINAL_BLOCK), out);
        }
        if (isInData || out.readableBytes() > length) {
            throw new CorruptDataException(
                    CorruptDataException.Reason.TRUNCATED, "the message ends inside a block", in.readableBytes());
        }
        current.renewLimit();
    }

    /** A sender may end its data with a final block and go on with new data (7.2.3.4). */
    private void feed(Unpacker current, ByteBuffer in, ByteBuf out) {
        PushStatus status = PushStatus.NEEDS_INPUT;
        while (in.hasRemaining() || status == PushStatus.NEEDS_OUTPUT) {
            if (!out.isWritable()) {
                // Doubles, but never far past the limit.
                out.ensureWritable(Math.min(out.readableBytes(), maxMessageSize - out.readableBytes()) + 1);
            }
            status = current.unpack(in, out, false);
            isInData = status != PushStatus.FINISHED;
            if (!isInData) {
                current.continueAfterEnd();
            }
        }
    }

    private CorruptedWebSocketFrameException fail(
            ChannelHandlerContext ctx,
            WebSocketCloseStatus status,
            @Nullable String reason,
            @Nullable Throwable cause) {
        hasFailed = true;
        forget();
        // From the pipeline's end, so that the protocol handler sends no second close frame.
        ctx.channel().writeAndFlush(new CloseWebSocketFrame(status)).addListener(ChannelFutureListener.CLOSE);
        return new CorruptedWebSocketFrameException(status, reason, cause);
    }

    private void trim() {
        if (unpacker != null) {
            unpacker.trim();
        }
    }

    private void forget() {
        if (unpacker != null) {
            unpacker.release();
            unpacker = null;
        }
    }
}
