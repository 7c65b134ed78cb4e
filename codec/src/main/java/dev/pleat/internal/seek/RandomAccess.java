package dev.pleat.internal.seek;

import dev.pleat.internal.stored.Envelope;
import java.io.EOFException;
import java.io.IOException;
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
        channel.position(position);
        for (ByteBuffer rest = ByteBuffer.wrap(bytes, 0, length); rest.hasRemaining(); ) {
            if (channel.read(rest) < 0) {
                throw new EOFException("the file has shrunk since it was opened");
            }
        }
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
