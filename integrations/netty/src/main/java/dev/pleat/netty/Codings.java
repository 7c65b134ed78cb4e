package dev.pleat.netty;

import dev.pleat.Deflate;
import io.netty.channel.Channel;
import io.netty.channel.ChannelHandler;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.embedded.EmbeddedChannel;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** HTTP's two content codings that are DEFLATE inside. */
record Codings(Deflate gzip, Deflate deflate) {
    static final int DEFAULT_LEVEL = 6;

    /** Some peers send "deflate" without zlib's header, which Netty accepts too. */
    static final Codings READING = new Codings(Deflate.gzip(), Deflate.auto());

    static Codings writing(int level) {
        return new Codings(Deflate.gzip().level(level), Deflate.zlib().level(level));
    }

    /** Returns the format of this {@code Content-Encoding}, or null if it is not ours. */
    @Nullable
    Deflate named(CharSequence name) {
        return switch (name.toString().toLowerCase(Locale.ROOT)) {
            case "gzip", "x-gzip" -> gzip;
            case "deflate", "x-deflate" -> deflate;
            default -> null;
        };
    }

    /** Returns the channel through which Netty passes one body. It shares the allocator of the real one. */
    static EmbeddedChannel bodyChannel(ChannelHandlerContext ctx, ChannelHandler coder) {
        Channel parent = ctx.channel();
        return new EmbeddedChannel(parent.id(), parent.metadata().hasDisconnect(), parent.config(), coder);
    }
}
