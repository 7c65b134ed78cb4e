package dev.pleat.load;

import dev.pleat.netty.PleatContentCompressor;
import dev.pleat.netty.PleatWebSocketServerCompressionHandler;
import io.netty.bootstrap.ServerBootstrap;
import io.netty.buffer.Unpooled;
import io.netty.channel.Channel;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelInitializer;
import io.netty.channel.ChannelPipeline;
import io.netty.channel.MultiThreadIoEventLoopGroup;
import io.netty.channel.SimpleChannelInboundHandler;
import io.netty.channel.nio.NioIoHandler;
import io.netty.channel.socket.nio.NioServerSocketChannel;
import io.netty.handler.codec.http.DefaultFullHttpResponse;
import io.netty.handler.codec.http.HttpContentCompressor;
import io.netty.handler.codec.http.HttpHeaderNames;
import io.netty.handler.codec.http.HttpObjectAggregator;
import io.netty.handler.codec.http.HttpRequest;
import io.netty.handler.codec.http.HttpResponseStatus;
import io.netty.handler.codec.http.HttpServerCodec;
import io.netty.handler.codec.http.HttpVersion;
import io.netty.handler.codec.http.websocketx.WebSocketFrame;
import io.netty.handler.codec.http.websocketx.WebSocketServerProtocolHandler;
import io.netty.handler.codec.http.websocketx.extensions.WebSocketServerExtensionHandler;
import io.netty.handler.codec.http.websocketx.extensions.compression.PerMessageDeflateServerExtensionHandshaker;
import java.net.InetSocketAddress;
import java.util.function.Consumer;

/** Starts Netty servers, and returns their ports. All compress at level 6. */
@SuppressWarnings("FutureReturnValueIgnored") // A write that fails shows in the client.
final class NettyServers {
    private NettyServers() {}

    static int http(Bodies bodies, boolean withPleat) {
        return start(pipeline -> pipeline.addLast(
                new HttpServerCodec(),
                withPleat ? new PleatContentCompressor() : new HttpContentCompressor(),
                new SimpleChannelInboundHandler<HttpRequest>() {
                    @Override
                    protected void channelRead0(ChannelHandlerContext ctx, HttpRequest request) {
                        int size = Bodies.size(request.uri());
                        var response = new DefaultFullHttpResponse(
                                HttpVersion.HTTP_1_1,
                                HttpResponseStatus.OK,
                                Unpooled.wrappedBuffer(bodies.text, bodies.offset(request.uri()), size));
                        response.headers()
                                .set(HttpHeaderNames.CONTENT_TYPE, "text/plain")
                                .setInt(HttpHeaderNames.CONTENT_LENGTH, size);
                        ctx.writeAndFlush(response);
                    }
                }));
    }

    /** It echoes, and compresses as the client offers. */
    static int webSocket(boolean withPleat) {
        return start(pipeline -> pipeline.addLast(
                new HttpServerCodec(),
                new HttpObjectAggregator(8192),
                withPleat
                        ? new PleatWebSocketServerCompressionHandler()
                        : new WebSocketServerExtensionHandler(
                                new PerMessageDeflateServerExtensionHandshaker(6, false, 15, true, true, 0)),
                new WebSocketServerProtocolHandler("/", null, true),
                new SimpleChannelInboundHandler<WebSocketFrame>() {
                    @Override
                    protected void channelRead0(ChannelHandlerContext ctx, WebSocketFrame frame) {
                        ctx.writeAndFlush(frame.retain());
                    }
                }));
    }

    private static int start(Consumer<ChannelPipeline> setUp) {
        Channel server = new ServerBootstrap()
                .group(new MultiThreadIoEventLoopGroup(NioIoHandler.newFactory()))
                .channel(NioServerSocketChannel.class)
                .childHandler(new ChannelInitializer<>() {
                    @Override
                    protected void initChannel(Channel channel) {
                        setUp.accept(channel.pipeline());
                    }
                })
                .bind(Connection.HOST, 0)
                .syncUninterruptibly()
                .channel();
        return ((InetSocketAddress) server.localAddress()).getPort();
    }
}
