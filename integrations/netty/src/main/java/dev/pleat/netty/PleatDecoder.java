package dev.pleat.netty;

import dev.pleat.CorruptDataException;
import dev.pleat.Deflate;
import dev.pleat.OutputLimitException;
import dev.pleat.PushStatus;
import io.netty.buffer.ByteBuf;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelInboundHandlerAdapter;
import io.netty.channel.socket.ChannelInputShutdownEvent;
import io.netty.handler.codec.compression.DecompressionException;
import java.nio.ByteBuffer;

/**
 * Decompresses the bytes that a channel reads, in place of {@code JdkZlibDecoder}. It passes them on in buffers of at most
 * 64 KiB. One instance serves one channel.
 *
 * <p>Data that is corrupt, that passes the limit, or that is cut short by the end of the input raises one
 * {@link DecompressionException}, whose cause is the {@link CorruptDataException} or {@link OutputLimitException}. Input
 * after that is dropped, as is input after the end of raw or zlib data.
 */
public final class PleatDecoder extends ChannelInboundHandlerAdapter {
    private final Unpacker unpacker;
    private boolean hasInput;
    private boolean hasOutput;
    private boolean isDone;

    /** Reads gzip, up to 16 MiB of output. */
    public PleatDecoder() {
        this(Deflate.gzip());
    }

    /** Reads this format, up to 16 MiB of output. */
    public PleatDecoder(Deflate format) {
        this(format, Allowance.DEFAULT_LIMIT);
    }

    /**
     * Reads this format, up to {@code maxOutput} bytes over the channel's life. {@link Long#MAX_VALUE} suits a long-lived
     * connection whose later handlers have limits of their own.
     *
     * @throws IllegalArgumentException if the limit is not positive
     */
    public PleatDecoder(Deflate format, long maxOutput) {
        unpacker = new Unpacker(format, maxOutput);
    }

    @Override
    public void channelRead(ChannelHandlerContext ctx, Object message) {
        if (!(message instanceof ByteBuf in)) {
            hasOutput = true;
            ctx.fireChannelRead(message);
            return;
        }
        try {
            if (in.isReadable()) {
                hasInput = true;
                for (ByteBuffer part : in.nioBuffers()) {
                    decode(ctx, part, false);
                }
            }
        } finally {
            in.release();
        }
    }

    @Override
    public void channelReadComplete(ChannelHandlerContext ctx) {
        // A handler that asks for each read is still waiting for this one.
        if (!hasOutput && !isDone && !ctx.channel().config().isAutoRead()) {
            ctx.read();
        }
        hasOutput = false;
        ctx.fireChannelReadComplete();
    }

    @Override
    public void userEventTriggered(ChannelHandlerContext ctx, Object event) {
        if (event instanceof ChannelInputShutdownEvent) {
            endInput(ctx);
        }
        ctx.fireUserEventTriggered(event);
    }

    @Override
    public void channelInactive(ChannelHandlerContext ctx) {
        endInput(ctx);
        ctx.fireChannelInactive();
    }

    @Override
    public void handlerRemoved(ChannelHandlerContext ctx) {
        stop();
    }

    private void endInput(ChannelHandlerContext ctx) {
        if (hasInput) {
            decode(ctx, ByteBuffer.allocate(0), true);
        }
    }

    private void decode(ChannelHandlerContext ctx, ByteBuffer in, boolean endOfInput) {
        int length = in.remaining();
        long yielded = 0;
        PushStatus status = PushStatus.NEEDS_OUTPUT;
        while (status == PushStatus.NEEDS_OUTPUT && !isDone) {
            ByteBuf out = ctx.alloc().heapBuffer(Unpacker.likelySize(length, yielded));
            try {
                status = unpacker.unpack(in, out, endOfInput);
                if (out.isReadable()) {
                    yielded += out.readableBytes();
                    hasOutput = true;
                    ctx.fireChannelRead(out.retain());
                }
            } catch (CorruptDataException | OutputLimitException e) {
                stop();
                ctx.fireExceptionCaught(new DecompressionException(e.getMessage(), e));
            } finally {
                out.release();
            }
        }
        if (status == PushStatus.FINISHED) {
            stop();
        }
    }

    private void stop() {
        isDone = true;
        unpacker.release();
    }
}
