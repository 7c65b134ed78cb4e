package dev.pleat;

import dev.pleat.internal.seek.BlockIndex;
import dev.pleat.internal.seek.CheckpointIndex;
import dev.pleat.internal.seek.Index;
import dev.pleat.internal.seek.RandomAccess;
import dev.pleat.internal.seek.Span;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ReadOnlyBufferException;
import java.nio.channels.ClosedChannelException;
import java.nio.channels.NonWritableChannelException;
import java.nio.channels.SeekableByteChannel;
import org.jspecify.annotations.Nullable;

/**
 * A read-only channel over the uncompressed bytes of a gzip file. Once opened, it owns the channels that it was given.
 *
 * <p>Bytes are verified before they are delivered. A stale or damaged index gives a {@link java.util.zip.ZipException}
 * whose cause has the reason {@link CorruptDataException.Reason#BAD_INDEX}, on opening or when the bad part is needed.
 *
 * <p>Thread-safe, with one position for all threads.
 */
public final class SeekableGzip implements SeekableByteChannel {
    private final SeekableByteChannel file;
    private final @Nullable SeekableByteChannel indexFile;
    private final Index index;
    private @Nullable Span span;
    private long position;
    private volatile boolean closed;

    private SeekableGzip(SeekableByteChannel file, @Nullable SeekableByteChannel indexFile, Index index) {
        this.file = file;
        this.indexFile = indexFile;
        this.index = index;
    }

    /** Opens a file with either kind of {@link GzipIndex}. Opening and seeking read only a few of its entries. */
    public static SeekableGzip open(SeekableByteChannel gzip, SeekableByteChannel index) throws IOException {
        RandomAccess data = new RandomAccess(gzip);
        RandomAccess entries = new RandomAccess(index);
        return new SeekableGzip(
                gzip,
                index,
                CheckpointIndex.hasMagic(entries)
                        ? new CheckpointIndex(data, entries)
                        : BlockIndex.load(data, entries));
    }

    /**
     * Opens a BGZF file without an index, by reading the header and trailer of every block.
     *
     * @throws java.util.zip.ZipException if the file is not BGZF from start to end, apart from zeros after its
     *     end-of-file block
     */
    public static SeekableGzip openBgzf(SeekableByteChannel bgzf) throws IOException {
        return new SeekableGzip(bgzf, null, BlockIndex.scan(new RandomAccess(bgzf)));
    }

    /** Reads at least one byte, unless the buffer is full or the position is at or past the end. */
    @Override
    public synchronized int read(ByteBuffer dst) throws IOException {
        requireOpen();
        if (dst.isReadOnly()) {
            throw new ReadOnlyBufferException();
        }
        if (!dst.hasRemaining()) {
            return 0;
        }
        if (position >= index.size()) {
            return -1;
        }
        Span current = span != null && span.reaches(position) ? span : index.spanAt(position);
        int before = dst.position();
        // A span that fails in the middle is not used again.
        span = null;
        current.read(position, dst);
        span = current;
        position += dst.position() - before;
        return dst.position() - before;
    }

    @Override
    public synchronized long position() throws IOException {
        requireOpen();
        return position;
    }

    @Override
    public synchronized SeekableGzip position(long newPosition) throws IOException {
        requireOpen();
        requireNotNegative(newPosition);
        position = newPosition;
        return this;
    }

    /**
     * Returns the data from a position to its end, decoded ahead on up to this many threads. That is the fastest way to read
     * much of a file. The stream does not move this channel's position, and closing it only ends its threads.
     *
     * @throws IllegalArgumentException if the position is negative, or the number is not from 1 to 1024
     */
    public synchronized InputStream newInputStream(long position, int threads) throws IOException {
        requireOpen();
        requireNotNegative(position);
        Deflate.checkThreads(threads);
        return position < index.size() ? index.streamFrom(position, threads) : InputStream.nullInputStream();
    }

    /**
     * Returns the position of the first place that the index knows at or after an offset of the compressed file, or the size
     * if there is none. Reading can start there at no extra cost, so this turns ranges of the file into ranges of the data,
     * as for the tasks of a cluster.
     *
     * @throws IllegalArgumentException if the offset is negative
     */
    public synchronized long firstPositionFrom(long offsetInFile) throws IOException {
        requireOpen();
        requireNotNegative(offsetInFile);
        return offsetInFile == 0 ? 0 : index.firstPositionFrom(offsetInFile);
    }

    /** Returns the length of the uncompressed data. */
    @Override
    public long size() throws IOException {
        requireOpen();
        return index.size();
    }

    /**
     * Returns whether the file starts as BGZF and does not end with BGZF's empty block. Then it may have been cut between
     * two blocks, which a {@code .gzi} need not show. Zero padding does not count.
     */
    public synchronized boolean lacksEndOfFileBlock() throws IOException {
        requireOpen();
        return BlockIndex.lacksEndOfFileBlock(new RandomAccess(file));
    }

    @Override
    public int write(ByteBuffer src) {
        throw new NonWritableChannelException();
    }

    @Override
    public SeekableGzip truncate(long size) {
        throw new NonWritableChannelException();
    }

    @Override
    public boolean isOpen() {
        return !closed;
    }

    @Override
    public void close() throws IOException {
        closed = true;
        try (file) {
            if (indexFile != null) {
                indexFile.close();
            }
        }
    }

    private static void requireNotNegative(long position) {
        if (position < 0) {
            throw new IllegalArgumentException("a position cannot be negative, as " + position + " is");
        }
    }

    private void requireOpen() throws ClosedChannelException {
        if (closed) {
            throw new ClosedChannelException();
        }
    }
}
