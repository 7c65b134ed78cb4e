package dev.pleat.cli.gzip;

import dev.pleat.Deflate;
import dev.pleat.DeflateOutputStream;
import dev.pleat.GzipHeader;
import dev.pleat.cli.io.FileNames;
import dev.pleat.cli.io.Messages;
import dev.pleat.cli.io.MeteredOutput;
import dev.pleat.cli.io.NativeText;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** Compresses one input. */
final class Compression implements Conversion {
    private static final int UNIX = 3;
    private static final long LAST_SECOND = 0xFFFF_FFFFL;

    private final Source source;
    private final GzipOptions options;
    private final Codecs codecs;
    private final Suffixes suffixes;
    private final Messages messages;

    Compression(Source source, GzipOptions options, Codecs codecs, Suffixes suffixes, Messages messages) {
        this.source = source;
        this.options = options;
        this.codecs = codecs;
        this.suffixes = suffixes;
        this.messages = messages;
    }

    @Override
    public String outputName() {
        return suffixes.compressedName(source.input.name());
    }

    @Override
    public @Nullable FileTime outputTime() {
        return source.input.modified();
    }

    @Override
    public Sizes writeTo(OutputStream sink) throws IOException {
        Deflate codec = codecs.of(options.format);
        GzipHeader header = GzipHeader.empty();
        if (options.format == Format.GZIP) {
            header = header();
            codec = codec.header(header);
        }
        MeteredOutput compressed = new MeteredOutput(sink);
        // Not closed on failure: that would put a valid trailer on data that is cut short.
        DeflateOutputStream encoder = codec.newOutputStream(compressed);
        source.copyRestTo(encoder);
        encoder.finish();
        source.progress.close();
        return new Sizes(compressed.count(), source.stream.position(), options.format.framingBytes(header));
    }

    private GzipHeader header() {
        GzipHeader header = GzipHeader.empty().withOperatingSystem(UNIX);
        Input input = source.input;
        if (options.savesName && !input.isStandardInput()) {
            header = header.withNameBytes(NativeText.encode(FileNames.baseName(input.name())));
        }
        FileTime modified = input.modified();
        if (!options.savesTime || modified == null) {
            return header;
        }
        Instant time = modified.toInstant();
        // Second 0 cannot be stored either: it stands for no time.
        if (time.getEpochSecond() <= 0 || time.getEpochSecond() > LAST_SECOND) {
            messages.warning(input.name() + ": warning: file timestamp out of range for gzip format");
            return header;
        }
        return header.withTime(time);
    }
}
