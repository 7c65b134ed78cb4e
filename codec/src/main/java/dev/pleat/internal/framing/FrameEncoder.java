package dev.pleat.internal.framing;

import dev.pleat.internal.Ranges;
import dev.pleat.internal.deflate.BitWriter;
import dev.pleat.internal.deflate.Encoder;
import java.nio.ByteBuffer;
import java.util.zip.Adler32;
import java.util.zip.CRC32;
import java.util.zip.Checksum;

/**
 * Writes a header and a trailer around the {@link Encoder}'s data. Everything goes to one {@link #output}, which the
 * caller empties between calls.
 */
public final class FrameEncoder {
    private final Settings settings;
    private final byte[] gzipHeader;
    private final Checksum checksum;
    private final BitWriter out = new BitWriter();
    private final Encoder encoder;
    private long length;

    public FrameEncoder(Settings settings) {
        this.settings = settings;
        Format format = settings.format;
        gzipHeader = format == Format.GZIP ? GzipFormat.headerBytes(settings.header, settings.level) : Ranges.NO_BYTES;
        checksum = format == Format.ZLIB ? new Adler32() : new CRC32();
        encoder = new Encoder(
                settings.level,
                settings.windowBits,
                settings.dictionary(),
                format == Format.RAW ? null : checksum,
                out);
        reset();
    }

    /** The bytes of header and trailer. */
    public static int overhead(Settings settings) {
        return switch (settings.format) {
            case GZIP -> GzipFormat.headerBytes(settings.header, settings.level).length + GzipFormat.TRAILER_BYTES;
            case ZLIB -> ZlibHeader.length(settings) + Integer.BYTES;
            case RAW, AUTO -> 0;
        };
    }

    /** Drops everything and starts new data. */
    public void reset() {
        out.reset();
        encoder.reset();
        checksum.reset();
        length = 0;
        if (settings.format == Format.ZLIB) {
            ZlibHeader.write(settings, out);
        } else {
            out.writeBytes(gzipHeader, 0, gzipHeader.length);
        }
    }

    public BitWriter output() {
        return out;
    }

    /** The input taken so far. */
    public long length() {
        return length;
    }

    /** Takes some of the bytes, at least one, and returns how many. */
    public int write(byte[] src, int offset, int count) {
        int taken = encoder.write(src, offset, count);
        length += taken;
        return taken;
    }

    /** Takes some of the buffer's bytes, at least one. */
    public void write(ByteBuffer src) {
        length += encoder.write(src);
    }

    /** Puts all input so far in the output, and a marker after it. With {@code forget}, no later match crosses it. */
    public void flush(boolean forget) {
        encoder.flush(forget);
    }

    public void finish() {
        encoder.finish();
        out.reserve(GzipFormat.TRAILER_BYTES);
        int sum = (int) checksum.getValue();
        if (settings.format == Format.ZLIB) {
            out.write(Integer.reverseBytes(sum), Integer.SIZE);
        } else if (settings.format == Format.GZIP) {
            out.write(sum, Integer.SIZE);
            out.write((int) length, Integer.SIZE);
        }
    }
}
