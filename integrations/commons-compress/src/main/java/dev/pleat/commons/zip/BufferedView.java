package dev.pleat.commons.zip;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.NonWritableChannelException;
import java.nio.channels.SeekableByteChannel;
import java.util.zip.ZipException;

/** A range of a file as a read-only channel. It buffers, since headers are read a few bytes at a time. One thread uses it. */
final class BufferedView implements SeekableByteChannel {
    private static final int BUFFER_BYTES = 16 << 10;

    private final FileChannel file;
    private final long start;
    private final long size;
    private final byte[] buffer = new byte[BUFFER_BYTES];
    private long bufferStart;
    private int buffered;
    private long position;

    BufferedView(FileChannel file, long start, long end) {
        this.file = file;
        this.start = start;
        size = end - start;
    }

    /** Returns a copy of some bytes. */
    ByteBuffer record(long at, int length) throws IOException {
        if (at < 0 || at > size - length) {
            throw new ZipException("the archive is damaged: a header lies outside the file");
        }
        ByteBuffer record = Records.wrap(new byte[length]);
        position = at;
        while (record.hasRemaining()) {
            read(record);
        }
        return record.rewind();
    }

    @Override
    public int read(ByteBuffer dst) throws IOException {
        if (position >= size) {
            return -1;
        }
        if (position < bufferStart || position >= bufferStart + buffered) {
            buffered = 0;
            bufferStart = position;
            buffered = new Slice(file, start + position, start + size).read(buffer, 0, buffer.length);
        }
        int offset = (int) (position - bufferStart);
        int count = Math.min(dst.remaining(), buffered - offset);
        dst.put(buffer, offset, count);
        position += count;
        return count;
    }

    @Override
    public long position() {
        return position;
    }

    @Override
    public SeekableByteChannel position(long at) throws ZipException {
        if (at < 0) {
            throw new ZipException("an offset is negative");
        }
        position = at;
        return this;
    }

    @Override
    public long size() {
        return size;
    }

    @Override
    public int write(ByteBuffer src) {
        throw new NonWritableChannelException();
    }

    @Override
    public SeekableByteChannel truncate(long length) {
        throw new NonWritableChannelException();
    }

    @Override
    public boolean isOpen() {
        return file.isOpen();
    }

    /** Leaves the file open. */
    @Override
    public void close() {}
}
