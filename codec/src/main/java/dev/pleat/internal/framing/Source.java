package dev.pleat.internal.framing;

import dev.pleat.internal.Words;
import java.io.IOException;
import java.io.InputStream;
import java.net.SocketTimeoutException;
import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/**
 * Where a stream's compressed bytes come from: first those that were read ahead and queued, and then the caller's stream.
 * A failure met while reading ahead takes its place in that order, so it shows when one thread would have met it.
 */
public final class Source {
    /** What the last read of the stream gave. It is a hint of whether the next one would have to wait. */
    public enum LastRead {
        /** All that was asked for, or whole pages, as from a pipe that is kept full. */
        WHOLE,
        UNEVEN,
        /** Less than was asked for, up to the marker of a flush. */
        FLUSHED,
        /** The stream ended, failed or timed out. */
        NOTHING
    }

    private static final int PAGE = 4096;
    private static final int FLUSH_MARKER = 0xFFFF0000;

    private final InputStream stream;
    private final Queue<ByteBuffer> queue = new ArrayDeque<>(1);
    private @Nullable Exception laterFailure;
    private boolean hasEnded;
    private boolean hasThrown;
    private LastRead lastRead = LastRead.NOTHING;

    public Source(InputStream stream) {
        this.stream = stream;
    }

    /** As {@link InputStream#read(byte[], int, int)}. */
    public int read(byte[] bytes, int offset, int length) throws IOException {
        ByteBuffer queued = queue.peek();
        if (queued != null) {
            int count = Math.min(length, queued.remaining());
            queued.get(queued.position(), bytes, offset, count);
            skipQueued(count);
            return count;
        }
        if (laterFailure instanceof IOException e) {
            throw e;
        }
        if (laterFailure instanceof RuntimeException e) {
            throw e;
        }
        return readStream(bytes, offset, length);
    }

    /** Reads what follows the queued bytes, for the caller to queue in turn. Returns -1 at the end or at a failure. */
    public int readAhead(byte[] bytes, int offset, int length) throws SocketTimeoutException {
        try {
            return laterFailure == null ? readStream(bytes, offset, length) : -1;
        } catch (SocketTimeoutException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            laterFailure = e;
            return -1;
        }
    }

    /** The same, but a time-out, a failure and the end all give 0. */
    public int tryReadAhead(byte[] bytes, int offset, int length) {
        try {
            return Math.max(0, readAhead(bytes, offset, length));
        } catch (SocketTimeoutException triedAgainWhenNeeded) {
            return 0;
        }
    }

    /** A stream that has failed, as by a time-out, may not be done with the array that it was given. */
    public boolean hasThrown() {
        return hasThrown;
    }

    public LastRead lastRead() {
        return lastRead;
    }

    /** Queues bytes that were read ahead. They are not copied. */
    public void queue(byte[] bytes, int from, int to) {
        if (from < to) {
            queue.add(ByteBuffer.wrap(bytes, from, to - from));
        }
    }

    void skipQueued(long count) {
        for (long left = count; left > 0; ) {
            ByteBuffer queued = queue.element();
            int step = (int) Math.min(left, queued.remaining());
            if (!queued.position(queued.position() + step).hasRemaining()) {
                queue.remove();
            }
            left -= step;
        }
    }

    public long queuedLength() {
        if (queue.isEmpty()) {
            return 0;
        }
        long length = 0;
        for (ByteBuffer queued : queue) {
            length += queued.remaining();
        }
        return length;
    }

    /** Returns the given bytes, followed by all that are queued. */
    byte[] unusedAfter(byte[] first) {
        if (queue.isEmpty()) {
            return first;
        }
        ByteBuffer unused = ByteBuffer.allocate(Math.toIntExact(first.length + queuedLength()));
        unused.put(first);
        while (!queue.isEmpty()) {
            unused.put(queue.remove());
        }
        return unused.array();
    }

    private int readStream(byte[] bytes, int offset, int length) throws IOException {
        lastRead = LastRead.NOTHING;
        int count;
        try {
            count = hasEnded ? -1 : stream.read(bytes, offset, length);
        } catch (IOException | RuntimeException | Error e) {
            hasThrown = true;
            throw e;
        }
        hasEnded = count < 0;
        if (count < length
                && count >= Integer.BYTES
                && Words.getInt(bytes, offset + count - Integer.BYTES) == FLUSH_MARKER) {
            lastRead = LastRead.FLUSHED;
        } else if (count > 0) {
            lastRead = count == length || count % PAGE == 0 ? LastRead.WHOLE : LastRead.UNEVEN;
        }
        return count;
    }
}
