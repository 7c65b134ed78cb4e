package dev.pleat.hadoop;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import org.apache.hadoop.conf.Configurable;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.io.compress.CompressionCodec;
import org.apache.hadoop.io.compress.CompressionInputStream;
import org.apache.hadoop.io.compress.CompressionOutputStream;
import org.apache.hadoop.io.compress.Compressor;
import org.apache.hadoop.io.compress.CompressorStream;
import org.apache.hadoop.io.compress.Decompressor;
import org.jspecify.annotations.Nullable;

/** What the codecs share. A compressor or decompressor that is passed in stays the caller's, to return to the pool. */
abstract class AbstractCodec implements CompressionCodec, Configurable {
    private static final int BUFFER_SIZE = 65_536;

    private @Nullable Configuration configuration;

    @Override
    public void setConf(@Nullable Configuration configuration) {
        this.configuration = configuration;
    }

    @Override
    public @Nullable Configuration getConf() {
        return configuration;
    }

    @Override
    public String getDefaultExtension() {
        return ".gz";
    }

    @Override
    public CompressionOutputStream createOutputStream(OutputStream out) {
        return createOutputStream(out, null);
    }

    @Override
    public CompressionOutputStream createOutputStream(OutputStream out, @Nullable Compressor compressor) {
        if (compressor instanceof PooledCompressor pooled) {
            pooled.fallBackOn(configuration);
        }
        return new CompressorStream(out, compressor == null ? createCompressor() : compressor, BUFFER_SIZE);
    }

    @Override
    public CompressionInputStream createInputStream(InputStream in) throws IOException {
        return createInputStream(in, null);
    }

    /** The stream has state of its own, and leaves the decompressor unused. */
    @Override
    public CompressionInputStream createInputStream(InputStream in, @Nullable Decompressor decompressor)
            throws IOException {
        return new GzipInput(in, endOfFileRule());
    }

    abstract EndOfFileRule endOfFileRule();

    @Override
    public Class<? extends Decompressor> getDecompressorType() {
        return MemberDecompressor.class;
    }

    @Override
    public Decompressor createDecompressor() {
        return new MemberDecompressor();
    }
}
