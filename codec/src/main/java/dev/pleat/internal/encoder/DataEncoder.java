package dev.pleat.internal.encoder;

import java.nio.ByteBuffer;

/** Writes what lies between a format's header and its trailer, to a {@link BitWriter} that the caller empties. */
public interface DataEncoder {
    /** Drops everything, ends any threads and gives back what is borrowed. New data may follow. */
    void reset();

    /** Takes some of the bytes, at least one, and returns how many. */
    int write(byte[] src, int offset, int length);

    /** Takes some of the buffer's bytes, at least one, and returns how many. */
    int write(ByteBuffer src);

    /** Writes all input so far, up to a byte boundary. With {@code forget}, no later match crosses that. */
    void flush(boolean forget);

    void finish();

    /** The format's checksum of the finished data. */
    int checksum();

    /** The most bytes that cutting data of this length into pieces adds. */
    default long overhead(long length) {
        return 0;
    }

    /** Gives up the memory that can be done without. The output stays the same. */
    void trim();

    /** Writes what is under way in other threads, and returns how many bytes of input have gone into no output yet. */
    default int catchUp() {
        throw new UnsupportedOperationException();
    }
}
