package dev.pleat.internal.seek;

import dev.pleat.internal.stored.Envelope;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;
import java.util.zip.CRC32;

/** A channel that is read by position. Its size is taken once, so a file that shrinks meanwhile is an error. */
public final class RandomAccess {
    static final int BUFFER_SIZE = 64 * 1024;

    private static final int PAGE_SIZE = 4096;

    final long size;
    private final SeekableByteChannel channel;

    public RandomAccess(SeekableByteChannel channel) throws IOException {
        this.channel = channel;
        size = channel.size();
    }

    static int crc(byte[] bytes, int length) {
        return Envelope.crc(ByteBuffer.wrap(bytes, 0, length));
    }

    byte[] read(long position, int length) throws IOException {
        byte[] bytes = new byte[length];
        read(position, bytes, length);
        return bytes;
    }

    void read(long position, byte[] bytes, int length) throws IOException {
        read(position, ByteBuffer.wrap(bytes, 0, length));
    }

    private void read(long position, ByteBuffer rest) throws IOException {
        // Several streams may share the channel.
        synchronized (channel) {
            channel.position(position);
            while (rest.hasRemaining()) {
                if (channel.read(rest) < 0) {
                    throw new EOFException("the file has shrunk since it was opened");
                }
            }
        }
    }

    /** Returns the bytes from a position on. Other reads of the channel may come between those of the stream. */
    InputStream streamFrom(long position) {
        return new InputStream() {
            private long next = position;

            @Override
            public int read() throws IOException {
                return next == size ? -1 : RandomAccess.this.read(next++, 1)[0] & 0xFF;
            }

            @Override
            public int read(byte[] bytes, int offset, int length) throws IOException {
                int count = (int) Math.min(length, size - next);
                RandomAccess.this.read(next, ByteBuffer.wrap(bytes, offset, count));
                next += count;
                return count == 0 && length > 0 ? -1 : count;
            }
        };
    }

    /** Returns where the run of zeros at the end starts, which is the size if there is none. */
    long lastZerosStart() throws IOException {
        byte[] page = new byte[PAGE_SIZE];
        for (long end = size; end > 0; end -= PAGE_SIZE) {
            long start = Math.max(0, end - PAGE_SIZE);
            read(start, page, (int) (end - start));
            for (int length = (int) (end - start); length > 0; length--) {
                if (page[length - 1] != 0) {
                    return start + length;
                }
            }
        }
        return 0;
    }

    int crc(long from, long to) throws IOException {
        CRC32 crc = new CRC32();
        byte[] buffer = new byte[(int) Math.min(to - from, BUFFER_SIZE)];
        for (long at = from; at < to; at += buffer.length) {
            int length = (int) Math.min(to - at, buffer.length);
            read(at, buffer, length);
            crc.update(buffer, 0, length);
        }
        return (int) crc.getValue();
    }
}
