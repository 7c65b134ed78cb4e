package dev.pleat.internal.parallel;

import dev.pleat.internal.Ranges;
import dev.pleat.internal.framing.Settings;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.zip.Checksum;

/** Adds decoded bytes to their checksum and writes them to a sink in another thread, while the caller decodes on. */
public final class WriteBehind implements AutoCloseable {
    /** Fewer bytes are dealt with on the spot, so that small inputs need no thread. */
    private static final int MIN_LENGTH = 64 * 1024;

    private final OutputStream sink;
    private final Pipeline<Runnable> pipeline;
    private byte[] copy = Ranges.NO_BYTES;

    public WriteBehind(Settings settings, OutputStream sink) {
        this.sink = sink;
        pipeline = new Pipeline<>(settings.with(single -> single.threads = 1));
    }

    public void write(byte[] bytes, int offset, int length, Checksum checksum) throws IOException {
        await();
        if (length < MIN_LENGTH) {
            checksum.update(bytes, offset, length);
            sink.write(bytes, offset, length);
            return;
        }
        byte[] own = copy.length < length ? new byte[length] : copy;
        copy = own;
        System.arraycopy(bytes, offset, own, 0, length);
        pipeline.submit(() -> {
            checksum.update(own, 0, length);
            try {
                sink.write(own, 0, length);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }

    /** Returns when all bytes so far are written. */
    @SuppressWarnings("UnusedException") // The wrapper only carried the sink's own exception here.
    public void await() throws IOException {
        try {
            if (!pipeline.isEmpty()) {
                pipeline.take();
            }
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    @Override
    public void close() {
        pipeline.stop();
    }
}
