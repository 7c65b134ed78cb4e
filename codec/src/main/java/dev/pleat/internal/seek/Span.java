package dev.pleat.internal.seek;

import java.io.IOException;
import java.nio.ByteBuffer;

/** A stretch of the uncompressed data that can be decoded without what comes before it, and has been verified. */
public interface Span {
    /** Whether this position can be read without starting anew. */
    boolean reaches(long position);

    /** Reads at least one byte from a position that it reaches, into a buffer with room. */
    void read(long position, ByteBuffer dst) throws IOException;
}
