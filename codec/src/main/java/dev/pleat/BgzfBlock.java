package dev.pleat;

import dev.pleat.internal.framing.Bgzf;
import java.util.Objects;

/**
 * Recognises BGZF blocks without decoding them, for readers that divide a file among workers. Compressed data can imitate
 * a header, so only a chain of sizes from a known block proves that another starts somewhere.
 */
public final class BgzfBlock {
    /** The most bytes in a block, and in its data. */
    public static final int MAX_SIZE = Bgzf.MAX_SIZE;

    private BgzfBlock() {}

    /**
     * Returns the size of the block that starts this range, or -1 if the range does not start with a whole BGZF header.
     * The rest of the block need not be in the range, and is not checked.
     */
    public static int size(byte[] bytes, int offset, int length) {
        Objects.checkFromIndexSize(offset, length, bytes.length);
        int header = length < Bgzf.PREFIX_BYTES ? Bgzf.NOT_A_BLOCK : Bgzf.headerLength(bytes, offset);
        return header == Bgzf.NOT_A_BLOCK || header > length ? -1 : Bgzf.blockSize(bytes, offset, header);
    }

    /** Returns whether this range starts with the empty block that ends a BGZF file, unless the file was cut short. */
    public static boolean isEndOfFile(byte[] bytes, int offset, int length) {
        int size = size(bytes, offset, length);
        return size == Bgzf.END_OF_FILE_BYTES && size <= length && Bgzf.plainLength(bytes, offset + size) == 0;
    }
}
