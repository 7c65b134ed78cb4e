package dev.pleat.cli.gzip;

import dev.pleat.GzipHeader;
import dev.pleat.cli.io.FileNames;
import dev.pleat.cli.io.Messages;
import dev.pleat.cli.io.NativeText;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.attribute.FileTime;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;

/** Decompresses one input. Its header is read at once, since that may refuse the input or name the output. */
final class Decompression implements Conversion {
    static final String NO_END_OF_FILE_BLOCK = "the BGZF end-of-file block is missing; the file may be cut short";

    private static final int ZEROS_AT_ONCE = 64 * 1024;

    private final Source source;
    private final GzipOptions options;
    private final Suffixes suffixes;
    private final Messages messages;
    private final Format format;
    private final GzipHeader header;

    /** Null when the input is plain data, to be copied. */
    private final @Nullable JoinedStreams decoder;

    private boolean leftDataBehind;

    Decompression(Source source, GzipOptions options, Codecs codecs, Suffixes suffixes, Messages messages)
            throws IOException {
        this.source = source;
        this.options = options;
        this.suffixes = suffixes;
        this.messages = messages;
        byte[] firstBytes = source.stream.peek(Signature.LENGTH);
        Signature signature = new Signature(firstBytes);
        boolean expectsZlib =
                options.format == Format.ZLIB || Suffixes.endsWith(source.input.name(), Format.ZLIB.suffix);
        boolean isRaw = options.format == Format.RAW;
        format = isRaw ? Format.RAW : expectsZlib && !signature.isGzip() ? Format.ZLIB : Format.GZIP;
        if (isRaw || signature.isGzip() || (expectsZlib && signature.mayBeZlib())) {
            decoder = new JoinedStreams(source.stream, format, expectsZlib, codecs);
            header = decoder.firstHeader();
        } else if (copiesPlainData(options, source.input) && signature.foreignFormat() == null) {
            decoder = null;
            header = GzipHeader.empty();
        } else if (firstBytes.length < 2) {
            source.stream.skipNBytes(firstBytes.length);
            throw JoinedStreams.cutShort(source.stream);
        } else {
            throw wrongFormat(signature, expectsZlib);
        }
    }

    /** Of a stored name only the last part counts, so that it cannot lead out of the input's folder. */
    @Override
    public String outputName() {
        Input input = source.input;
        if (options.restoresName) {
            String stored =
                    FileNames.baseName(NativeText.decode(header.nameBytes().orElse(new byte[0])));
            if (!stored.isEmpty() && !stored.equals(".") && !stored.equals("..")) {
                return FileNames.sibling(input.name(), stored);
            }
        }
        return input.isStandardInput() ? "stdout" : suffixes.plainName(input.name());
    }

    @Override
    public @Nullable FileTime outputTime() {
        return options.restoresTime && header.time().isPresent()
                ? FileTime.from(header.time().get())
                : source.input.modified();
    }

    @Override
    public Sizes writeTo(OutputStream sink) throws IOException {
        if (decoder == null) {
            long plain = copyRestTo(sink);
            return new Sizes(plain, plain, 0);
        }
        try (decoder) {
            long plain = decoder.transferTo(sink);
            judgeLastBlock(decoder);
            if (copiesPlainData(options, source.input)) {
                writeZeros(decoder.padding(), sink);
                plain += decoder.padding() + copyRestTo(sink);
            } else {
                judgeTrailingBytes(decoder);
            }
            return new Sizes(source.stream.position(), plain, format.framingBytes(header));
        }
    }

    @Override
    public boolean leftDataBehind() {
        return leftDataBehind;
    }

    void write(Excerpt excerpt, OutputStream sink) throws IOException {
        try (InputStream data = decoder != null ? decoder : source.stream) {
            if (excerpt.copyFrom(data, sink) && decoder != null) {
                judgeLastBlock(decoder);
                judgeTrailingBytes(decoder);
            }
        }
    }

    private long copyRestTo(OutputStream sink) throws IOException {
        long start = source.stream.position();
        source.copyRestTo(sink);
        source.progress.close();
        return source.stream.position() - start;
    }

    private void judgeLastBlock(JoinedStreams ended) {
        if (ended.lacksEndOfFileBlock()) {
            source.progress.close();
            messages.warning(source.input.name() + ": " + NO_END_OF_FILE_BLOCK);
        }
    }

    private void judgeTrailingBytes(JoinedStreams ended) throws IOException {
        byte[] others = source.stream.peek(Signature.LENGTH);
        if (options.action == GzipOptions.Action.LIST) {
            source.copyRestTo(OutputStream.nullOutputStream());
        } else if (others.length > 0 && options.writesFiles() && !source.input.isStandardInput()) {
            // GNU gzip removes its input whatever follows. We follow it only for gzip, and what is plainly garbage.
            leftDataBehind = !ended.wasAllGzip()
                    || new Signature(others).mayBeCompressed()
                    || Signature.findsGzip(source.stream);
        }
        source.progress.close();
        if (ended.wasAllGzip() && ended.padding() == 0 && others.length == 1) {
            // GNU gzip needs two bytes to tell garbage from a member, and takes a single one for a cut.
            throw new EOFException(JoinedStreams.CUT_SHORT + ": one stray byte follows the last member");
        } else if (others.length > 0) {
            messages.warning(source.input.name() + ": decompression OK, trailing garbage ignored");
        } else if (ended.padding() > 0 && options.verbose) {
            messages.warning(source.input.name() + ": decompression OK, trailing zero bytes ignored");
        }
    }

    /** With -f, and no file to replace, the command stands in for {@code cat} on whatever is not compressed. */
    private static boolean copiesPlainData(GzipOptions options, Input input) {
        return options.force
                && options.action != GzipOptions.Action.LIST
                && (!options.writesFiles() || input.isStandardInput());
    }

    private static void writeZeros(long count, OutputStream sink) throws IOException {
        byte[] zeros = new byte[(int) Math.min(count, ZEROS_AT_ONCE)];
        for (long left = count; left > 0; left -= zeros.length) {
            sink.write(zeros, 0, (int) Math.min(left, zeros.length));
        }
    }

    private static IOException wrongFormat(Signature signature, boolean expectsZlib) {
        String problem = expectsZlib ? "not in zlib or gzip format" : "not in gzip format";
        if (signature.foreignFormat() != null) {
            problem += "; it is " + signature.foreignFormat() + " data, which Pleat does not read";
        } else if (signature.mayBeZlib()) {
            problem += "; it may be zlib, which -z reads";
        }
        return new ZipException(problem);
    }
}
