package dev.pleat.hadoop;

import java.io.IOException;
import java.io.InputStream;
import org.apache.hadoop.io.compress.SplitCompressionInputStream;

/** What the kinds of split share. */
abstract class Split extends SplitCompressionInputStream {
    private final byte[] oneByte = new byte[1];

    Split(InputStream in, long start, long end) throws IOException {
        super(in, start, end);
    }

    @Override
    public int read() throws IOException {
        return read(oneByte, 0, 1) < 0 ? -1 : oneByte[0] & 0xFF;
    }

    @Override
    public abstract int read(byte[] bytes, int offset, int length) throws IOException;

    @Override
    public void resetState() throws IOException {
        throw new IOException("a split cannot be moved; open another");
    }
}
