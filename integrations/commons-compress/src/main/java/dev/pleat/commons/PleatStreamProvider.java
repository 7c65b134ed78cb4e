package dev.pleat.commons;

import static java.util.Objects.requireNonNull;

import dev.pleat.Deflate;
import dev.pleat.DeflateOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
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

    /** BGZF. A stream always reads all blocks, and fails if the end-of-file block is missing. */
    public static final String BGZF = "bgzf";

    private static final Set<String> NAMES = Set.of(GZIP, DEFLATE, BGZF);

    private final UnaryOperator<Deflate> settings;
    private final boolean allowsMissingEndOfFile;

    /** Uses the default settings. */
    public PleatStreamProvider() {
        this(UnaryOperator.identity());
    }

    /** Applies settings to each format, as in {@code format -> format.level(9).threads(4)}. */
    public PleatStreamProvider(UnaryOperator<Deflate> settings) {
        this(settings, false);
    }

    private PleatStreamProvider(UnaryOperator<Deflate> settings, boolean allowsMissingEndOfFile) {
        this.settings = requireNonNull(settings);
        this.allowsMissingEndOfFile = allowsMissingEndOfFile;
    }

    /**
     * Returns a provider whose {@code bgzf} streams accept data without the end-of-file block, which some old writers leave
     * out. Data that was cut between two blocks then looks whole.
     */
    public PleatStreamProvider allowMissingEndOfFile() {
        return new PleatStreamProvider(settings, true);
    }

    /**
     * Returns a stream that decompresses {@code in}. For gzip and BGZF this reads the first header.
     *
     * @throws CompressorException if the name is unknown, or the header is bad or cannot be read
     */
    @Override
    public CompressorInputStream createCompressorInputStream(String name, InputStream in, boolean decompressUntilEof)
            throws CompressorException {
        Manner manner = Manner.named(name);
        Deflate format = settings.apply(manner.format());
        boolean endsEarly = manner == Manner.DEFLATE || (manner == Manner.GZ && !decompressUntilEof);
        try {
            return new DecompressingStream(
                    manner,
                    endsEarly ? format.singleMember() : format,
                    requireNonNull(in),
                    manner == Manner.BGZF && !allowsMissingEndOfFile);
        } catch (IOException e) {
            throw new CompressorException("cannot read the input as " + name + ": " + e.getMessage(), e);
        }
    }

    @Override
    @SuppressWarnings("unchecked") // T only names the type of a protected field, which no caller sees.
    public <T extends OutputStream> CompressorOutputStream<T> createCompressorOutputStream(String name, T out)
            throws CompressorException {
        Manner manner = Manner.named(name);
        Deflate format = settings.apply(manner.format());
        // Flushing commons-compress's own streams only flushes their sink.
        DeflateOutputStream pleat = (manner == Manner.BGZF ? format : format.syncFlush(false)).newOutputStream(out);
        return (CompressorOutputStream<T>) new CompressingStream(pleat);
    }

    @Override
    public Set<String> getInputStreamCompressorNames() {
        return NAMES;
    }

    @Override
    public Set<String> getOutputStreamCompressorNames() {
        return NAMES;
    }
}
