package dev.pleat;

import dev.pleat.internal.seek.BlockIndex;
import dev.pleat.internal.seek.CheckpointWriter;
import dev.pleat.internal.seek.RandomAccess;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.SeekableByteChannel;

/**
 * The two kinds of index with which a {@link SeekableGzip} finds its way in a file.
 *
 * <p>Thread-safe, as long as no two calls share a channel.
 */
public enum GzipIndex {
    /** bgzip's index, for BGZF files alone. Making it reads only the blocks' headers and trailers. */
    BLOCKS(".gzi"),
    /** Pleat's own, for any gzip file: a checkpoint about every 1 MiB of data. Making it decodes and checks the file. */
    CHECKPOINTS(".pgi");

    private final String suffix;

    GzipIndex(String suffix) {
        this.suffix = suffix;
    }

    /**
     * Returns {@link #BLOCKS} if the file is BGZF from start to end, else {@link #CHECKPOINTS}. Zeros may follow the
     * end-of-file block. It reads the header and trailer of every block, and the file's position moves.
     */
    public static GzipIndex suiting(SeekableByteChannel gzip) throws IOException {
        return BlockIndex.hasOnlyBlocks(new RandomAccess(gzip)) ? BLOCKS : CHECKPOINTS;
    }

    /** Returns what is usually added to a file's name to name this index of it. */
    public String suffix() {
        return suffix;
    }

    /**
     * Writes this kind of index of a whole file. It flushes {@code index} and closes neither.
     *
     * @throws java.util.zip.ZipException if the file is damaged, or not of the format that this index is for
     * @throws java.io.EOFException if it is cut short
     */
    public void write(SeekableByteChannel gzip, OutputStream index) throws IOException {
        write(gzip, index, 1);
    }

    /**
     * As {@link #write(SeekableByteChannel, OutputStream)}, decoding on up to this many threads. The index is the same.
     *
     * @throws IllegalArgumentException if the number is not from 1 to 1024
     */
    public void write(SeekableByteChannel gzip, OutputStream index, int threads) throws IOException {
        Deflate.checkThreads(threads);
        OutputStream buffered = new BufferedOutputStream(index);
        if (this == BLOCKS) {
            buffered.write(BlockIndex.toGzi(new RandomAccess(gzip)));
        } else {
            new CheckpointWriter(new RandomAccess(gzip), buffered).write(threads);
        }
        buffered.flush();
    }
}
