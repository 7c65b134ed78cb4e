package dev.pleat.cli.io;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;
import java.util.Objects;

/** A write to standard output failed. Unchecked, so that it passes the handlers that go on to the next file. */
public final class StandardOutputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final IOException failure;

    StandardOutputException(IOException failure) {
        super(failure);
        this.failure = failure;
    }

    /** Returns what the write threw. */
    public IOException failure() {
        return failure;
    }

    /**
     * Returns whether the reader has gone, as {@code head} does. Java gives no error number, only a message in the
     * user's language, so this breaks a pipe of its own and compares.
     */
    public boolean isClosedPipe() {
        try {
            Pipe pipe = Pipe.open();
            pipe.source().close();
            try (Pipe.SinkChannel sink = pipe.sink()) {
                sink.write(ByteBuffer.allocate(1));
            }
            return false;
        } catch (IOException closedPipe) {
            return Objects.equals(closedPipe.getMessage(), failure.getMessage());
        }
    }
}
