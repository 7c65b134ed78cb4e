package dev.pleat.hadoop;

import dev.pleat.GzipIndex;
import java.io.IOException;
import java.io.InputStream;
import org.apache.hadoop.io.compress.CompressionInputStream;
import org.apache.hadoop.io.compress.Compressor;
import org.apache.hadoop.io.compress.Decompressor;
import org.jspecify.annotations.Nullable;

/**
 * Reads files that end in {@code .gz.pgi} as empty, so that a job over a folder does not take its indexes for text. Hadoop
 * finds it as a service, so it needs no setting. It writes nothing.
 */
public final class IndexSuffixCodec extends AbstractCodec {
    /** Called by Hadoop. */
    public IndexSuffixCodec() {}

    @Override
    public String getDefaultExtension() {
        return super.getDefaultExtension() + GzipIndex.CHECKPOINTS.suffix();
    }

    @Override
    public CompressionInputStream createInputStream(InputStream in, @Nullable Decompressor decompressor)
            throws IOException {
        return new CompressionInputStream(in) {
            @Override
            public int read() {
                return -1;
            }

            @Override
            public int read(byte[] bytes, int offset, int length) {
                return length == 0 ? 0 : -1;
            }

            @Override
            public void resetState() {}
        };
    }

    @Override
    public Class<? extends Compressor> getCompressorType() {
        throw cannotWrite();
    }

    @Override
    public Compressor createCompressor() {
        throw cannotWrite();
    }

    @Override
    EndOfFileRule endOfFileRule() {
        return EndOfFileRule.OPTIONAL;
    }

    private static UnsupportedOperationException cannotWrite() {
        return new UnsupportedOperationException(
                "a .pgi file is an index, not a format to write; GzipIndexer makes one");
    }
}
