package dev.pleat.cli.gzip;

import dev.pleat.cli.io.MeteredInput;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;

/** An input that takes back any number of bytes, and knows its position. Closing it leaves the source open. */
final class Lookahead extends InputStream {
    private final MeteredInput source;
    private final long size;
    private ByteBuffer takenBack = ByteBuffer.allocate(0);

    Lookahead(MeteredInput source, long size) {
        this.size = size;
        this.source = source;
    }

    /** That of the whole input, or {@code Progress.UNKNOWN}. */
    long size() {
        return size;
    }

    long position() {
        return source.count() - takenBack.remaining();
    }

    /** Returns the next bytes without using them up. They are fewer only at the end. */
    byte[] peek(int count) throws IOException {
        byte[] bytes = readNBytes(count);
        unread(bytes);
        return bytes;
    }

    void unread(byte[] bytes) {
        takenBack = ByteBuffer.allocate(bytes.length + takenBack.remaining())
                .put(bytes)
                .put(takenBack)
                .flip();
    }

    @Override
    public int read() throws IOException {
        return takenBack.hasRemaining() ? Byte.toUnsignedInt(takenBack.get()) : source.read();
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
        if (!takenBack.hasRemaining()) {
            return source.read(bytes, offset, length);
        }
        int count = Math.min(length, takenBack.remaining());
        takenBack.get(bytes, offset, count);
        return count;
    }
}
