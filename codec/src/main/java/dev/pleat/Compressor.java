package dev.pleat;

import dev.pleat.internal.CallGuard;
import dev.pleat.internal.GrowingBytes;
import dev.pleat.internal.Ranges;
import dev.pleat.internal.encoder.BitWriter;
import dev.pleat.internal.framing.FrameEncoder;
import dev.pleat.internal.framing.Settings;
import java.nio.ByteBuffer;

/**
 * Compresses whole inputs, each on its own. It borrows its working memory for each call and holds none between them. Calls
 * allocate nothing but their result, unless it is set to use threads or to write BGZF or rsyncable data. No call depends
 * on an earlier one, even one that failed. Not thread-safe.
 */
public final class Compressor {
    private final FrameEncoder encoder;
    private final CallGuard guard = new CallGuard();

    Compressor(Settings settings) {
        encoder = Coders.encoder(settings, false);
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
        BitWriter out = enter();
        try {
            int written = 0;
            for (boolean ended = false; !ended; ) {
                ended = compressSome(src, srcOffset, srcLength);
                if (out.available() > dstLength - written) {
                    throw tooSmall(srcLength, dstLength);
                }
                written += out.drainTo(dst, dstOffset + written);
            }
            return written;
        } finally {
            exit();
        }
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
        int srcStart = src.position();
        int dstStart = dst.position();
        BitWriter out = enter();
        try {
            encoder.start();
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
        } finally {
            exit();
        }
    }

    /**
     * Returns the data compressed, in a new array of the exact size.
     *
     * @throws OutputLimitException if the result is too long for an array
     */
    public byte[] compress(byte[] data) {
        GrowingBytes packed = new GrowingBytes();
        BitWriter out = enter();
        try {
            for (boolean ended = false; !ended; ) {
                ended = compressSome(data, 0, data.length);
                if (out.available() > Ranges.MAX_ARRAY_LENGTH - packed.length()) {
                    throw new OutputLimitException(
                            "the result is too long for an array; use a stream", Ranges.MAX_ARRAY_LENGTH);
                }
                packed.write(out.bytes(), out.start(), out.available());
                out.skip(out.available());
            }
            return packed.finish();
        } finally {
            exit();
        }
    }

    private BitWriter enter() {
        guard.enter("Compressor");
        return encoder.output();
    }

    private void exit() {
        encoder.reset();
        guard.exit();
    }

    /** Feeds the encoder its next chunk of the range, and ends the data after the last. Returns whether it did. */
    private boolean compressSome(byte[] src, int offset, int length) {
        encoder.start();
        int taken = (int) encoder.length();
        if (taken < length) {
            taken += encoder.write(src, offset + taken, length - taken);
        }
        if (taken == length) {
            encoder.finish();
        }
        return taken == length;
    }

    private BufferTooSmallException tooSmall(int srcLength, int dstLength) {
        return new BufferTooSmallException("the compressed data does not fit in " + dstLength + " bytes; "
                + encoder.maxLength(srcLength) + " are always enough for this input");
    }
}
