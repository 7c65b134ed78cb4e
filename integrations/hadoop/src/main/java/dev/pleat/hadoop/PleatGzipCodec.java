package dev.pleat.hadoop;

import org.apache.hadoop.io.compress.Compressor;

/**
 * Stands in for Hadoop's {@code GzipCodec}, with no native library. The setting {@code pleat.compress.level} is from 0 to
 * 12. Once configured it is thread-safe; each stream serves one thread, and owns the stream that it wraps.
 */
public final class PleatGzipCodec extends AbstractCodec {
    /** Called by Hadoop. */
    public PleatGzipCodec() {}

    @Override
    public Class<? extends Compressor> getCompressorType() {
        return PooledCompressor.Gzip.class;
    }

    @Override
    public Compressor createCompressor() {
        return new PooledCompressor.Gzip(getConf());
    }

    /** As for Hadoop's own codec, BGZF is just gzip here. */
    @Override
    EndOfFileRule endOfFileRule() {
        return EndOfFileRule.OPTIONAL;
    }
}
