package dev.pleat.internal.framing;

import dev.pleat.internal.Ranges;
import dev.pleat.internal.encoder.BitWriter;
import dev.pleat.internal.encoder.DataEncoder;
import dev.pleat.internal.encoder.Encoder;
import java.nio.ByteBuffer;
import java.util.function.Function;

/**
 * Writes a header and a trailer around the {@link Encoder}'s data. Everything goes to one {@link #output}, which the
 * caller empties between calls.
 */
public final class FrameEncoder {
    private final Settings settings;
    private final byte[] gzipHeader;
    private final BitWriter out = new BitWriter();
    private final DataEncoder encoder;
    private long length;
    private boolean hasHeader;

    /** Frames what an {@link Encoder} writes. */
    public FrameEncoder(Settings settings) {
        this(settings, out -> newEncoder(settings, out));
    }

    /** Frames what {@code newEncoder} writes to the output that it is given. */
    public FrameEncoder(Settings settings, Function<BitWriter, DataEncoder> newEncoder) {
        this.settings = settings;
        gzipHeader = gzipHeader(settings);
        encoder = newEncoder.apply(out);
    }

    /** Returns an encoder for the data between header and trailer. */
    public static Encoder newEncoder(Settings settings, BitWriter out) {
        return new Encoder(settings.level, settings.windowBits, settings.dictionary(), settings.format.checksum(), out);
    }

    /** The most bytes that data of this length becomes in one piece, without flushes. */
    public static long maxLength(Settings settings, long length) {
        return maxLength(settings, gzipHeader(settings), length);
    }

    /** The same for this encoder, with whatever its pieces add. */
    public long maxLength(long length) {
        return maxLength(settings, gzipHeader, length) + encoder.overhead(length);
    }

    private static byte[] gzipHeader(Settings settings) {
        return settings.format == Format.GZIP
                ? GzipFormat.headerBytes(settings.header, settings.level)
                : Ranges.NO_BYTES;
    }

    private static long maxLength(Settings settings, byte[] gzipHeader, long length) {
        int framing =
                switch (settings.format) {
                    case GZIP -> gzipHeader.length + GzipFormat.TRAILER_BYTES;
                    case ZLIB -> ZlibHeader.length(settings) + Integer.BYTES;
                    case RAW, BGZF, AUTO -> 0;
                };
        return framing + Encoder.maxLength(length);
    }

    /** Drops everything, ends any threads and gives back what is borrowed. New data may follow. */
    public void reset() {
        out.reset();
        encoder.reset();
        length = 0;
        hasHeader = false;
    }

    /** Puts the header in the output, unless it has been there. Call it before anything is written. */
    public void start() {
        if (hasHeader) {
            return;
        }
        hasHeader = true;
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

    /** Gives up the memory that can be done without. The output stays the same. */
    public void trim() {
        encoder.trim();
    }

    /** Puts every whole BGZF block in the output, and returns the length of the data in the next. */
    public int catchUp() {
        return encoder.catchUp();
    }

    public void finish() {
        encoder.finish();
        out.reserve(GzipFormat.TRAILER_BYTES);
        int sum = encoder.checksum();
        if (settings.format == Format.ZLIB) {
            out.write(Integer.reverseBytes(sum), Integer.SIZE);
        } else if (settings.format == Format.GZIP) {
            out.write(sum, Integer.SIZE);
            out.write((int) length, Integer.SIZE);
        }
    }
}
