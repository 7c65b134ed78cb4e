package dev.pleat.netty;

import dev.pleat.OutputLimitException;
import io.netty.buffer.ByteBuf;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelInboundHandlerAdapter;
import io.netty.handler.codec.compression.DecompressionException;
import io.netty.handler.codec.http.HttpResponseStatus;
import org.jspecify.annotations.Nullable;

/**
 * Follows the decoder in the channel of one body. It keeps the first failure and lets nothing pass after it. It also holds
 * Netty's own decoders, for Brotli and the like, to the limit.
 */
final class BodyGuard extends ChannelInboundHandlerAdapter {
    private final Allowance allowance;
    private @Nullable DecompressionException failure;
    private boolean isEndExpected;
    private boolean isSilent;

    BodyGuard(long limit) {
        allowance = new Allowance(limit);
    }

    /** The status with which a server refuses a request that failed in this way. */
    static HttpResponseStatus statusFor(DecompressionException failure) {
        return failure.getCause() instanceof OutputLimitException
                ? HttpResponseStatus.REQUEST_ENTITY_TOO_LARGE
                : HttpResponseStatus.BAD_REQUEST;
    }

    @Nullable
    DecompressionException failure() {
        return failure;
    }

    /** From now on a failure is only kept. Otherwise the call that fed or closed the channel also throws it. */
    void silence() {
        isSilent = true;
    }

    /** Netty's HTTP/2 listener takes the closing of the channel for the end of the data, even after a reset. */
    void expectEnd() {
        isEndExpected = true;
    }

    @Override
    public void channelRead(ChannelHandlerContext ctx, Object message) {
        ByteBuf decoded = (ByteBuf) message;
        try {
            allowance.spend(decoded.readableBytes());
        } catch (OutputLimitException e) {
            exceptionCaught(ctx, e);
        }
        if (failure == null) {
            ctx.fireChannelRead(decoded);
        } else {
            decoded.release();
        }
    }

    @Override
    public void exceptionCaught(ChannelHandlerContext ctx, Throwable cause) {
        if (failure == null) {
            failure = cause instanceof DecompressionException known
                    ? known
                    : new DecompressionException(cause.getMessage(), cause);
            if (!isSilent) {
                ctx.fireExceptionCaught(failure);
            }
        }
    }

    @Override
    public void channelInactive(ChannelHandlerContext ctx) {
        if (isEndExpected && failure == null) {
            ctx.fireChannelInactive();
        }
    }
}
