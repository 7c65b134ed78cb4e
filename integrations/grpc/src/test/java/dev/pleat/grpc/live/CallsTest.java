package dev.pleat.grpc.live;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pleat.corpus.Generator;
import dev.pleat.grpc.PleatCodec;
import io.grpc.CallOptions;
import io.grpc.ClientStreamTracer;
import io.grpc.Compressor;
import io.grpc.CompressorRegistry;
import io.grpc.ManagedChannel;
import io.grpc.ManagedChannelBuilder;
import io.grpc.Metadata;
import io.grpc.MethodDescriptor;
import io.grpc.Server;
import io.grpc.ServerBuilder;
import io.grpc.ServerServiceDefinition;
import io.grpc.Status;
import io.grpc.StatusRuntimeException;
import io.grpc.netty.shaded.io.grpc.netty.NettyChannelBuilder;
import io.grpc.netty.shaded.io.grpc.netty.NettyServerBuilder;
import io.grpc.stub.ClientCalls;
import io.grpc.stub.ServerCallStreamObserver;
import io.grpc.stub.ServerCalls;
import io.grpc.stub.StreamObserver;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Pleat on one side of a real connection, and grpc-java's own codec on the other. */
@Timeout(300)
class CallsTest {
    private static final Logger GRPC_LOG = Logger.getLogger("io.grpc");
    private static final byte[] TEXT = Generator.JSON.generate(200_000, 1);
    private static final MethodDescriptor<byte[], byte[]> ECHO = method("Echo", MethodDescriptor.MethodType.UNARY);
    private static final MethodDescriptor<byte[], byte[]> UPLOAD =
            method("Upload", MethodDescriptor.MethodType.CLIENT_STREAMING);

    private final AtomicLong wireBytes = new AtomicLong();
    private final Events service = new Events();
    private Server server;
    private ManagedChannel channel;

    static {
        GRPC_LOG.setLevel(Level.OFF);
    }

