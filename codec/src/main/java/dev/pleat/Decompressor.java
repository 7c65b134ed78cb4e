package dev.pleat;

import dev.pleat.internal.Ranges;
import dev.pleat.internal.deflate.Output;
import dev.pleat.internal.deflate.Progress;
import dev.pleat.internal.framing.FrameDecoder;
import dev.pleat.internal.framing.Settings;
import java.nio.ByteBuffer;
import java.util.Arrays;

/**
 * Decompresses whole inputs, each on its own. Reuse it: after its first calls it allocates nothing. No call depends on
 * an earlier one, even one that failed. Not thread-safe.
 */
public final class Decompressor {
    private static final int USUAL_RATIO = 4;
    private static final int MAX_FIRST_GUESS = 1 << 20;

    private final FrameDecoder frames;
    private final Output output = new Output();

    /** Buffers of every kind go through this, which is why they all behave alike. */
    private final PushDecompressor buffers;

    private final long maxOutput;

    Decompressor(Settings settings) {
        frames = new FrameDecoder(settings);
        buffers = new PushDecompressor(frames);
        maxOutput = settings.maxOutput;
    }

    /**
     * Decompresses one range into another, and returns the bytes written. A destination of the exact size is enough.
     * The rest of its range may be used as scratch; nothing outside the range changes.
     *
     * @throws CorruptDataException if the input is bad, cut or empty, or other bytes follow it
     * @throws BufferTooSmallException if the result does not fit
     * @throws OutputLimitException if the result passes {@link Deflate#maxOutput}
     * @throws IndexOutOfBoundsException if a range is not inside its array
     * @throws IllegalArgumentException if the ranges overlap
     */
    public int decompress(byte[] src, int srcOffset, int srcLength, byte[] dst, int dstOffset, int dstLength) {
        Ranges.check(src, srcOffset, srcLength, dst, dstOffset, dstLength);
        frames.reset();
        frames.input().setRange(src, srcOffset, srcOffset + srcLength);
        output.setRange(dst, dstOffset, dstOffset + dstLength);
        try {
            if (frames.decode(output, true) != Progress.DONE) {
                throw tooSmall(dstLength);
            }
            frames.checkNothingFollows(srcLength);
            return output.position - dstOffset;
        } finally {
            frames.input().dropRange();
            output.setRange(Ranges.NO_BYTES, 0, 0);
        }
    }

    /**
     * Decompresses what remains of {@code src} into {@code dst}, and returns the bytes written; no later byte of
     * {@code dst} changes. Both positions advance, {@code src}'s to just past the compressed data and any padding, or
     * neither if it fails. The buffers must not share memory.
     *
     * @throws CorruptDataException if the input is bad, cut or empty, or other bytes follow it
     * @throws BufferTooSmallException if the result does not fit
     * @throws OutputLimitException if the result passes {@link Deflate#maxOutput}
     * @throws java.nio.ReadOnlyBufferException if {@code dst} is read-only
     */
    public int decompress(ByteBuffer src, ByteBuffer dst) {
        int srcStart = src.position();
        int dstStart = dst.position();
        buffers.reset();
        try {
            if (buffers.decompress(src, dst, true) != PushStatus.FINISHED) {
                // Either dst is full, or the bytes before a fault were delivered and this call throws it.
                buffers.decompress(src, dst, true);
                throw tooSmall(dst.limit() - dstStart);
            }
            frames.checkNothingFollows(src.limit() - srcStart);
        } catch (RuntimeException e) {
            src.position(srcStart);
            dst.position(dstStart);
            throw e;
        }
        src.position(srcStart + (int) frames.input().offset());
        return dst.position() - dstStart;
    }

    /**
     * Returns the length of the compressed data in the last successful call, without padding or trailing bytes. With
     * {@link Deflate#ignoreTrailingData} it tells where the next thing in the input starts.
     */
    public long bytesRead() {
        return frames.bytesRead();
    }

    /** Decompresses into an array that grows as needed. */
    byte[] decompress(byte[] data) {
        frames.reset();
        frames.input().setRange(data, 0, data.length);
        int limit = (int) Math.min(maxOutput, Ranges.MAX_ARRAY_LENGTH);
        int guess = (int) Math.min((long) USUAL_RATIO * data.length, Math.min(limit, MAX_FIRST_GUESS));
        output.setRange(new byte[guess], 0, guess);
        while (frames.decode(output, true) != Progress.DONE) {
            if (output.end == limit) {
                throw new OutputLimitException("the data is too long for an array; use a stream", limit);
            }
            output.end = Ranges.grownLength(output.end, output.end + 1, limit);
            output.bytes = Arrays.copyOf(output.bytes, output.end);
        }
        frames.checkNothingFollows(data.length);
        return output.position == output.end ? output.bytes : Arrays.copyOf(output.bytes, output.position);
    }

    private static BufferTooSmallException tooSmall(int dstLength) {
        return new BufferTooSmallException("the decompressed data does not fit in " + dstLength + " bytes");
    }
}
