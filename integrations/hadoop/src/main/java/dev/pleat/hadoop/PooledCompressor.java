package dev.pleat.hadoop;

import dev.pleat.Deflate;
import dev.pleat.Flush;
import dev.pleat.PushCompressor;
import dev.pleat.PushStatus;
import java.nio.ByteBuffer;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.io.compress.Compressor;
import org.jspecify.annotations.Nullable;

/** Hadoop's compressor over the push API. The pool sorts compressors by class, so each format has its own. */
abstract class PooledCompressor implements Compressor {
    private static final String LEVEL = "pleat.compress.level";
    private static final int DEFAULT_LEVEL = 6;

    static final class Gzip extends PooledCompressor {
        Gzip(@Nullable Configuration configuration) {
            super(Deflate.gzip(), configuration);
        }
    }

    static final class Bgzf extends PooledCompressor {
        Bgzf(@Nullable Configuration configuration) {
            super(Deflate.bgzf(), configuration);
        }
    }

    private final Deflate format;
    private int level;
    private PushCompressor core;
    private ByteBuffer input = ByteBuffer.allocate(0);
    private Flush flush = Flush.NONE;
    private boolean finished;

    /** Whether the pool lent it out without saying at which level. */
    private boolean awaitsLevel;

    private PooledCompressor(Deflate format, @Nullable Configuration configuration) {
        this.format = format;
        level = levelIn(configuration);
        core = format.level(level).newPushCompressor();
    }

    @Override
    public void setInput(byte[] bytes, int offset, int length) {
        input = ByteBuffer.wrap(bytes, offset, length);
    }

    @Override
    public boolean needsInput() {
        return !input.hasRemaining();
    }

    @Override
    public void setDictionary(byte[] bytes, int offset, int length) {
        throw new UnsupportedOperationException("gzip has no place for a preset dictionary");
    }

    @Override
    public long getBytesRead() {
        return core.bytesRead();
    }

    @Override
    public long getBytesWritten() {
        return core.bytesWritten();
    }

    @Override
    public void finish() {
        flush = Flush.FINISH;
    }

    @Override
    public boolean finished() {
        return finished;
    }

    @Override
    public int compress(byte[] bytes, int offset, int length) {
        ByteBuffer output = ByteBuffer.wrap(bytes, offset, length);
        finished = core.compress(input, output, flush) == PushStatus.FINISHED;
        return output.position() - offset;
    }

    @Override
    public void reset() {
        core.reset();
        input = ByteBuffer.allocate(0);
        flush = Flush.NONE;
        finished = false;
    }

    @Override
    public void end() {}

    /**
     * The pool calls this for each new borrower. Hadoop 3.4 passes null where the borrower gave no configuration, even if
     * the codec has one. The level then stays until {@link #fallBackOn} tells it.
     */
    @Override
    public void reinit(@Nullable Configuration configuration) {
        awaitsLevel = configuration == null;
        if (configuration != null) {
            setLevel(levelIn(configuration));
        }
        reset();
    }

    /** Takes the level from a codec's configuration if the borrower gave none, so as not to inherit the last one's. */
    void fallBackOn(@Nullable Configuration configuration) {
        if (awaitsLevel && core.bytesRead() == 0 && core.bytesWritten() == 0) {
            setLevel(levelIn(configuration));
        }
        awaitsLevel = false;
    }

    private void setLevel(int wanted) {
        if (wanted != level) {
            core = format.level(wanted).newPushCompressor();
            level = wanted;
        }
    }

    private static int levelIn(@Nullable Configuration configuration) {
        return configuration == null ? DEFAULT_LEVEL : configuration.getInt(LEVEL, DEFAULT_LEVEL);
    }
}
