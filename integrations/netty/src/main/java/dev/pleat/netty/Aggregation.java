package dev.pleat.netty;

import io.netty.channel.ChannelHandler;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelPipeline;
import io.netty.channel.SimpleChannelInboundHandler;
import io.netty.handler.codec.DecoderResult;
import io.netty.handler.codec.http.DefaultLastHttpContent;
import io.netty.handler.codec.http.FullHttpMessage;
import io.netty.handler.codec.http.HttpObjectAggregator;
import io.netty.handler.codec.http.LastHttpContent;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Takes a failed message back from an {@link HttpObjectAggregator}, which leaves it ready for the next one. */
final class Aggregation {
    private Aggregation() {}

    /** Returns the aggregator that comes after this handler and runs in its thread, if there is one. */
    static @Nullable ChannelHandlerContext following(ChannelHandlerContext ctx) {
        ChannelHandlerContext aggregator = ctx.pipeline().context(HttpObjectAggregator.class);
        if (aggregator == null || !aggregator.executor().inEventLoop()) {
            return null;
        }
        List<String> names = ctx.pipeline().names();
        return names.indexOf(aggregator.name()) > names.indexOf(ctx.name()) ? aggregator : null;
    }

    /** Ends the message, and drops it as it leaves the aggregator. Few applications look at a decoder's result. */
    @SuppressWarnings("deprecation") // There is no other way to share a handler's thread.
    static void abandon(ChannelHandlerContext ctx, ChannelHandlerContext aggregator, Throwable failure) {
        ChannelHandler sink = new SimpleChannelInboundHandler<>(FullHttpMessage.class) {
            @Override
            protected void channelRead0(ChannelHandlerContext ignored, FullHttpMessage dropped) {}
        };
        ChannelPipeline pipeline = ctx.pipeline().addAfter(aggregator.executor(), aggregator.name(), null, sink);
        try {
            ctx.fireChannelRead(failedEnd(failure));
        } finally {
            pipeline.remove(sink);
        }
    }

    static LastHttpContent failedEnd(Throwable failure) {
        LastHttpContent end = new DefaultLastHttpContent();
        end.setDecoderResult(DecoderResult.failure(failure));
        return end;
    }
}
