package dev.pleat.commons;

import static java.util.Objects.requireNonNull;

import dev.pleat.Deflate;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Locale;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.apache.commons.compress.compressors.CompressorException;
import org.apache.commons.compress.compressors.CompressorInputStream;
import org.apache.commons.compress.compressors.CompressorOutputStream;
import org.apache.commons.compress.compressors.CompressorStreamFactory;
import org.apache.commons.compress.compressors.CompressorStreamProvider;

/**
 * Pleat's streams for {@link CompressorStreamFactory}, which finds this class as a service.
 *
 * <p>The factory answers for its own names before it asks any provider, so there Pleat goes by the three names below.
 * Called directly, this class also takes the factory's {@code gz} and {@code deflate}. It is immutable and thread-safe.
 * Each stream serves one thread, and owns the stream that it wraps.
 */
public final class PleatStreamProvider implements CompressorStreamProvider {
    /** The gzip format. Unless told to decompress until the end of the input, a stream reads one member, as {@code gz} does. */
    public static final String GZIP = "pleat-gz";

    /** The zlib format, which is what commons-compress calls {@code deflate}. */
    public static final String DEFLATE = "pleat-deflate";

    /** BGZF. A stream always reads all blocks. */
    public static final String BGZF = "bgzf";

    private static final Set<String> NAMES = Set.of(GZIP, DEFLATE, BGZF);

    private final UnaryOperator<Deflate> settings;

    /** Uses the default settings. */
    public PleatStreamProvider() {
        this(UnaryOperator.identity());
    }

    /** Applies settings to each format, as in {@code format -> format.level(9).threads(4)}. */
    public PleatStreamProvider(UnaryOperator<Deflate> settings) {
        this.settings = requireNonNull(settings);
    }

    @Override
    public CompressorInputStream createCompressorInputStream(String name, InputStream in, boolean decompressUntilEof)
            throws CompressorException {
        Deflate format = format(name);
        boolean endsEarly = name.toLowerCase(Locale.ROOT).endsWith(CompressorStreamFactory.DEFLATE)
                || !(decompressUntilEof || name.equalsIgnoreCase(BGZF));
        return new DecompressingStream(endsEarly ? format.singleMember() : format, requireNonNull(in));
    }

    @Override
    @SuppressWarnings("unchecked") // T only names the type of a protected field, which no caller sees.
    public <T extends OutputStream> CompressorOutputStream<T> createCompressorOutputStream(String name, T out)
            throws CompressorException {
        return (CompressorOutputStream<T>) new CompressingStream(format(name).newOutputStream(out));
    }

    @Override
    public Set<String> getInputStreamCompressorNames() {
        return NAMES;
    }

    @Override
    public Set<String> getOutputStreamCompressorNames() {
        return NAMES;
    }

    private Deflate format(String name) throws CompressorException {
        return settings.apply(
                switch (name.toLowerCase(Locale.ROOT)) {
                    case GZIP, CompressorStreamFactory.GZIP -> Deflate.gzip();
                    case DEFLATE, CompressorStreamFactory.DEFLATE -> Deflate.zlib();
                    case BGZF -> Deflate.bgzf();
                    default -> throw new CompressorException("Pleat has no format named " + name);
                });
    }
}
