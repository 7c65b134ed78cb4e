package dev.pleat.grpc;

import dev.pleat.Deflate;
import io.grpc.Codec;
import io.grpc.CompressorRegistry;
import io.grpc.Decompressor;
import io.grpc.DecompressorRegistry;
import io.grpc.ManagedChannelBuilder;
import io.grpc.ServerBuilder;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.OptionalInt;

/**
 * The codec named {@code gzip}, in place of grpc-java's own. The other side needs no change. Immutable and thread-safe.
 *
 * <pre>{@code
 * Server server = new PleatCodec().installOn(ServerBuilder.forPort(8080)).addService(service).build();
 * }</pre>
 *
 * <p>With {@code installOn}, a message that decodes to more than the limit fails its call with {@code RESOURCE_EXHAUSTED},
 * and a corrupt one with {@code INTERNAL}. The codec also works in registries of your own. There grpc-java reports such
 * faults as it does for its own codec: as {@code UNKNOWN} from a server, and as {@code CANCELLED} in a client.
 */
public final class PleatCodec implements Codec {
    private static final String NAME = "gzip";

    /** The default of grpc-java's {@code maxInboundMessageSize}. */
    private static final int DEFAULT_LIMIT = 4 << 20;

    private final Deflate gzip;
    private final OptionalInt maxMessageSize;

    /** Compresses at level 6, and decodes messages of up to 4 MiB. */
    public PleatCodec() {
        // A message is sent whole, so a marshaller's flush would only cost space.
        this(Deflate.gzip().syncFlush(false).maxOutput(DEFAULT_LIMIT), OptionalInt.empty());
    }

    private PleatCodec(Deflate gzip, OptionalInt maxMessageSize) {
        this.gzip = gzip;
        this.maxMessageSize = maxMessageSize;
    }

    /**
     * Returns a copy that compresses at this level.
     *
     * @throws IllegalArgumentException if it is not from 0 to 12
     */
    public PleatCodec level(int level) {
        return new PleatCodec(gzip.level(level), maxMessageSize);
    }

    /**
     * Returns a copy that decodes messages of up to this many bytes. {@code installOn} makes it the builder's
     * {@code maxInboundMessageSize} too, so set it here and not there.
     *
     * @throws IllegalArgumentException if it is negative
     */
    public PleatCodec maxMessageSize(int bytes) {
        return new PleatCodec(gzip.maxOutput(bytes), OptionalInt.of(bytes));
    }

    /**
     * Makes this the server's gzip, replacing its two registries, and returns the builder. As before, a service compresses
     * its responses by calling {@code setCompression("gzip")}.
     */
    public <B extends ServerBuilder<?>> B installOn(B server) {
        server.compressorRegistry(compressors());
        server.decompressorRegistry(decompressors(new OfRequests(gzip)));
        server.addStreamTracerFactory(ServerRefusal.SLOTS);
        server.intercept(ServerRefusal.INTERCEPTOR);
        maxMessageSize.ifPresent(server::maxInboundMessageSize);
        return server;
    }

    /**
     * Makes this the channel's gzip, replacing its two registries, and returns the builder. As before, a stub compresses
     * its requests by calling {@code withCompression("gzip")}.
     */
    public <B extends ManagedChannelBuilder<?>> B installOn(B channel) {
        channel.compressorRegistry(compressors());
        channel.decompressorRegistry(decompressors(this));
        channel.intercept(new ClientRefusal());
        maxMessageSize.ifPresent(channel::maxInboundMessageSize);
        return channel;
    }

    @Override
    public String getMessageEncoding() {
        return NAME;
    }

    @Override
    public OutputStream compress(OutputStream sink) {
        return gzip.newOutputStream(sink);
    }

    /** A read throws a {@code StatusRuntimeException} if the message is corrupt or too long. */
    @Override
    public InputStream decompress(InputStream source) {
        return new MessageStream(gzip.newInputStream(source), fault -> {});
    }

    private CompressorRegistry compressors() {
        CompressorRegistry registry = CompressorRegistry.newEmptyInstance();
        registry.register(Codec.Identity.NONE);
        registry.register(this);
        return registry;
    }

    private static DecompressorRegistry decompressors(Decompressor gzip) {
        return DecompressorRegistry.getDefaultInstance().with(gzip, true);
    }

    /** Apart from the codec, since a service's own calls decode their responses in the context of its call too. */
    private record OfRequests(Deflate gzip) implements Decompressor {
        @Override
        public String getMessageEncoding() {
            return NAME;
        }

        @Override
        public InputStream decompress(InputStream source) {
            return new MessageStream(gzip.newInputStream(source), ServerRefusal::refuseCurrentCall);
        }
    }
}
