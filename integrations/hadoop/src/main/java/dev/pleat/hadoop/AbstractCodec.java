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
import org.apache.hadoop.io.compress.DecompressorStream;
import org.jspecify.annotations.Nullable;

/** What the two codecs share. A compressor or decompressor that is passed in stays the caller's, to return to the pool. */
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
        return new CompressorStream(out, compressor == null ? createCompressor() : compressor, BUFFER_SIZE);
    }

    @Override
    public CompressionInputStream createInputStream(InputStream in) throws IOException {
        return createInputStream(in, null);
    }

    @Override
    public CompressionInputStream createInputStream(InputStream in, @Nullable Decompressor decompressor)
            throws IOException {
        return new DecompressorStream(in, decompressor == null ? createDecompressor() : decompressor, BUFFER_SIZE);
    }

    @Override
    public Class<? extends Decompressor> getDecompressorType() {
        return MemberDecompressor.class;
    }

    @Override
    public Decompressor createDecompressor() {
        return new MemberDecompressor();
    }
}
