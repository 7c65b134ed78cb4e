package dev.pleat.cli.gzip;

import dev.pleat.DeflateInputStream;
import dev.pleat.GzipHeader;
import dev.pleat.cli.io.FileNames;
import dev.pleat.cli.io.Messages;
import dev.pleat.cli.io.NativeText;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.SequenceInputStream;
import java.nio.file.attribute.FileTime;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;

/** Decompresses one input. Its header is read at once, since that may refuse the input or name the output. */
final class Decompression implements Conversion {
    static final String NO_END_OF_FILE_BLOCK = "the BGZF end-of-file block is missing; the file may be cut short";

    private static final String CUT_SHORT = "unexpected end of file";
    private static final int ZEROS_AT_ONCE = 64 * 1024;

    private final Source source;
    private final GzipOptions options;
    private final Suffixes suffixes;
    private final Messages messages;
    private final byte[] firstBytes;
    private final Format format;
    private final GzipHeader header;

    /** Null when the input is plain data, to be copied. */
    private final @Nullable DeflateInputStream decoder;

    Decompression(Source source, GzipOptions options, Codecs codecs, Suffixes suffixes, Messages messages)
            throws IOException {
        this.source = source;
        this.options = options;
        this.suffixes = suffixes;
        this.messages = messages;
        firstBytes = source.stream.readNBytes(Signature.LENGTH);
        Signature signature = new Signature(firstBytes);
        boolean expectsZlib =
                options.format == Format.ZLIB || source.input.name().endsWith(Format.ZLIB.suffix);
        boolean isRaw = options.format == Format.RAW;
        format = isRaw ? Format.RAW : expectsZlib && !signature.isGzip() ? Format.ZLIB : Format.GZIP;
        if (isRaw || signature.isGzip() || (expectsZlib && signature.mayBeZlib())) {
            decoder = codecs.of(format)
                    .ignoreTrailingData()
                    .newInputStream(new SequenceInputStream(new ByteArrayInputStream(firstBytes), source.stream));
            try {
                header = decoder.header().orElse(GzipHeader.empty());
            } catch (EOFException e) {
                throw cutShort(source);
            }
        } else if (copiesPlainData(options, source.input) && signature.foreignFormat() == null) {
            decoder = null;
            header = GzipHeader.empty();
        } else {
            throw firstBytes.length < 2 ? cutShort(source) : wrongFormat(signature, expectsZlib);
        }
    }

    /** Of a stored name only the last part counts, so that it cannot lead out of the input's folder. */
    @Override
    public String outputName() {
        Input input = source.input;
        if (options.restoreNameAndTime) {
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
        return options.restoreNameAndTime && header.time().isPresent()
                ? FileTime.from(header.time().get())
                : source.input.modified();
    }

    @Override
    public Sizes writeTo(OutputStream sink) throws IOException {
        if (decoder == null) {
            sink.write(firstBytes);
            source.copyRestTo(sink);
            source.progress.close();
            return new Sizes(source.stream.count(), source.stream.count(), 0);
        }
        long plain;
        try {
            plain = decoder.transferTo(sink);
        } catch (EOFException e) {
            throw cutShort(source);
        }
        judgeLastBlock(decoder);
        if (copiesPlainData(options, source.input)) {
            writeZeros(zerosAfter(decoder), sink);
            sink.write(decoder.unusedInput());
            source.copyRestTo(sink);
            source.progress.close();
            plain += source.stream.count() - decoder.bytesRead();
        } else {
            judgeTrailingBytes(decoder);
        }
        return new Sizes(source.stream.count(), plain, format.framingBytes(header));
    }

    void writeExcerptTo(OutputStream sink) throws IOException {
        try (InputStream data = decoder != null
                ? decoder
                : new SequenceInputStream(new ByteArrayInputStream(firstBytes), source.stream)) {
            if (options.excerpt.copyFrom(data, sink) && decoder != null) {
                judgeLastBlock(decoder);
                judgeTrailingBytes(decoder);
            }
        } catch (EOFException e) {
            throw cutShort(source);
        }
    }

    private void judgeLastBlock(DeflateInputStream ended) {
        if (ended.lacksEndOfFileBlock()) {
            source.progress.close();
            messages.warning(source.input.name() + ": " + NO_END_OF_FILE_BLOCK);
        }
    }

    private long zerosAfter(DeflateInputStream ended) {
        return source.stream.count() - ended.bytesRead() - ended.unusedInput().length;
    }

    private void judgeTrailingBytes(DeflateInputStream ended) throws IOException {
        long zeros = zerosAfter(ended);
        int others = ended.unusedInput().length;
        // The decoder stops as soon as it can, so more may follow what it took.
        boolean more = source.stream.read() >= 0;
        if (options.action == GzipOptions.Action.LIST) {
            source.copyRestTo(OutputStream.nullOutputStream());
        }
        source.progress.close();
        if (format == Format.GZIP && zeros == 0 && others == 1 && !more) {
            // GNU gzip needs two bytes to tell garbage from a member, and takes a single one for a cut.
            throw new EOFException(CUT_SHORT + ": one stray byte follows the last member");
        } else if (others > 0 || more) {
            messages.warning(source.input.name() + ": decompression OK, trailing garbage ignored");
        } else if (zeros > 0 && options.verbose) {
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

    private static IOException cutShort(Source source) {
        return new EOFException(CUT_SHORT + " (at byte " + source.stream.count() + ")");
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
