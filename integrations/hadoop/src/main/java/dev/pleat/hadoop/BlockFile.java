package dev.pleat.hadoop;

import static java.util.Objects.requireNonNull;

import dev.pleat.BgzfBlock;
import dev.pleat.BufferTooSmallException;
import dev.pleat.CorruptDataException;
import dev.pleat.Decompressor;
import dev.pleat.Deflate;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.TreeSet;
import org.apache.hadoop.fs.Seekable;

/** A BGZF file, read through a buffer that suits positions in rising order. */
final class BlockFile {
    static final int NO_BLOCK = -1;
    private static final int MAX_BLOCK_SIZE = BgzfBlock.MAX_SIZE;

    private final InputStream in;
    private final Seekable seekable;
    private final ByteBuffer buffer = ByteBuffer.allocate(4 * MAX_BLOCK_SIZE).limit(0);
    private final Decompressor decompressor = Deflate.gzip().singleMember().newDecompressor();
    private long bufferStart;
    private boolean holdsEnd;

    BlockFile(InputStream in) throws IOException {
        if (!(in instanceof Seekable canSeek)) {
            throw new IOException("reading a split takes a stream that can seek");
        }
        this.in = in;
        seekable = canSeek;
    }

    /** Returns whether the file has no byte at this position. */
    boolean endsBy(long position) throws IOException {
        return load(position) >= buffer.limit();
    }

    /** Returns the size that a header at this position gives, if there is what looks like one. */
    int blockSize(long position) throws IOException {
        int start = load(position);
        return BgzfBlock.size(buffer.array(), start, buffer.limit() - start);
    }

    boolean isEndOfFileBlock(long position) throws IOException {
        int start = load(position);
        return BgzfBlock.isEndOfFile(buffer.array(), start, buffer.limit() - start);
    }

    /** Returns whether the file has no byte but zeros from this position on. */
    boolean hasOnlyPaddingFrom(long position) throws IOException {
        for (long at = position; !endsBy(at); at++) {
            if (buffer.get(load(at)) != 0) {
                return false;
            }
        }
        return true;
    }

    /** Decodes and checks a block of a known size, and returns the length of its data. */
    int decode(long position, int size, byte[] data) throws IOException {
        int start = load(position);
        if (size > buffer.limit() - start) {
            throw new EOFException("the file ends inside the BGZF block at byte " + position);
        }
        try {
            return decompressor.decompress(buffer.array(), start, size, data, 0, data.length);
        } catch (CorruptDataException | BufferTooSmallException e) {
            throw new IOException("the BGZF block at byte " + position + " is damaged: " + e.getMessage(), e);
        }
    }

    /**
     * Returns where the first block at or after {@code target} starts, or else a place past the last block.
     *
     * <p>Data can imitate headers, even whole valid blocks, so nothing at one place proves a block. But every 64 KiB hold a
     * true start. So all the seeming headers in an earlier 64 KiB are followed, size by size. If those that get as far as
     * the target all arrive at one place, the true one does too. If not, the search starts further back, at worst from 0.
     */
    long firstBlockFrom(long target) throws IOException {
        for (long back = 2L * MAX_BLOCK_SIZE; ; back *= 4) {
            TreeSet<Long> chains = new TreeSet<>();
            if (back >= target) {
                chains.add(0L);
            } else {
                for (long at = target - back; at < target - back + MAX_BLOCK_SIZE; at++) {
                    if (blockSize(at) != NO_BLOCK) {
                        chains.add(at);
                    }
                }
            }
            while (!chains.isEmpty() && chains.first() < target) {
                long at = requireNonNull(chains.pollFirst());
                int size = blockSize(at);
                if (size != NO_BLOCK) {
                    chains.add(at + size);
                }
            }
            if (chains.isEmpty()) {
                if (hasOnlyPaddingFrom(target)) {
                    return target;
                }
                throw notBgzf(target);
            }
            if (chains.size() == 1) {
                return chains.first();
            }
        }
    }

    static IOException notBgzf(long position) {
        return new IOException("the file starts as BGZF but is not at byte " + position
                + ", so it cannot be split; if it is whole, read it with PleatGzipCodec");
    }

    /** Buffers a block's worth from this position, or up to the end of the file, and returns the position's index. */
    private int load(long position) throws IOException {
        long index = position - bufferStart;
        if (index >= 0 && (holdsEnd || index + MAX_BLOCK_SIZE <= buffer.limit())) {
            return (int) Math.min(index, buffer.limit());
        }
        // What is buffered already is kept, since seeking back is costly on a remote store.
        buffer.position(index >= 0 && index < buffer.limit() ? (int) index : buffer.limit())
                .compact();
        bufferStart = position;
        int length = buffer.position();
        if (seek(position + length)) {
            length += in.readNBytes(buffer.array(), length, buffer.capacity() - length);
        }
        holdsEnd = length < buffer.capacity();
        buffer.position(0).limit(length);
        return 0;
    }

    private boolean seek(long position) throws IOException {
        try {
            if (seekable.getPos() != position) {
                seekable.seek(position);
            }
            return true;
        } catch (EOFException pastTheEnd) {
            return false;
        }
    }
}
