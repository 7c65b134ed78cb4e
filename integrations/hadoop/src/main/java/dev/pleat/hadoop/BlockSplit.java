package dev.pleat.hadoop;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.Objects;

/**
 * The blocks from a split's start on. A block belongs to the split in which it starts. Hadoop's line readers go on past the
 * end to complete a line, and know that they have by {@link #getPos}.
 */
final class BlockSplit extends Split {
    private final BlockFile file;
    private final ByteBuffer data =
            ByteBuffer.allocate(BlockFile.MAX_BLOCK_SIZE).limit(0);
    private long nextBlock;
    private long position;

    BlockSplit(InputStream in, BlockFile file, long start, long end) throws IOException {
        super(in, start, end);
        this.file = file;
        nextBlock = file.firstBlockFrom(start);
        position = start;
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
        Objects.checkFromIndexSize(offset, length, bytes.length);
        while (length > 0 && !data.hasRemaining()) {
            if (file.endsBy(nextBlock)) {
                return -1;
            }
            int size = file.blockSize(nextBlock);
            if (size == BlockFile.NO_BLOCK) {
                throw BlockFile.notBgzf(nextBlock);
            }
            int decoded = file.decode(nextBlock, size, data.array());
            data.position(0).limit(decoded);
            position = nextBlock + 1;
            nextBlock += size;
        }
        int count = Math.min(length, data.remaining());
        data.get(bytes, offset, count);
        return count;
    }

    /** Returns one more than the current block's start, which is past the split's end only if the block is not its own. */
    @Override
    public long getPos() {
        return position;
    }
}
