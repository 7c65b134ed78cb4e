package dev.pleat.internal;

import java.io.InputStream;
import java.nio.ByteBuffer;

/** Reads what remains of a buffer, and moves its position. */
public final class BufferInput extends InputStream {
    private final ByteBuffer buffer;

    public BufferInput(ByteBuffer buffer) {
        this.buffer = buffer;
    }

    @Override
    public int read() {
        return buffer.hasRemaining() ? buffer.get() & 0xFF : -1;
    }

    @Override
    public int read(byte[] bytes, int offset, int length) {
        int count = Math.min(length, buffer.remaining());
        buffer.get(bytes, offset, count);
        return count == 0 && length > 0 ? -1 : count;
    }
}
