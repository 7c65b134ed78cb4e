package dev.pleat.commons.zip;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;

/** A range of a file. It uses no position of the channel's, so that threads can share that, and leaves it open. */
final class Slice extends InputStream {
    private static final int COPY_BYTES = 128 << 10;

    private final FileChannel file;
    private final long end;
    private long position;

    Slice(FileChannel file, long start, long end) {
        this.file = file;
        this.end = end;
        position = start;
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
        if (position == end) {
            return length == 0 ? 0 : -1;
        }
        int count = file.read(ByteBuffer.wrap(bytes, offset, (int) Math.min(length, end - position)), position);
        if (count < 0) {
            throw new EOFException("the file was cut while it was read");
        }
        position += count;
        return count;
    }

    @Override
    public long transferTo(OutputStream sink) throws IOException {
        long length = end - position;
        byte[] buffer = new byte[(int) Math.min(length, COPY_BYTES)];
        while (position < end) {
            sink.write(buffer, 0, read(buffer, 0, buffer.length));
        }
        return length;
    }
}
