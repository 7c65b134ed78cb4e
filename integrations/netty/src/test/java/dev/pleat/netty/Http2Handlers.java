package dev.pleat.netty;

import io.netty.channel.ChannelHandler;
import io.netty.channel.ChannelHandlerContext;
import io.netty.handler.codec.http2.DefaultHttp2Connection;
import io.netty.handler.codec.http2.DefaultHttp2ConnectionDecoder;
import io.netty.handler.codec.http2.DefaultHttp2ConnectionEncoder;
import io.netty.handler.codec.http2.DefaultHttp2FrameReader;
import io.netty.handler.codec.http2.DefaultHttp2FrameWriter;
import io.netty.handler.codec.http2.Http2Connection;
import io.netty.handler.codec.http2.Http2FrameListener;
import io.netty.handler.codec.http2.HttpToHttp2ConnectionHandlerBuilder;
import io.netty.handler.codec.http2.InboundHttp2ToHttpAdapter;

/** HTTP/2 connections that take and give whole HTTP messages. */
public final class Http2Handlers {
    private Http2Handlers() {}

    public static ChannelHandler pleatServer(long limit) {
        var connection = new DefaultHttp2Connection(true);
        var encoder =
                new PleatHttp2Compressor(new DefaultHttp2ConnectionEncoder(connection, new DefaultHttp2FrameWriter()));
        return new HttpToHttp2ConnectionHandlerBuilder()
                .codec(new DefaultHttp2ConnectionDecoder(connection, encoder, new DefaultHttp2FrameReader()), encoder)
                .frameListener(new PleatHttp2Decompressor(connection, adapter(connection), limit))
                .gracefulShutdownTimeoutMillis(0)
                .build();
    }

    static ChannelHandler plainClient() {
        var connection = new DefaultHttp2Connection(false);
        return new HttpToHttp2ConnectionHandlerBuilder()
                .connection(connection)
                .frameListener(adapter(connection))
                .gracefulShutdownTimeoutMillis(0)
                .build();
    }

    private static Http2FrameListener adapter(Http2Connection connection) {
        var adapter = new InboundHttp2ToHttpAdapter(connection, 1 << 30, false, false) {
            @Override
            public void onRstStreamRead(ChannelHandlerContext ctx, int id, long code) {
                // Netty's would raise an exception even for NO_ERROR.
            }
        };
        connection.addListener(adapter);
        return adapter;
    }
}
