package dev.pleat.servlet;

import dev.pleat.CorruptDataException;
import dev.pleat.Deflate;
import dev.pleat.OutputLimitException;
import dev.pleat.PushDecompressor;
import dev.pleat.PushStatus;
import jakarta.servlet.AsyncContext;
import jakarta.servlet.ReadListener;
import jakarta.servlet.ServletInputStream;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The decoded body of a request, for blocking and for non-blocking reads. */
final class DecodingStream extends ServletInputStream {
    private static final int BUFFER_SIZE = 8192;

    private final ServletRequest request;
    private final ServletInputStream source;
    private final PushDecompressor decompressor;
    private final Consumer<RefusedBodyException> onRefusal;
    private final ByteBuffer input = ByteBuffer.allocate(BUFFER_SIZE).limit(0);
    private final ByteBuffer output = ByteBuffer.allocate(BUFFER_SIZE).limit(0);
    private PushStatus status = PushStatus.NEEDS_INPUT;
    private boolean hasInput;
    private boolean hasSourceEnded;
    private @Nullable IOException failure;

    /** Null while reads block. */
    private volatile @Nullable Relay relay;

    DecodingStream(
            ServletRequest request,
            ServletInputStream source,
            Deflate format,
            Consumer<RefusedBodyException> onRefusal) {
        this.request = request;
        this.source = source;
        this.decompressor = format.newPushDecompressor();
        this.onRefusal = onRefusal;
    }

    @Override
    public int read() throws IOException {
        return hasBytes() ? output.get() & 0xFF : -1;
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
        Objects.checkFromIndexSize(offset, length, bytes.length);
        if (length == 0) {
            return 0;
        }
        if (!hasBytes()) {
            return -1;
        }
        int count = Math.min(length, output.remaining());
        output.get(bytes, offset, count);
        return count;
    }

    @Override
    public int available() {
        return output.remaining();
    }

    @Override
    public boolean isFinished() {
        if (relay != null) {
            // A handler that has read the last byte may ask nothing else.
            isReady();
        }
        return hasEnded();
    }

    /** True also at the end and after a failure, which the next read reports. */
    @Override
    public boolean isReady() {
        if (relay == null) {
            return true;
        }
        fill();
        return output.hasRemaining() || hasEnded() || failure != null;
    }

    @Override
    public void setReadListener(ReadListener listener) {
        relay = new Relay(Objects.requireNonNull(listener, "listener"), request.getAsyncContext());
        source.setReadListener(relay);
    }

    @Override
    public void close() throws IOException {
        if (failure == null && !hasEnded()) {
            failure = new IOException("the stream is closed");
            decompressor.reset();
        }
        source.close();
    }

    private boolean hasEnded() {
        return !output.hasRemaining() && status == PushStatus.FINISHED && hasSourceEnded && failure == null;
    }

    private boolean hasBytes() throws IOException {
        fill();
        if (output.hasRemaining()) {
            return true;
        }
        if (failure != null) {
            throw failure;
        }
        if (!hasEnded()) {
            throw new IllegalStateException("a non-blocking read needs isReady() to be true");
        }
        return false;
    }

    /** Decodes until there are bytes, the end or a failure, or the source would block. */
    private void fill() {
        try {
            while (!output.hasRemaining() && failure == null && !hasEnded()) {
                if (status != PushStatus.NEEDS_OUTPUT && !input.hasRemaining() && !hasSourceEnded && !readSource()) {
                    return;
                }
                decode();
            }
        } catch (OutputLimitException e) {
            refuse(HttpServletResponse.SC_REQUEST_ENTITY_TOO_LARGE, e);
        } catch (CorruptDataException e) {
            refuse(HttpServletResponse.SC_BAD_REQUEST, e);
        } catch (IOException e) {
            failure = e;
        }
        if (failure != null || hasEnded()) {
            decompressor.reset();
            if (relay != null && hasEnded()) {
                relay.reachedEnd();
            }
        }
    }

    private boolean readSource() throws IOException {
        if (relay != null && source.isFinished()) {
            hasSourceEnded = true;
            return true;
        }
        if (relay != null && !source.isReady()) {
            return false;
        }
        int count = source.read(input.array());
        input.position(0).limit(Math.max(count, 0));
        hasInput |= count > 0;
        hasSourceEnded = count < 0;
        return true;
    }

    private void decode() {
        if (status == PushStatus.FINISHED && input.hasRemaining()) {
            throw new CorruptDataException(
                    CorruptDataException.Reason.TRAILING_DATA, "other bytes follow the data", decompressor.bytesRead());
        }
        // No bytes at all are no body, whatever the header says.
        if (hasSourceEnded && !hasInput) {
            status = PushStatus.FINISHED;
        } else if (status != PushStatus.FINISHED) {
            try {
                status = decompressor.decompress(input, output.clear(), hasSourceEnded);
            } finally {
                output.flip();
            }
        }
    }

    private void refuse(int httpStatus, RuntimeException cause) {
        var refusal = new RefusedBodyException(httpStatus, cause.getMessage(), cause);
        failure = refusal;
        onRefusal.accept(refusal);
    }

    /** Turns the container's news of compressed bytes into news of decoded ones. */
    private final class Relay implements ReadListener {
        private final ReadListener handler;
        private final AsyncContext async;
        private final AtomicBoolean isOver = new AtomicBoolean();

        /** Whether the container has made its last call, and the handler is still reading in its own time. */
        private volatile boolean isLeftAlone;

        Relay(ReadListener handler, AsyncContext async) {
            this.handler = handler;
            this.async = async;
        }

        @Override
        public void onDataAvailable() throws IOException {
            try {
                if (!isOver.get() && isReady() && output.hasRemaining()) {
                    handler.onDataAvailable();
                }
            } catch (IOException | RuntimeException e) {
                if (!(failure instanceof RefusedBodyException)) {
                    throw e;
                }
            }
            // Thrown to the container, it would drop the connection before the refusal is sent.
            if (failure instanceof RefusedBodyException refusal && isOver.compareAndSet(false, true)) {
                try {
                    handler.onError(refusal);
                } finally {
                    async.complete();
                }
            }
        }

        @Override
        public void onAllDataRead() throws IOException {
            if (!output.hasRemaining()) {
                onDataAvailable();
            }
            isLeftAlone = true;
            if (hasEnded() && isOver.compareAndSet(false, true)) {
                handler.onAllDataRead();
            }
        }

        @Override
        public void onError(Throwable cause) {
            if (isOver.compareAndSet(false, true)) {
                handler.onError(cause);
            }
        }

        void reachedEnd() {
            if (isLeftAlone && isOver.compareAndSet(false, true)) {
                async.start(() -> {
                    try {
                        handler.onAllDataRead();
                    } catch (IOException e) {
                        handler.onError(e);
                    }
                });
            }
        }
    }
}
