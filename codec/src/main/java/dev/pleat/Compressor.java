package dev.pleat;

import dev.pleat.internal.Ranges;
import dev.pleat.internal.deflate.BitWriter;
import dev.pleat.internal.framing.FrameEncoder;
import dev.pleat.internal.framing.Settings;
import dev.pleat.internal.parallel.Encoders;
import java.nio.ByteBuffer;
import java.util.Arrays;

/**
 * Compresses whole inputs, each on its own. Reuse it: once it has seen its largest input and output it allocates
 * nothing, unless it is set to use threads or to write BGZF or rsyncable data. No call depends on an earlier one,
 * even one that failed. Not thread-safe.
 */
public final class Compressor {
    private final FrameEncoder encoder;

    Compressor(Settings settings) {
        encoder = Encoders.of(settings);
    }

    /**
     * Returns a size of destination that is enough for any input of this length.
     *
     * @throws IllegalArgumentException if the length is negative, or the size would not fit an int
     */
    public int maxCompressedLength(int length) {
        long bound = encoder.maxLength(length);
        if (length < 0 || bound > Integer.MAX_VALUE) {
            throw new IllegalArgumentException("no buffer is sure to hold " + length + " bytes compressed");
        }
        return (int) bound;
    }

    /**
     * Compresses one range into another, and returns the bytes written. No other byte changes.
     *
     * @throws BufferTooSmallException if the result does not fit
     * @throws IndexOutOfBoundsException if a range is not inside its array
     * @throws IllegalArgumentException if the ranges overlap
     */
    public int compress(byte[] src, int srcOffset, int srcLength, byte[] dst, int dstOffset, int dstLength) {
        Ranges.check(src, srcOffset, srcLength, dst, dstOffset, dstLength);
        encoder.reset();
        BitWriter out = encoder.output();
        int written = 0;
        for (boolean ended = false; !ended; ) {
            ended = compressSome(src, srcOffset, srcLength);
            if (out.available() > dstLength - written) {
                throw tooSmall(srcLength, dstLength);
            }
            written += out.drainTo(dst, dstOffset + written);
        }
        return written;
    }

    /**
     * Compresses what remains of {@code src} into {@code dst}, and returns the bytes written. Both positions advance,
     * or neither if it fails. The buffers must not share memory.
     *
     * @throws BufferTooSmallException if the result does not fit
     * @throws java.nio.ReadOnlyBufferException if {@code dst} is read-only
     */
    public int compress(ByteBuffer src, ByteBuffer dst) {
        Ranges.check(src, dst);
        encoder.reset();
        BitWriter out = encoder.output();
        int srcStart = src.position();
        int dstStart = dst.position();
        for (boolean ended = false; !ended; ) {
            ended = !src.hasRemaining();
            if (ended) {
                encoder.finish();
            } else {
                encoder.write(src);
            }
            if (out.available() > dst.remaining()) {
                throw tooSmall(
                        src.position(srcStart).remaining(),
                        dst.position(dstStart).remaining());
            }
            out.drainTo(dst);
        }
        return dst.position() - dstStart;
    }

    /** Compresses into an array that grows as needed, and so is seldom as large as the worst case. */
    byte[] compress(byte[] data) {
        encoder.reset();
        BitWriter out = encoder.output();
        byte[] packed = Ranges.NO_BYTES;
        int written = 0;
        for (boolean ended = false; !ended; ) {
            ended = compressSome(data, 0, data.length);
            if (out.available() > Ranges.MAX_ARRAY_LENGTH - written) {
                encoder.abandon();
                throw new OutputLimitException(
                        "the result is too long for an array; use a stream", Ranges.MAX_ARRAY_LENGTH);
            }
            int needed = written + out.available();
            if (needed > packed.length) {
                int limit = ended ? needed : Ranges.MAX_ARRAY_LENGTH;
                packed = Arrays.copyOf(packed, Ranges.grownLength(packed.length, needed, limit));
            }
            written += out.drainTo(packed, written);
        }
        return written == packed.length ? packed : Arrays.copyOf(packed, written);
    }

    /** Feeds the encoder its next chunk of the range, or ends the data. Returns whether it did the latter. */
    private boolean compressSome(byte[] src, int offset, int length) {
        int taken = (int) encoder.length();
        if (taken == length) {
            encoder.finish();
            return true;
        }
        encoder.write(src, offset + taken, length - taken);
        return false;
    }

    private BufferTooSmallException tooSmall(int srcLength, int dstLength) {
        encoder.abandon();
        return new BufferTooSmallException("the compressed data does not fit in " + dstLength + " bytes; "
                + encoder.maxLength(srcLength) + " are always enough for this input");
    }
}
