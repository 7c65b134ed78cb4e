package dev.pleat.netty;

import dev.pleat.Deflate;
import io.netty.buffer.ByteBuf;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.embedded.EmbeddedChannel;
import io.netty.handler.codec.compression.DecompressionException;
import io.netty.handler.codec.http2.DefaultHttp2Headers;
import io.netty.handler.codec.http2.DelegatingDecompressorFrameListener;
import io.netty.handler.codec.http2.Http2Connection;
import io.netty.handler.codec.http2.Http2ConnectionHandler;
import io.netty.handler.codec.http2.Http2Error;
import io.netty.handler.codec.http2.Http2Exception;
import io.netty.handler.codec.http2.Http2FrameListener;
import io.netty.handler.codec.http2.Http2Headers;
import io.netty.handler.codec.http2.Http2Stream;
import org.jspecify.annotations.Nullable;

/**
 * Netty's {@link DelegatingDecompressorFrameListener}, with Pleat reading {@code gzip} and {@code deflate}, and a limit on
 * each stream. Other codings stay with Netty, under the same limit.
 *
 * <p>A body that is corrupt, cut short or past the limit is an error of its stream alone, which is reset. The listener never
 * sees that stream end. A server that has not answered yet first sends 400, or 413 for the limit.
 *
 * <p>With {@code Http2MultiplexHandler}, put a {@link PleatContentDecompressor} in each stream's pipeline instead.
 */
@SuppressWarnings("exports") // Only those who use HTTP/2 need its module.
public final class PleatHttp2Decompressor extends DelegatingDecompressorFrameListener {
    private record Body(EmbeddedChannel channel, BodyGuard guard) {}

    private final Http2Connection connection;
    private final Http2Connection.PropertyKey bodyKey;
    private final long maxBodySize;

    /** The stream whose headers are being read. */
    private int opening;

    /** Decodes bodies of up to 16 MiB. */
    public PleatHttp2Decompressor(Http2Connection connection, Http2FrameListener listener) {
        this(connection, listener, Allowance.DEFAULT_LIMIT);
    }

    /**
     * Decodes bodies of up to this many bytes, counted after decoding.
     *
     * @throws IllegalArgumentException if the limit is not positive
     */
    public PleatHttp2Decompressor(Http2Connection connection, Http2FrameListener listener, long maxBodySize) {
        super(connection, listener, false, (int) Math.min(Allowance.checked(maxBodySize), Integer.MAX_VALUE));
        this.connection = connection;
        this.bodyKey = connection.newKey();
        this.maxBodySize = maxBodySize;
    }

    @Override
    protected @Nullable EmbeddedChannel newContentDecompressor(ChannelHandlerContext ctx, CharSequence contentEncoding)
            throws Http2Exception {
        Deflate format = Codings.READING.named(contentEncoding);
        EmbeddedChannel channel = format == null
                ? super.newContentDecompressor(ctx, contentEncoding)
                : Codings.bodyChannel(ctx, new PleatDecoder(format, maxBodySize));
        if (channel != null) {
            var guard = new BodyGuard(maxBodySize);
            guard.silence();
            channel.pipeline().addLast(guard);
            connection.stream(opening).setProperty(bodyKey, new Body(channel, guard));
        }
        return channel;
    }

    @Override
    public void onHeadersRead(ChannelHandlerContext ctx, int id, Http2Headers headers, int padding, boolean isEnd)
            throws Http2Exception {
        if (admitHeaders(ctx, id, isEnd)) {
            super.onHeadersRead(ctx, id, headers, padding, isEnd);
        }
    }

    @Override
    public void onHeadersRead(
            ChannelHandlerContext ctx,
            int id,
            Http2Headers headers,
            int dependency,
            short weight,
            boolean exclusive,
            int padding,
            boolean isEnd)
            throws Http2Exception {
        if (admitHeaders(ctx, id, isEnd)) {
            super.onHeadersRead(ctx, id, headers, dependency, weight, exclusive, padding, isEnd);
        }
    }

    @Override
    public int onDataRead(ChannelHandlerContext ctx, int id, ByteBuf data, int padding, boolean isEnd)
            throws Http2Exception {
        Body body = bodyOf(id);
        if (body == null) {
            return super.onDataRead(ctx, id, data, padding, isEnd);
        }
        if (body.guard().failure() != null) {
            return 0;
        }
        if (isEnd) {
            body.guard().expectEnd();
        }
        int consumed = super.onDataRead(ctx, id, data, padding, isEnd);
        // A stream that closes gives all its bytes back to the connection's window.
        return isSoundOrRefuse(ctx, id, body) ? consumed : 0;
    }

    /** Trailers end the body, so they pass only if it is whole. */
    private boolean admitHeaders(ChannelHandlerContext ctx, int id, boolean isEnd) throws Http2Exception {
        opening = id;
        Body body = bodyOf(id);
        if (body == null || !isEnd) {
            return true;
        }
        body.channel().finish();
        return isSoundOrRefuse(ctx, id, body);
    }

    private @Nullable Body bodyOf(int id) {
        Http2Stream stream = connection.stream(id);
        return stream == null ? null : stream.getProperty(bodyKey);
    }

    @SuppressWarnings("FutureReturnValueIgnored") // The stream is reset whatever becomes of the status.
    private boolean isSoundOrRefuse(ChannelHandlerContext ctx, int id, Body body) throws Http2Exception {
        DecompressionException failure = body.guard().failure();
        Http2Stream stream = connection.stream(id);
        if (failure == null || stream == null) {
            return failure == null;
        }
        if (!(ctx.handler() instanceof Http2ConnectionHandler handler)) {
            throw streamError(id, Http2Error.CANCEL, failure);
        }
        boolean mayAnswer = connection.isServer() && !stream.isHeadersSent();
        if (mayAnswer) {
            Http2Headers refusal = new DefaultHttp2Headers()
                    .status(BodyGuard.statusFor(failure).codeAsText());
            handler.encoder().writeHeaders(ctx, id, refusal, 0, true, ctx.newPromise());
        }
        // After a whole response, NO_ERROR asks the client to stop sending (RFC 9113, 8.1).
        handler.onError(ctx, false, streamError(id, mayAnswer ? Http2Error.NO_ERROR : Http2Error.CANCEL, failure));
        return false;
    }

    private static Http2Exception streamError(int id, Http2Error code, DecompressionException failure) {
        return Http2Exception.streamError(id, code, failure, "%s", failure.getMessage());
    }
}
