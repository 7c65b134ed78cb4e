package dev.pleat.internal.seek;

import dev.pleat.internal.Interrupted;
import dev.pleat.internal.parallel.Pipeline;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.Objects;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/**
 * The data of a {@link CheckpointIndex} from a position on. Workers decode the spans ahead, each with its own window. A span
 * that they cannot do is read in the caller's thread, which also reports any fault.
 */
final class SpanStream extends InputStream {
    private static final int BUFFER_SIZE = 64 * 1024;

    /** The most memory that a job takes. */
    private static final long JOB_BYTES = 8 << 20;

    private final CheckpointIndex index;
    private final @Nullable Pipeline<SpanJob> pipeline;
    private final Queue<SpanJob> spares = new ArrayDeque<>();
    private final ByteBuffer ownBuffer = ByteBuffer.allocate(BUFFER_SIZE);
    private ByteBuffer ready = ByteBuffer.allocate(0);
    private @Nullable SpanJob delivering;
    private @Nullable Span ownSpan;

    /** Where in the data the bytes that are ready end, and where those of the jobs do. */
    private long readyEnd;

    private long jobsEnd;
    private boolean isClosed;

    SpanStream(CheckpointIndex index, long position, int threads) {
        this.index = index;
        // A pipeline holds two jobs for each thread. They get at most half of the heap.
        int workers = (int) Math.min(threads, Runtime.getRuntime().maxMemory() / 4 / JOB_BYTES);
        pipeline = workers > 1 ? new Pipeline<>(workers, null, true) : null;
        readyEnd = position;
    }

    @Override
    public int read() throws IOException {
        return fill() ? ready.get() & 0xFF : -1;
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
        Objects.checkFromIndexSize(offset, length, bytes.length);
        if (length == 0 || !fill()) {
            return length == 0 ? 0 : -1;
        }
        int count = Math.min(length, ready.remaining());
        ready.get(bytes, offset, count);
        return count;
    }

    @Override
    public long transferTo(OutputStream sink) throws IOException {
        long total = 0;
        while (fill()) {
            sink.write(ready.array(), ready.position(), ready.remaining());
            total += ready.remaining();
            ready.position(ready.limit());
        }
        return total;
    }

    @Override
    public void close() {
        isClosed = true;
        stopThreads();
    }

    private boolean fill() throws IOException {
        if (isClosed) {
            throw new IOException("the stream is closed");
        }
        if (!ready.hasRemaining() && readyEnd < index.size()) {
            if (delivering != null) {
                spares.add(delivering);
                delivering = null;
            }
            if (pipeline == null || !takeJob(pipeline)) {
                readOwnSpan();
            }
            readyEnd += ready.remaining();
            if (readyEnd == index.size()) {
                stopThreads();
            }
        }
        return ready.hasRemaining();
    }

    private boolean takeJob(Pipeline<SpanJob> pipeline) throws InterruptedIOException {
        if (ownSpan != null && ownSpan.reaches(readyEnd)) {
            return false;
        }
        jobsEnd = pipeline.isEmpty() ? readyEnd : jobsEnd;
        submitJobs(pipeline);
        try {
            delivering = pipeline.isEmpty() ? null : pipeline.take();
        } catch (Interrupted e) {
            throw e.toIoException();
        }
        if (delivering == null || !delivering.isGood()) {
            pipeline.stop();
            return false;
        }
        ready = delivering.dataFrom(readyEnd);
        return true;
    }

    private void submitJobs(Pipeline<SpanJob> pipeline) {
        try {
            while (jobsEnd < index.size() && !pipeline.isFull()) {
                SpanJob job = spares.isEmpty() ? new SpanJob() : spares.remove();
                if (!index.load(jobsEnd, job)) {
                    return;
                }
                jobsEnd = job.end();
                pipeline.submit(job);
            }
        } catch (IOException metAgainInItsTurn) {
            // The spans before this one are delivered first.
        }
    }

    private void readOwnSpan() throws IOException {
        Span span = ownSpan != null && ownSpan.reaches(readyEnd) ? ownSpan : index.spanAt(readyEnd);
        // A span that fails in the middle is not used again.
        ownSpan = null;
        ready = ByteBuffer.allocate(0);
        span.read(readyEnd, ownBuffer.clear());
        ready = ownBuffer.flip();
        ownSpan = span;
    }

    private void stopThreads() {
        if (pipeline != null) {
            pipeline.stop();
        }
    }
}
