import org.jspecify.annotations.NullMarked;

/** Pleat's handlers for Netty: HTTP/1.1, HTTP/2, WebSocket and plain byte streams. */
@NullMarked
module dev.pleat.netty {
    requires static org.jspecify;
    requires static io.netty.codec.http2;
    requires transitive dev.pleat.codec;
    requires transitive io.netty.buffer;
    requires transitive io.netty.codec;
    requires transitive io.netty.codec.compression;
    requires transitive io.netty.codec.http;
    requires transitive io.netty.common;
    requires transitive io.netty.transport;

    exports dev.pleat.netty;
}
