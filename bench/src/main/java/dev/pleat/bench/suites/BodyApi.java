package dev.pleat.bench.suites;

import dev.pleat.Deflate;
import dev.pleat.bench.Coder;
import dev.pleat.bench.codecs.StreamCoders;
import dev.pleat.bench.codecs.StreamCoders.Wrapper;
import dev.pleat.commons.PleatStreamProvider;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.function.UnaryOperator;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.compress.compressors.CompressorStreamFactory;

/** The ways to gzip one body with nothing kept from the last, each with its defaults. The coders are thread-safe. */
public enum BodyApi {
    PLEAT_STREAM,
    PLEAT_ARRAY,
    PLEAT_ZIP,
    PLEAT_COMMONS,
    JDK,
    COMMONS;

    private static final CompressorStreamFactory FACTORY = new CompressorStreamFactory();

    Coder writer() {
        return switch (this) {
            case PLEAT_STREAM -> writing((sink, length) -> Deflate.gzip().newOutputStream(sink));
            case PLEAT_ARRAY -> copying(body -> Deflate.gzip().compress(body));
            case PLEAT_ZIP -> writing((sink, length) -> new dev.pleat.zip.GZIPOutputStream(sink));
            case JDK -> writing((sink, length) -> new GZIPOutputStream(sink));
            case PLEAT_COMMONS, COMMONS ->
                writing((sink, length) -> FACTORY.createCompressorOutputStream(nameInFactory(), sink));
        };
    }

    Coder reader() {
        return switch (this) {
            case PLEAT_STREAM -> reading((source, length) -> Deflate.gzip().newInputStream(source));
            case PLEAT_ARRAY -> copying(packed -> Deflate.gzip().decompress(packed));
            case PLEAT_ZIP -> reading((source, length) -> new dev.pleat.zip.GZIPInputStream(source));
            case JDK -> reading((source, length) -> new GZIPInputStream(source));
            case PLEAT_COMMONS, COMMONS ->
                reading((source, length) -> FACTORY.createCompressorInputStream(nameInFactory(), source));
        };
    }

    private String nameInFactory() {
        return this == COMMONS ? CompressorStreamFactory.GZIP : PleatStreamProvider.GZIP;
    }

    private static Coder writing(Wrapper<OutputStream> codec) {
        return StreamCoders.writing(codec, Integer.MAX_VALUE);
    }

    private static Coder reading(Wrapper<InputStream> codec) {
        return StreamCoders.reading(codec, Integer.MAX_VALUE);
    }

    private static Coder copying(UnaryOperator<byte[]> codec) {
        return (src, dst, room) -> {
            byte[] result = codec.apply(src);
            System.arraycopy(result, 0, dst, 0, result.length);
            return result.length;
        };
    }
}
