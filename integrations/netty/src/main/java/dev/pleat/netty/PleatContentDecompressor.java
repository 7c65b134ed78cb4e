package dev.pleat.netty;

import dev.pleat.Deflate;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.embedded.EmbeddedChannel;
import io.netty.handler.codec.compression.DecompressionException;
import io.netty.handler.codec.http.HttpContentDecompressor;
import io.netty.handler.codec.http.HttpMessage;
import io.netty.handler.codec.http.HttpObject;
import io.netty.handler.codec.http.HttpRequest;
import io.netty.handler.codec.http.HttpUtil;
import io.netty.handler.codec.http.LastHttpContent;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Netty's {@link HttpContentDecompressor}, with Pleat reading {@code gzip} and {@code deflate}, and a limit on each body.
 * Other codings stay with Netty, under the same limit. One instance serves one channel, which may be an HTTP/2 stream.
 *
 * <p>A server answers a body that passes the limit with 413, and one that is corrupt or cut short with 400. The application
 * never sees the end of such a request. If an {@code HttpObjectAggregator} follows, it sees none of it, and the connection
 * serves the next request. Otherwise the connection is closed, which tells the application that the body will not come.
 *
 * <p>A client gets a {@link DecompressionException} in {@code exceptionCaught}. If no aggregator follows, the body then
 * ends in a {@link LastHttpContent} whose {@code decoderResult()} is that failure.
 */
@SuppressWarnings("exports") // JSpecify is needed only by the tools that read it.
public class PleatContentDecompressor extends HttpContentDecompressor {
    private final long maxBodySize;
    private final Refusals refusals = new Refusals();

    /** Null unless the current body is being decoded. */
    private @Nullable BodyGuard guard;

    private boolean isRequest;
    private boolean isKeepAlive;
    private boolean isDiscarding;

    /** Decodes bodies of up to 16 MiB. */
    public PleatContentDecompressor() {
        this(Allowance.DEFAULT_LIMIT);
    }

    /**
     * Decodes bodies of up to this many bytes, counted after decoding.
     *
     * @throws IllegalArgumentException if the limit is not positive
     */
    public PleatContentDecompressor(long maxBodySize) {
        super(false, (int) Math.min(Allowance.checked(maxBodySize), Integer.MAX_VALUE));
        this.maxBodySize = maxBodySize;
    }

    @Override
    @SuppressWarnings("deprecation") // There is no other way to share a handler's thread.
    public void handlerAdded(ChannelHandlerContext ctx) throws Exception {
        super.handlerAdded(ctx);
        ctx.pipeline().addBefore(ctx.executor(), ctx.name(), null, refusals);
    }

    @Override
    public void handlerRemoved(ChannelHandlerContext ctx) throws Exception {
        if (ctx.pipeline().context(refusals) != null) {
            ctx.pipeline().remove(refusals);
        }
        super.handlerRemoved(ctx);
    }

    @Override
    protected @Nullable EmbeddedChannel newContentDecoder(String contentEncoding) throws Exception {
        Deflate format = Codings.READING.named(contentEncoding);
        EmbeddedChannel channel = format == null
                ? super.newContentDecoder(contentEncoding)
                : Codings.bodyChannel(ctx, new PleatDecoder(format, maxBodySize));
        if (channel != null) {
            guard = new BodyGuard(maxBodySize);
            channel.pipeline().addLast(guard);
        }
        return channel;
    }

    @Override
    protected void decode(ChannelHandlerContext ctx, HttpObject message, List<Object> out) throws Exception {
        if (message instanceof HttpMessage head && !refusals.isClosing()) {
            begin(head);
        }
        if (!isDiscarding) {
            try {
                // The HTTP decoder's own failure, such as a bad chunk, would be lost with the chunk.
                if (guard != null && message.decoderResult().isFailure()) {
                    isKeepAlive = false;
                    Throwable cause = message.decoderResult().cause();
                    throw new DecompressionException(cause.getMessage(), cause);
                }
                super.decode(ctx, message, out);
            } catch (DecompressionException failure) {
                isDiscarding = true;
                forgetBody();
                fail(ctx, failure);
            }
        }
        if (isDiscarding && message instanceof LastHttpContent) {
            refusals.bodyEnded();
        }
    }

    private void begin(HttpMessage head) {
        isDiscarding = false;
        forgetBody();
        isRequest = head instanceof HttpRequest;
        isKeepAlive = HttpUtil.isKeepAlive(head);
        if (isRequest) {
            refusals.requestBegan();
        }
    }

    /** Netty closes the old body's channel when the next message comes, and must not fail that one for it. */
    private void forgetBody() {
        if (guard != null) {
            guard.silence();
            guard = null;
        }
    }

    private void fail(ChannelHandlerContext ctx, DecompressionException failure) {
        ChannelHandlerContext aggregator = Aggregation.following(ctx);
        if (aggregator != null) {
            Aggregation.abandon(ctx, aggregator, failure);
        }
        if (isRequest) {
            refusals.refuse(aggregator == null ? ctx : aggregator, failure, aggregator != null && isKeepAlive);
            return;
        }
        ctx.fireExceptionCaught(failure);
        if (aggregator == null) {
            ctx.fireChannelRead(Aggregation.failedEnd(failure));
        }
    }
}
