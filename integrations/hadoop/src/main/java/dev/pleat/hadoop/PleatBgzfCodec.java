package dev.pleat.hadoop;

import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import java.util.Optional;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.io.compress.Compressor;
import org.apache.hadoop.io.compress.Decompressor;
import org.apache.hadoop.io.compress.SplitCompressionInputStream;
import org.apache.hadoop.io.compress.SplittableCompressionCodec;
import org.jspecify.annotations.Nullable;

/**
 * Writes BGZF, and reads it in splits. A file that starts as plain gzip is split at the checkpoints of the {@code .pgi}
 * beside it. Without one it is read whole by its first split, and its other splits are empty.
 *
 * <p>BGZF that lacks its end-of-file block may have been cut short, and fails with an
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
     * Reads from the first block or checkpoint at or after {@code start}. In either mode no read gives bytes of two splits,
     * and {@code getPos()} passes {@code end} with the first byte that belongs to the next one.
     *
     * @throws IOException if the stream cannot seek, the index is stale, or the file goes on as something else than BGZF
     */
    @Override
    public SplitCompressionInputStream createInputStream(
            InputStream in, @Nullable Decompressor decompressor, long start, long end, READ_MODE mode)
            throws IOException {
        BlockFile file = new BlockFile(in);
        if (file.blockSize(0) == BlockFile.NO_BLOCK) {
            return plainSplit(in, start, end);
        }
        if (start == 0 && file.endsBy(end)) {
            return new WholeFileSplit(in, start, end, endOfFileRule());
        }
        return new BlockSplit(in, file, start, end, endOfFileRule());
    }

    @Override
    EndOfFileRule endOfFileRule() {
        return EndOfFileRule.in(getConf());
    }

    private Split plainSplit(InputStream in, long start, long end) throws IOException {
        Configuration configuration = Objects.requireNonNullElseGet(getConf(), Configuration::new);
        Optional<IndexedFile> indexed =
                IndexedFile.among(SplitOrigin.names(in, start, end, configuration), configuration);
        return indexed.isPresent()
                ? CheckpointSplit.open(in, indexed.get(), start, end)
                : new WholeFileSplit(in, start, end, endOfFileRule());
    }
}
