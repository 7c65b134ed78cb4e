package dev.pleat.bench.codecs;

import dev.pleat.bench.BenchCodec;
import dev.pleat.bench.Coders;
import dev.pleat.bench.codecs.StreamCoders.Wrapper;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.function.IntFunction;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorOutputStream;
import org.apache.commons.compress.compressors.gzip.GzipParameters;
import org.apache.commons.compress.compressors.xz.XZCompressorInputStream;
import org.apache.commons.compress.compressors.xz.XZCompressorOutputStream;
import org.tukaani.xz.LZMA2Options;

/** The streams of commons-compress. Their buffers are fitted to the data, which spares small pieces megabytes of set-up. */
final class CommonsCompress extends BundledCodec {
    private static final int GZIP_BUFFER_SIZE = 65_536;

    private final IntFunction<Wrapper<OutputStream>> writers;
    private final Wrapper<InputStream> reader;

    private CommonsCompress(
            String format,
            List<Integer> levels,
            List<Integer> defaultLevels,
            IntFunction<Wrapper<OutputStream>> writers,
            Wrapper<InputStream> reader) {
        super(
                "commons-" + format,
                Versions.named("commons-compress") + (format.equals("xz") ? ", " + Versions.named("xz") : ""),
                levels,
                defaultLevels);
        this.writers = writers;
        this.reader = reader;
    }

    static BenchCodec gzip() {
        return new CommonsCompress(
                "gzip",
                range(0, 9),
                List.of(6),
                level -> (sink, length) -> {
                    GzipParameters parameters = new GzipParameters();
                    parameters.setCompressionLevel(level);
                    parameters.setBufferSize(Math.min(GZIP_BUFFER_SIZE, length + 64));
                    return new GzipCompressorOutputStream(sink, parameters);
                },
                (source, length) -> new GzipCompressorInputStream(source));
    }

    static BenchCodec bzip2() {
        return new CommonsCompress(
                "bzip2",
                range(1, 9),
                List.of(9),
                level -> (sink, length) -> new BZip2CompressorOutputStream(sink, Math.min(level, length / 100_000 + 1)),
                (source, length) -> new BZip2CompressorInputStream(source));
    }

    static BenchCodec xz() {
        return new CommonsCompress(
                "xz",
                range(0, 9),
                List.of(1, 6),
                level -> (sink, length) -> {
                    LZMA2Options options = new LZMA2Options(level);
                    options.setDictSize(Math.min(options.getDictSize(), Math.max(LZMA2Options.DICT_SIZE_MIN, length)));
                    return XZCompressorOutputStream.builder()
                            .setOutputStream(sink)
                            .setLzma2Options(options)
                            .get();
                },
                (source, length) -> new XZCompressorInputStream(source));
    }

    @Override
    public Coders open(int level, List<byte[]> samples) {
        return Coders.of(
                StreamCoders.writing(writers.apply(level), Integer.MAX_VALUE),
                StreamCoders.reading(reader, Integer.MAX_VALUE));
    }
}
