package dev.pleat.netty.live;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.netty.bootstrap.Bootstrap;
import io.netty.bootstrap.ServerBootstrap;
import io.netty.channel.Channel;
import io.netty.channel.ChannelHandler;
import io.netty.channel.ChannelInitializer;
import io.netty.channel.EventLoopGroup;
import io.netty.channel.MultiThreadIoEventLoopGroup;
import io.netty.channel.nio.NioIoHandler;
import io.netty.channel.socket.nio.NioServerSocketChannel;
import io.netty.channel.socket.nio.NioSocketChannel;
import java.io.File;
import java.net.InetSocketAddress;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** A Netty server on a free port of 127.0.0.1. */
final class Loopback implements AutoCloseable {
    private final EventLoopGroup threads = new MultiThreadIoEventLoopGroup(1, NioIoHandler.newFactory());
    private final InetSocketAddress address;

    Loopback(Supplier<ChannelHandler[]> pipeline) {
        address = (InetSocketAddress) new ServerBootstrap()
                .group(threads)
                .channel(NioServerSocketChannel.class)
                .childHandler(initializer(pipeline))
                .bind("127.0.0.1", 0)
                .syncUninterruptibly()
                .channel()
                .localAddress();
    }

    static ChannelHandler[] of(ChannelHandler... handlers) {
        return handlers;
    }

    static ChannelHandler initializer(Supplier<ChannelHandler[]> pipeline) {
        return new ChannelInitializer<>() {
            @Override
            protected void initChannel(Channel channel) {
                channel.pipeline().addLast(pipeline.get());
            }
        };
    }

    /** Returns the path of a client, and skips the test without it. */
    static String program(String... names) {
        Optional<File> program = Stream.of(System.getenv("PATH").split(File.pathSeparator))
                .flatMap(bin -> Stream.of(names).map(name -> new File(bin, name)))
                .filter(File::canExecute)
                .findFirst();
        assumeTrue(program.isPresent(), names[0] + " is not installed");
        return program.get().getPath();
    }

    String url(String scheme) {
        return scheme + "://127.0.0.1:" + address.getPort() + "/";
    }

    Channel connect(ChannelHandler... pipeline) {
        return new Bootstrap()
                .group(threads)
                .channel(NioSocketChannel.class)
                .handler(initializer(() -> pipeline))
                .connect(address)
                .syncUninterruptibly()
                .channel();
    }

    @Override
    public void close() {
        threads.shutdownGracefully(0, 10, TimeUnit.SECONDS).syncUninterruptibly();
    }
}
