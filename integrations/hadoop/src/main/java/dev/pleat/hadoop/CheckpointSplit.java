package dev.pleat.hadoop;

import dev.pleat.SeekableGzip;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.ZipException;
import org.apache.hadoop.io.IOUtils;

/**
 * The data from a split's first checkpoint on. The span after a checkpoint belongs to the split in which the checkpoint
 * lies. Hadoop's line readers go on past the last span to complete a line, and know that they have by {@link #getPos}.
 */
final class CheckpointSplit extends Split {
    private final IndexedFile file;
    private final SeekableGzip channel;
    private final InputStream data;

    /** The length of the split's own spans, and how much has been read from their start on. */
    private final long ownLength;

    private long delivered;

    private CheckpointSplit(InputStream in, IndexedFile file, SeekableGzip channel, long start, long end)
            throws IOException {
        super(in, start, end);
        this.file = file;
        this.channel = channel;
        long from = channel.firstPositionFrom(start);
        ownLength = channel.firstPositionFrom(end) - from;
        // One thread, since the cluster gives a task one core.
        data = ownLength > 0 ? channel.newInputStream(from, 1) : InputStream.nullInputStream();
    }

    static CheckpointSplit open(InputStream in, IndexedFile file, long start, long end) throws IOException {
        SeekableGzip channel = null;
        try {
            channel = file.open(in);
            return new CheckpointSplit(in, file, channel, start, end);
        } catch (IOException e) {
            IOUtils.closeStreams(channel, in);
            throw e instanceof ZipException fault ? file.explain(fault) : e;
        }
    }

    /** No read gives both the split's own bytes and later ones, since a line reader asks for the position between reads. */
    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
        int wanted = delivered < ownLength ? (int) Math.min(length, ownLength - delivered) : length;
        try {
            int count = data.read(bytes, offset, wanted);
            delivered += Math.max(count, 0);
            return count;
        } catch (ZipException e) {
            throw file.explain(e);
        }
    }

    /** Moves evenly from the split's start to its end, and passes that with the first byte of another split's span. */
    @Override
    public long getPos() {
        if (delivered >= ownLength) {
            return delivered == ownLength ? getAdjustedEnd() : getAdjustedEnd() + 1;
        }
        double share = (double) delivered / ownLength;
        return getAdjustedStart() + (long) (share * (getAdjustedEnd() - getAdjustedStart()));
    }

    /** The channel closes the split's stream. */
    @Override
    public void close() throws IOException {
        try (channel) {
            data.close();
        }
    }
}
