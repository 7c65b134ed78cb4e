package dev.pleat.cli.gzip;

import dev.pleat.DeflateInputStream;
import dev.pleat.GzipHeader;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.zip.ZipException;

/**
 * The data of all the compressed streams that follow each other in an input. The library joins gzip members, but stops
 * after one zlib stream. At the end, the input stands at the first byte that is neither data nor gzip's zero padding.
 */
final class JoinedStreams extends InputStream {
    static final String CUT_SHORT = "unexpected end of file";

    private final Lookahead input;
    private final Codecs codecs;
    private final boolean expectsZlib;
    private DeflateInputStream stream;
    private Format format;
    private long streamStart;
    private long streams = 1;
    private long padding;
    private boolean metZlib;
    private boolean lacksEndOfFileBlock;
    private boolean ended;

    JoinedStreams(Lookahead input, Format first, boolean expectsZlib, Codecs codecs) throws IOException {
        this.input = input;
        this.codecs = codecs;
        this.expectsZlib = expectsZlib;
        format = first;
        stream = open(input, first, codecs);
    }

    static IOException cutShort(Lookahead input) {
        return new EOFException(CUT_SHORT + " (at byte " + input.position() + ")");
    }

    /** Call it before reading. */
    GzipHeader firstHeader() throws IOException {
        try {
            return stream.header().orElse(GzipHeader.empty());
        } catch (EOFException | ZipException e) {
            throw placed(e);
        }
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
        try {
            for (; !ended; advance()) {
                int count = stream.read(bytes, offset, length);
                if (count >= 0) {
                    return count;
                }
            }
            return -1;
        } catch (EOFException | ZipException e) {
            throw placed(e);
        }
    }

    @Override
    public long transferTo(OutputStream sink) throws IOException {
        long total = 0;
        try {
            for (; !ended; advance()) {
                total += stream.transferTo(sink);
            }
        } catch (EOFException | ZipException e) {
            throw placed(e);
        }
        return total;
    }

    /** Ends the decoder's threads, and leaves the input open. */
    @Override
    public void close() throws IOException {
        stream.close();
    }

    /** Returns the number of zeros that were skipped after the last gzip member. */
    long padding() {
        return padding;
    }

    boolean wasAllGzip() {
        return format == Format.GZIP && !metZlib;
    }

    boolean lacksEndOfFileBlock() {
        return lacksEndOfFileBlock;
    }

    private static DeflateInputStream open(Lookahead input, Format format, Codecs codecs) throws IOException {
        return codecs.forReading(format, input).newInputStream(input);
    }

    /** Goes from a stream that has ended to the next, if there is one. */
    private void advance() throws IOException {
        metZlib |= format == Format.ZLIB;
        lacksEndOfFileBlock |= stream.lacksEndOfFileBlock();
        input.unread(stream.unusedInput());
        padding = input.position() - streamStart - stream.bytesRead();
        Signature next = new Signature(input.peek(Signature.LENGTH));
        // Raw data has no header, so nothing tells a second stream from other bytes.
        ended = format == Format.RAW || padding > 0 || !(next.isGzip() || (expectsZlib && next.mayBeZlib()));
        if (!ended) {
            stream.close();
            format = next.isGzip() ? Format.GZIP : Format.ZLIB;
            streamStart = input.position();
            streams++;
            stream = open(input, format, codecs);
        }
    }

    /** The decoder counts bytes from the start of its own stream. */
    private IOException placed(IOException fault) {
        if (fault instanceof EOFException) {
            return cutShort(input);
        }
        return streams == 1
                ? fault
                : new IOException(
                        "in stream " + streams + ", counting from byte " + streamStart + ": " + fault.getMessage(),
                        fault);
    }
}
