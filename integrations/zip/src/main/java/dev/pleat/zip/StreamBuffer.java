package dev.pleat.zip;

import java.util.Arrays;

/**
 * Chooses the array that a stream uses as its {@code buf}.
 *
 * <p>Subclasses, sources and sinks all see that array and may keep it, so it never comes from a pool. The default one is
 * small instead, and a larger one takes its place while long data passes.
 */
final class StreamBuffer {
    /** A multiple of the JDK's 512 bytes, which would spend much of the time between calls. */
    static final int SMALL_SIZE = 2048;

    static final int LARGE_SIZE = 16_384;

    /** Data that fills the small array for this long has paid for a large one. */
    private static final int LONG_RUN = 64 * 1024;

    private static final byte[] FLUSH_MARKER = {0, 0, -1, -1};

    private final byte[] first;
    private final boolean isDefault;
    private int run;

    private StreamBuffer(int size, boolean isDefault) {
        first = Buffers.ofSize(size);
        this.isDefault = isDefault;
    }

    static StreamBuffer byDefault() {
        return new StreamBuffer(SMALL_SIZE, true);
    }

    static StreamBuffer ofSize(int size) {
        return new StreamBuffer(size, false);
    }

    byte[] first() {
        return first;
    }

    /** Returns the array that a stream should go on with, now that {@code count} bytes have passed through this one. */
    byte[] next(Object stream, byte[] current, int count) {
        if (!isDefault || isSubclassed(stream.getClass())) {
            return current;
        }
        // After a read that failed, the count is the one before, which may have been another array's.
        run = count < SMALL_SIZE || count > current.length || endsWithFlush(current, count)
                ? 0
                : Math.min(run + count, LONG_RUN);
        if (run < LONG_RUN) {
            return first;
        }
        return current == first ? new byte[LARGE_SIZE] : current;
    }

    /** After a flush, the next message may be long in coming. */
    private static boolean endsWithFlush(byte[] bytes, int count) {
        return Arrays.equals(bytes, count - FLUSH_MARKER.length, count, FLUSH_MARKER, 0, FLUSH_MARKER.length);
    }

    /** A subclass may count on the array that it saw first, or set its own. */
    private static boolean isSubclassed(Class<?> type) {
        return type != GZIPInputStream.class
                && type != GZIPOutputStream.class
                && type != InflaterInputStream.class
                && type != DeflaterOutputStream.class;
    }
}
