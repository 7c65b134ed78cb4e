package dev.pleat.hadoop;

import java.io.IOException;
import java.io.InputStream;
import org.apache.hadoop.io.compress.Compressor;
import org.apache.hadoop.io.compress.Decompressor;
import org.apache.hadoop.io.compress.SplitCompressionInputStream;
import org.apache.hadoop.io.compress.SplittableCompressionCodec;
import org.jspecify.annotations.Nullable;

/**
 * Writes BGZF, and reads it in splits. A file that starts as plain gzip is read whole by its first split, and its other
 * splits are empty. BGZF that lacks its end-of-file block may have been cut short, and fails with an
 * {@link java.io.EOFException} unless {@code pleat.bgzf.allow-missing-eof} is true. Otherwise it is as
 * {@link PleatGzipCodec}.
 */
public sealed class PleatBgzfCodec extends AbstractCodec implements SplittableCompressionCodec
        permits BgzSuffixCodec, BgzfSuffixCodec {
    /** Called by Hadoop. */
    public PleatBgzfCodec() {}

    @Override
    public Class<? extends Compressor> getCompressorType() {
        return PooledCompressor.Bgzf.class;
    }

    @Override
    public Compressor createCompressor() {
        return new PooledCompressor.Bgzf(getConf());
    }

    /**
     * Reads from the first block that starts at or after {@code start}. In either mode a read stays within one block, and
     * {@code getPos()} passes {@code end} with the first byte that belongs to the next split.
     *
     * @throws IOException if the stream cannot seek, or the file goes on as something else than BGZF
     */
    @Override
    public SplitCompressionInputStream createInputStream(
            InputStream in, @Nullable Decompressor decompressor, long start, long end, READ_MODE mode)
            throws IOException {
        BlockFile file = new BlockFile(in);
        if (file.blockSize(0) == BlockFile.NO_BLOCK || (start == 0 && file.endsBy(end))) {
            return new WholeFileSplit(in, start, end, endOfFileRule());
        }
        return new BlockSplit(in, file, start, end, endOfFileRule());
    }

    @Override
    EndOfFileRule endOfFileRule() {
        return EndOfFileRule.in(getConf());
    }
}
