package dev.pleat.cli.io;

import java.io.IOException;
import java.io.InputStream;

/** Counts the bytes read and reports them as progress. Closing it leaves the source open. */
public final class MeteredInput extends InputStream {
    private final InputStream source;
    private final Progress progress;
    private long count;
    private boolean ended;

    /** Reads from {@code source}. */
    public MeteredInput(InputStream source, Progress progress) {
        this.source = source;
        this.progress = progress;
    }

    /** Returns the number of bytes read so far. */
    public long count() {
        return count;
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
        if (length == 0) {
            return 0;
        }
        // A terminal reports its end only once, and would then wait for more.
        int read = ended ? -1 : source.read(bytes, offset, length);
        if (read < 0) {
            ended = true;
        } else {
            count += read;
            progress.advanceTo(count);
        }
        return read;
    }
}
