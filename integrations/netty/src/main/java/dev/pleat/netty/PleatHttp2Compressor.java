package dev.pleat.netty;

import dev.pleat.Deflate;
import io.netty.buffer.ByteBuf;
import io.netty.channel.ChannelFuture;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelPromise;
import io.netty.channel.embedded.EmbeddedChannel;
import io.netty.handler.codec.http2.CompressorHttp2ConnectionEncoder;
import io.netty.handler.codec.http2.Http2Connection;
import io.netty.handler.codec.http2.Http2ConnectionEncoder;
import io.netty.handler.codec.http2.Http2Exception;
import io.netty.handler.codec.http2.Http2Headers;
import io.netty.handler.codec.http2.Http2Stream;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Netty's {@link CompressorHttp2ConnectionEncoder}, with Pleat writing {@code gzip} and {@code deflate}. It compresses the
 * data of each stream whose headers have such a {@code content-encoding}. Unlike Netty's, it also ends the compressed data
 * when the stream ends in trailers.
 *
 * <p>With {@code Http2MultiplexHandler}, put a {@link PleatContentCompressor} in each stream's pipeline instead.
 */
@SuppressWarnings("exports") // Only those who use HTTP/2 need its module.
public final class PleatHttp2Compressor extends CompressorHttp2ConnectionEncoder {
    private final Http2ConnectionEncoder delegate;
    private final Codings codings;
    private final Http2Connection.PropertyKey bodyKey;

    /** The channel that the headers being written have asked for. */
    private @Nullable EmbeddedChannel opened;

    /** Compresses at level 6. */
    public PleatHttp2Compressor(Http2ConnectionEncoder delegate) {
        this(delegate, Codings.DEFAULT_LEVEL);
    }

    /**
     * Compresses at this level.
     *
     * @throws IllegalArgumentException if the level is not from 0 to 12
     */
    public PleatHttp2Compressor(Http2ConnectionEncoder delegate, int level) {
        super(delegate);
        this.delegate = delegate;
        codings = Codings.writing(level);
        bodyKey = delegate.connection().newKey();
    }

    @Override
    protected @Nullable EmbeddedChannel newContentCompressor(ChannelHandlerContext ctx, CharSequence contentEncoding)
            throws Http2Exception {
        Deflate format = codings.named(contentEncoding);
        opened = format == null
                ? super.newContentCompressor(ctx, contentEncoding)
                : Codings.bodyChannel(ctx, new PleatEncoder(format));
        return opened;
    }

    @Override
    public ChannelFuture writeHeaders(
            ChannelHandlerContext ctx,
            int id,
            Http2Headers headers,
            int padding,
            boolean isEnd,
            ChannelPromise promise) {
        return aroundHeaders(ctx, id, isEnd, () -> super.writeHeaders(ctx, id, headers, padding, isEnd, promise));
    }

    @Override
    public ChannelFuture writeHeaders(
            ChannelHandlerContext ctx,
            int id,
            Http2Headers headers,
            int dependency,
            short weight,
            boolean exclusive,
            int padding,
            boolean isEnd,
            ChannelPromise promise) {
        return aroundHeaders(
                ctx,
                id,
                isEnd,
                () -> super.writeHeaders(ctx, id, headers, dependency, weight, exclusive, padding, isEnd, promise));
    }

    @SuppressWarnings("FutureReturnValueIgnored") // If the data fails, so do the trailers behind it.
    private ChannelFuture aroundHeaders(
            ChannelHandlerContext ctx, int id, boolean isEnd, Supplier<ChannelFuture> write) {
        Http2Stream stream = connection().stream(id);
        EmbeddedChannel body = isEnd && stream != null ? stream.removeProperty(bodyKey) : null;
        if (body != null && body.finish()) {
            for (ByteBuf end = body.readOutbound(); end != null; end = body.readOutbound()) {
                delegate.writeData(ctx, id, end, 0, false, ctx.newPromise());
            }
        }
        ChannelFuture written = write.get();
        stream = connection().stream(id);
        if (opened != null && stream != null) {
            stream.setProperty(bodyKey, opened);
        }
        opened = null;
        return written;
    }
}
