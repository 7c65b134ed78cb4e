package dev.pleat.grpc;

import dev.pleat.CorruptDataException;
import dev.pleat.OutputLimitException;
import io.grpc.Status;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.function.Consumer;

/** A decoded message, whose faults carry the status that gRPC gives them. */
final class MessageStream extends FilterInputStream {
    private final Consumer<Status> onFault;

    MessageStream(InputStream decoded, Consumer<Status> onFault) {
        super(decoded);
        this.onFault = onFault;
    }

    /** Whether such a stream gave this status. */
    static boolean isFault(Status status) {
        Throwable cause = status.getCause();
        return cause instanceof OutputLimitException || cause instanceof CorruptDataException;
    }

    @Override
    public int read() throws IOException {
        try {
            return in.read();
        } catch (IOException e) {
            throw withStatus(e);
        }
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
        try {
            return in.read(bytes, offset, length);
        } catch (IOException e) {
            throw withStatus(e);
        }
    }

    @Override
    public long skip(long count) throws IOException {
        try {
            return in.skip(count);
        } catch (IOException e) {
            throw withStatus(e);
        }
    }

    /** Unchecked, as grpc-java's own limit is, so that it passes through a marshaller unchanged. */
    private RuntimeException withStatus(IOException failure) throws IOException {
        Status status;
        if (failure.getCause() instanceof OutputLimitException limit) {
            status = Status.RESOURCE_EXHAUSTED.withDescription(
                    "the decompressed message is longer than PleatCodec's maxMessageSize of " + limit.limit()
                            + " bytes");
        } else if (failure.getCause() instanceof CorruptDataException) {
            status = Status.INTERNAL.withDescription("the compressed message is corrupt: " + failure.getMessage());
        } else {
            throw failure;
        }
        status = status.withCause(failure.getCause());
        onFault.accept(status);
        return status.asRuntimeException();
    }
}
