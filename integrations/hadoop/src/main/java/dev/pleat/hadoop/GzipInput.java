package dev.pleat.hadoop;

import dev.pleat.Deflate;
import dev.pleat.DeflateInputStream;
import java.io.IOException;
import java.io.InputStream;
import org.apache.hadoop.io.compress.CompressionInputStream;

/** Pleat's input stream as the type that Hadoop expects. It reads all members, and any zero padding after them. */
final class GzipInput extends CompressionInputStream {
    private final EndOfFileRule rule;
    private final Deflate format;
    private final byte[] oneByte = new byte[1];
    private DeflateInputStream data;

    /** Whether all members so far were BGZF blocks, and the last must therefore be the end-of-file block. */
    private boolean needsEndOfFile;

    private boolean ended;

    GzipInput(InputStream in, EndOfFileRule rule) throws IOException {
        super(in);
        this.rule = rule;
        needsEndOfFile = rule == EndOfFileRule.REQUIRED;
        format = needsEndOfFile ? Deflate.bgzf() : Deflate.gzip();
        data = format.newInputStream(in);
    }

    @Override
    public int read() throws IOException {
        return read(oneByte, 0, 1) < 0 ? -1 : oneByte[0] & 0xFF;
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
        int count = data.read(bytes, offset, length);
        if (count >= 0) {
            needsEndOfFile = needsEndOfFile && isInBlock();
        } else if (needsEndOfFile && data.lacksEndOfFileBlock()) {
            rule.reportMissing(data.bytesRead());
        } else {
            ended = true;
        }
        return count;
    }

    /** As in Hadoop's own codecs, it is 1 until a read has met the end. */
    @Override
    public int available() {
        return ended ? 0 : 1;
    }

    /** Starts again at the source's position, as a sequence file does for each value or block. */
    @Override
    public void resetState() {
        data = format.newInputStream(in);
        needsEndOfFile = rule == EndOfFileRule.REQUIRED;
        ended = false;
    }

    @Override
    public void close() throws IOException {
        data.close();
    }

    long bytesRead() {
        return data.bytesRead();
    }

    private boolean isInBlock() {
        try {
            return data.virtualOffset() >= 0;
        } catch (IllegalStateException plainMember) {
            return false;
        }
    }
}
