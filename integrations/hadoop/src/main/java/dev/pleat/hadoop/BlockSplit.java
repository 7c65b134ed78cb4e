package dev.pleat.hadoop;

import dev.pleat.BgzfBlock;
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
    private final EndOfFileRule rule;
    private final ByteBuffer data = ByteBuffer.allocate(BgzfBlock.MAX_SIZE).limit(0);
    private long nextBlock;
    private long position;

    /** False at first, since the split that reads the file's last block is the one to complain. */
    private boolean needsAnotherBlock;

    BlockSplit(InputStream in, BlockFile file, long start, long end, EndOfFileRule rule) throws IOException {
        super(in, start, end);
        this.file = file;
        this.rule = rule;
        nextBlock = file.firstBlockFrom(start);
        position = start;
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
        Objects.checkFromIndexSize(offset, length, bytes.length);
        while (length > 0 && !data.hasRemaining()) {
            int size = file.blockSize(nextBlock);
            if (size == BlockFile.NO_BLOCK) {
                checkEnd();
                return -1;
            }
            int decoded = file.decode(nextBlock, size, data.array());
            data.position(0).limit(decoded);
            needsAnotherBlock = !file.isEndOfFileBlock(nextBlock);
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

    private void checkEnd() throws IOException {
        if (!file.hasOnlyPaddingFrom(nextBlock)) {
            throw BlockFile.notBgzf(nextBlock);
        }
        if (needsAnotherBlock) {
            rule.reportMissing(nextBlock);
        }
    }
}
