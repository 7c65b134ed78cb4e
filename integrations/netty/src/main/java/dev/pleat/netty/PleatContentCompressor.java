package dev.pleat.netty;

import dev.pleat.Deflate;
import dev.pleat.Flush;
import io.netty.channel.ChannelHandlerContext;
import io.netty.handler.codec.compression.Brotli;
import io.netty.handler.codec.compression.CompressionOptions;
import io.netty.handler.codec.compression.StandardCompressionOptions;
import io.netty.handler.codec.compression.Zstd;
import io.netty.handler.codec.http.FullHttpResponse;
import io.netty.handler.codec.http.HttpContentCompressor;
import io.netty.handler.codec.http.HttpHeaderNames;
import io.netty.handler.codec.http.HttpHeaderValues;
import io.netty.handler.codec.http.HttpHeaders;
import io.netty.handler.codec.http.HttpResponse;
import io.netty.handler.codec.http.HttpResponseStatus;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Netty's {@link HttpContentCompressor}, with Pleat writing {@code gzip} and {@code deflate}. Brotli and Zstandard stay
 * with Netty, if their libraries are present. One instance serves one channel, which may be an HTTP/2 stream.
 *
 * <p>Unlike Netty's, it adds {@code Vary: Accept-Encoding}, and leaves ranges and {@code no-transform} responses alone.
 */
@SuppressWarnings("exports") // JSpecify is needed only by the tools that read it.
public class PleatContentCompressor extends HttpContentCompressor {
    private final Codings codings;
    private final int minSize;
    private @Nullable ChannelHandlerContext context;

    /** Compresses every body at level 6. */
    public PleatContentCompressor() {
        this(Codings.DEFAULT_LEVEL);
    }

    /**
     * Compresses every body at this level.
     *
     * @throws IllegalArgumentException if the level is not from 0 to 12
     */
    public PleatContentCompressor(int level) {
        this(level, 0);
    }

    /**
     * Compresses at this level, and leaves alone a {@link FullHttpResponse} of fewer than {@code minSize} bytes.
     *
     * @throws IllegalArgumentException if the level is not from 0 to 12, or the size is negative
     */
    public PleatContentCompressor(int level, int minSize) {
        super(minSize, offeredCodings());
        this.codings = Codings.writing(level);
        this.minSize = minSize;
    }

    @Override
    public void handlerAdded(ChannelHandlerContext ctx) throws Exception {
        context = ctx;
        super.handlerAdded(ctx);
    }

    @Override
    protected @Nullable Result beginEncode(HttpResponse response, String acceptEncoding) throws Exception {
        if (mustStayAsItIs(response)) {
            return null;
        }
        HttpHeaders headers = response.headers();
        if (!headers.containsValue(HttpHeaderNames.VARY, HttpHeaderNames.ACCEPT_ENCODING, true)
                && !headers.containsValue(HttpHeaderNames.VARY, "*", false)) {
            headers.add(HttpHeaderNames.VARY, "Accept-Encoding");
        }
        String accepted = acceptEncoding.toLowerCase(Locale.ROOT);
        String coding = determineEncoding(accepted);
        Deflate format = coding == null ? null : codings.named(coding);
        if (format == null) {
            return super.beginEncode(response, accepted);
        }
        var encoder = new PleatEncoder(format, response instanceof FullHttpResponse ? Flush.FINISH : Flush.SYNC);
        return new Result(coding, Codings.bodyChannel(Objects.requireNonNull(context), encoder));
    }

    private boolean mustStayAsItIs(HttpResponse response) {
        HttpHeaders headers = response.headers();
        return (response instanceof FullHttpResponse full && full.content().readableBytes() < minSize)
                || response.status().equals(HttpResponseStatus.PARTIAL_CONTENT)
                || headers.contains(HttpHeaderNames.CONTENT_ENCODING)
                || headers.containsValue(HttpHeaderNames.CACHE_CONTROL, HttpHeaderValues.NO_TRANSFORM, true);
    }

    /** Netty's defaults without Snappy, which it would pick for {@code Accept-Encoding: *}. */
    private static CompressionOptions[] offeredCodings() {
        List<CompressionOptions> options =
                new ArrayList<>(List.of(StandardCompressionOptions.gzip(), StandardCompressionOptions.deflate()));
        if (Brotli.isAvailable()) {
            options.add(StandardCompressionOptions.brotli());
        }
        if (Zstd.isAvailable()) {
            options.add(StandardCompressionOptions.zstd());
        }
        return options.toArray(new CompressionOptions[0]);
    }
}
