package dev.pleat.netty;

import dev.pleat.Deflate;
import dev.pleat.Flush;
import io.netty.buffer.ByteBuf;
import io.netty.buffer.Unpooled;
import io.netty.channel.ChannelFuture;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelPromise;
import io.netty.handler.codec.compression.ZlibEncoder;
import io.netty.util.concurrent.Future;
import io.netty.util.concurrent.PromiseNotifier;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * Compresses the bytes that a channel writes, in place of {@code JdkZlibEncoder}. Each write ends in a sync flush, so the
 * peer can read it at once. Closing the channel, or calling {@link #close()}, ends the compressed data. Later writes pass
 * unchanged, as with Netty's encoder. One instance serves one channel.
 */
@SuppressWarnings("FutureReturnValueIgnored") // Each outcome reaches a promise.
public final class PleatEncoder extends ZlibEncoder {
    /** How long closing the channel waits for a peer that does not take the end of the data. */
    private static final int CLOSE_TIMEOUT_SECONDS = 10;

    private final Packer packer;
    private final Flush afterWrite;
    private volatile @Nullable ChannelHandlerContext context;
    private volatile boolean isFinished;

    /** Writes gzip at level 6. */
    public PleatEncoder() {
        this(Deflate.gzip());
    }

    /**
     * Writes this format, with its level, window and dictionary.
     *
     * @throws IllegalStateException if it is {@link Deflate#auto}, which only reads
     */
    public PleatEncoder(Deflate format) {
        this(format, Flush.SYNC);
    }

    /** With {@link Flush#FINISH}, the first write is all the data. */
    PleatEncoder(Deflate format, Flush afterWrite) {
        this.packer = new Packer(format);
        this.afterWrite = afterWrite;
    }

    @Override
    public void handlerAdded(ChannelHandlerContext ctx) {
        context = ctx;
    }

    @Override
    public void handlerRemoved(ChannelHandlerContext ctx) {
        isFinished = true;
        packer.release();
    }

    @Override
    protected ByteBuf allocateBuffer(ChannelHandlerContext ctx, ByteBuf in, boolean preferDirect) {
        return ctx.alloc().ioBuffer(Packer.likelySize(in.readableBytes()));
    }

    @Override
    protected void encode(ChannelHandlerContext ctx, ByteBuf in, ByteBuf out) {
        if (isFinished) {
            out.writeBytes(in, in.readerIndex(), in.readableBytes());
        } else if (in.isReadable()) {
            pack(in, out, afterWrite);
        }
    }

    @Override
    public boolean isClosed() {
        return isFinished;
    }

    /** Ends the compressed data, and leaves the channel open. */
    @Override
    public ChannelFuture close() {
        return close(context().newPromise());
    }

    /** Ends the compressed data, and leaves the channel open. */
    @Override
    public ChannelFuture close(ChannelPromise promise) {
        ChannelHandlerContext ctx = context();
        if (ctx.executor().inEventLoop()) {
            PromiseNotifier.cascade(finish(ctx), promise);
        } else {
            ctx.executor().execute(() -> close(promise));
        }
        return promise;
    }

    @Override
    public void close(ChannelHandlerContext ctx, ChannelPromise promise) {
        ChannelFuture end = finish(ctx);
        if (end.isDone()) {
            ctx.close(promise);
            return;
        }
        Future<?> timeout = ctx.executor().schedule(() -> ctx.close(), CLOSE_TIMEOUT_SECONDS, TimeUnit.SECONDS);
        end.addListener(written -> {
            timeout.cancel(false);
            ctx.close(promise);
        });
    }

    private ChannelFuture finish(ChannelHandlerContext ctx) {
        if (isFinished) {
            return ctx.newSucceededFuture();
        }
        ByteBuf end = ctx.alloc().ioBuffer(Packer.likelySize(0));
        pack(Unpooled.EMPTY_BUFFER, end, Flush.FINISH);
        return ctx.writeAndFlush(end);
    }

    private void pack(ByteBuf in, ByteBuf out, Flush flush) {
        packer.pack(in, out, flush);
        if (flush == Flush.FINISH) {
            isFinished = true;
            packer.release();
        }
    }

    private ChannelHandlerContext context() {
        ChannelHandlerContext ctx = context;
        if (ctx == null) {
            throw new IllegalStateException("the encoder is not in a pipeline");
        }
        return ctx;
    }
}
