package dev.pleat.hadoop;

import java.io.IOException;
import java.io.InputStream;
import org.apache.hadoop.fs.Seekable;
import org.jspecify.annotations.Nullable;

/** A split of a file that is read in one piece: all of it if the split is the first, and else nothing. */
final class WholeFileSplit extends Split {
    private final @Nullable GzipInput data;

    WholeFileSplit(InputStream in, long start, long end, EndOfFileRule rule) throws IOException {
        super(in, start, end);
        ((Seekable) in).seek(0);
        data = start == 0 ? new GzipInput(in, rule) : null;
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
        return data == null ? -1 : data.read(bytes, offset, length);
    }

    /** Never passes the split's end, where a reader would stop. */
    @Override
    public long getPos() {
        return data == null ? getAdjustedEnd() : Math.min(data.bytesRead(), getAdjustedEnd());
    }
}