    @AfterEach
    void stop() throws InterruptedException {
        channel.shutdownNow().awaitTermination(1, TimeUnit.MINUTES);
        server.shutdownNow().awaitTermination(1, TimeUnit.MINUTES);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void messagesGoCompressedUpToExactlyTheLimit(boolean isOnServer) throws IOException {
        start(new PleatCodec().maxMessageSize(TEXT.length), isOnServer, plain -> {}, plain -> {});
        assertEquals(Status.Code.RESOURCE_EXHAUSTED, faultOf(new byte[TEXT.length + 1]));
        wireBytes.set(0);
        assertArrayEquals(TEXT, echo(TEXT));
        assertTrue(wireBytes.get() > 0 && wireBytes.get() < TEXT.length, wireBytes + " bytes, there and back");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void thereIsALimitByDefault(boolean isOnServer) throws IOException {
        start(new PleatCodec(), isOnServer, b -> b.maxInboundMessageSize(1 << 30), b -> {});
        assertEquals(Status.Code.RESOURCE_EXHAUSTED, faultOf(new byte[(4 << 20) + 1]));
        assertArrayEquals(TEXT, echo(TEXT));
    }

    @Test
    void aHigherLimitIsGrpcsToo() throws IOException {
        start(new PleatCodec().maxMessageSize(8 << 20), true, b -> {}, b -> b.maxInboundMessageSize(1 << 30));
        assertEquals(8 << 20, echo(new byte[8 << 20]).length);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aCorruptMessageFailsItsCallAlone(boolean isOnServer) throws IOException {
        CompressorRegistry liar = CompressorRegistry.newEmptyInstance();
        liar.register(new Compressor() {
            @Override
            public String getMessageEncoding() {
                return "gzip";
            }

            @Override
            public OutputStream compress(OutputStream sink) {
                return sink;
            }
        });
        start(new PleatCodec(), isOnServer, b -> b.compressorRegistry(liar), b -> b.compressorRegistry(liar));
        assertEquals(Status.Code.INTERNAL, faultOf(TEXT));
        // An empty message is never compressed.
        assertEquals(0, echo(new byte[0]).length);
    }

    @Test
    void aServiceNeverTakesARefusedStreamForWhole() throws Exception {
        start(new PleatCodec().maxMessageSize(1000), true, b -> {}, b -> {});
        var client = new Events();
        StreamObserver<byte[]> upload = ClientCalls.asyncClientStreamingCall(
                channel.newCall(UPLOAD, CallOptions.DEFAULT.withCompression("gzip")), client);
        List.of(10, 1001, 20).forEach(length -> upload.onNext(new byte[length]));
        upload.onCompleted();
        assertEquals(Status.Code.RESOURCE_EXHAUSTED, client.end.get());
        assertEquals(Status.Code.CANCELLED, service.end.get());
        assertEquals(List.of(10), service.lengths);
    }

    /** Installs the codec on one side, and sets up the other. */
    private void start(
            PleatCodec codec,
            boolean isOnServer,
            Consumer<ServerBuilder<?>> plainServer,
            Consumer<ManagedChannelBuilder<?>> plainClient)
            throws IOException {
        var serverBuilder = NettyServerBuilder.forAddress(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0))
                .addService(ServerServiceDefinition.builder("Test")
                        .addMethod(ECHO, ServerCalls.asyncUnaryCall((request, response) -> {
                            ((ServerCallStreamObserver<byte[]>) response).setCompression("gzip");
                            response.onNext(request);
                            response.onCompleted();
                        }))
                        .addMethod(UPLOAD, ServerCalls.asyncClientStreamingCall(response -> service))
                        .build());
        if (isOnServer) {
            codec.installOn(serverBuilder);
        } else {
            plainServer.accept(serverBuilder);
        }
        server = serverBuilder.build().start();
        var channelBuilder = NettyChannelBuilder.forAddress(
                        new InetSocketAddress(InetAddress.getLoopbackAddress(), server.getPort()))
                .usePlaintext();
        if (isOnServer) {
            plainClient.accept(channelBuilder);
        } else {
            codec.installOn(channelBuilder);
        }
        channel = channelBuilder.build();
    }

    private Status.Code faultOf(byte[] message) {
        return assertThrows(StatusRuntimeException.class, () -> echo(message))
                .getStatus()
                .getCode();
    }

    private byte[] echo(byte[] message) {
        var counter = new ClientStreamTracer.Factory() {
            @Override
            public ClientStreamTracer newClientStreamTracer(ClientStreamTracer.StreamInfo info, Metadata headers) {
                return new ClientStreamTracer() {
                    @Override
                    public void outboundWireSize(long bytes) {
                        wireBytes.addAndGet(bytes);
                    }

                    @Override
                    public void inboundWireSize(long bytes) {
                        wireBytes.addAndGet(bytes);
                    }
                };
            }
        };
        return ClientCalls.blockingUnaryCall(
                channel, ECHO, CallOptions.DEFAULT.withCompression("gzip").withStreamTracerFactory(counter), message);
    }

    private static MethodDescriptor<byte[], byte[]> method(String name, MethodDescriptor.MethodType type) {
        var bytes = new MethodDescriptor.Marshaller<byte[]>() {
            @Override
            public InputStream stream(byte[] value) {
                return new ByteArrayInputStream(value);
            }

            @Override
            public byte[] parse(InputStream in) {
                try {
                    return in.readAllBytes();
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            }
        };
        return MethodDescriptor.newBuilder(bytes, bytes)
                .setFullMethodName("Test/" + name)
                .setType(type)
                .build();
    }

    private static final class Events implements StreamObserver<byte[]> {
        final List<Integer> lengths = new CopyOnWriteArrayList<>();
        final CompletableFuture<Status.Code> end = new CompletableFuture<>();

        @Override
        public void onNext(byte[] message) {
            lengths.add(message.length);
        }

        @Override
        public void onError(Throwable failure) {
            end.complete(Status.fromThrowable(failure).getCode());
        }

        @Override
        public void onCompleted() {
            end.complete(Status.Code.OK);
        }
    }
}
