package dev.pleat.hadoop;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.NonWritableChannelException;
import java.nio.channels.SeekableByteChannel;
import java.util.LinkedHashMap;
import java.util.Map;
import org.apache.hadoop.fs.Seekable;

/**
 * A Hadoop stream as a read-only channel. It keeps the pages that were used last, since a seek is costly on a remote store:
 * an index is searched anew for each span, and a span is read once to verify it and once to decode it.
 */
final class PagedChannel implements SeekableByteChannel {
    private static final int PAGE_SIZE = 64 * 1024;

    /** Room for a usual span some times over. */
    private static final int MAX_PAGES = 64;

    private final InputStream in;
    private final Seekable seekable;
    private final long size;

    /** By their starts, the least recently used first. */
    private final Map<Long, byte[]> pages = new LinkedHashMap<>(2 * MAX_PAGES, 1, true);

    private long position;
    private boolean isOpen = true;

    /** It owns the stream, which must be {@link Seekable}. */
    PagedChannel(InputStream in, long size) {
        this.in = in;
        seekable = (Seekable) in;
        this.size = size;
    }

    @Override
    public int read(ByteBuffer dst) throws IOException {
        if (position >= size) {
            return -1;
        }
        int offset = (int) (position % PAGE_SIZE);
        byte[] page = pageAt(position - offset);
        int count = Math.min(dst.remaining(), page.length - offset);
        dst.put(page, offset, count);
        position += count;
        return count;
    }

    @Override
    public long position() {
        return position;
    }

    @Override
    public PagedChannel position(long newPosition) {
        position = newPosition;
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
    public PagedChannel truncate(long newSize) {
        throw new NonWritableChannelException();
    }

    @Override
    public boolean isOpen() {
        return isOpen;
    }

    @Override
    public void close() throws IOException {
        isOpen = false;
        pages.clear();
        in.close();
    }

    private byte[] pageAt(long start) throws IOException {
        byte[] page = pages.get(start);
        if (page != null) {
            return page;
        }
        if (seekable.getPos() != start) {
            seekable.seek(start);
        }
        page = new byte[(int) Math.min(PAGE_SIZE, size - start)];
        if (in.readNBytes(page, 0, page.length) < page.length) {
            throw new EOFException("the file has shrunk since it was opened");
        }
        if (pages.size() == MAX_PAGES) {
            pages.remove(pages.keySet().iterator().next());
        }
        pages.put(start, page);
        return page;
    }
}
