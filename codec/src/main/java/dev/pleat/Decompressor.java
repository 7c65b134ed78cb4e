package dev.pleat;

import dev.pleat.internal.BufferInput;
import dev.pleat.internal.CallGuard;
import dev.pleat.internal.GrowingBytes;
import dev.pleat.internal.Ranges;
import dev.pleat.internal.decoder.Output;
import dev.pleat.internal.decoder.Progress;
import dev.pleat.internal.framing.FrameDecoder;
import dev.pleat.internal.framing.Settings;
import dev.pleat.internal.framing.StreamDecoder;
import java.io.IOException;
import java.nio.ByteBuffer;

/**
 * Decompresses whole inputs, each on its own. It borrows its working memory for each call and holds none between them.
 * Without threads, calls allocate nothing but their result. No call depends on an earlier one, even one that failed. Not thread-safe.
 */
public final class Decompressor {
    private static final String NAME = "Decompressor";
    private static final int USUAL_RATIO = 4;
    private static final int MAX_FIRST_GUESS = 1 << 20;

    /** Less input is decoded in the caller's thread, straight into the destination. */
    private static final int MIN_PARALLEL_INPUT = 1 << 20;

    private final Settings settings;
    private final FrameDecoder frames;
    private final Output output = new Output();

    /** Buffers of every kind go through this, which is why they all behave alike. */
    private final PushDecompressor buffers;

    private final CallGuard guard = new CallGuard();
    private long bytesRead;

    Decompressor(Settings settings) {
        this.settings = settings;
        frames = new FrameDecoder(settings);
        buffers = new PushDecompressor(settings, frames);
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
        if (usesThreads(srcLength)) {
            return decompress(ByteBuffer.wrap(src, srcOffset, srcLength), ByteBuffer.wrap(dst, dstOffset, dstLength));
        }
        guard.enter(NAME);
        try {
            frames.input().setRange(src, srcOffset, srcOffset + srcLength);
            output.setRange(dst, dstOffset, dstOffset + dstLength);
            if (frames.decode(output, true) != Progress.DONE) {
                throw tooSmall(dstLength);
            }
            frames.checkNothingFollows(srcLength);
            return output.position - dstOffset;
        } finally {
            exit();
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
        guard.enter(NAME);
        try {
            if (usesThreads(src.remaining())) {
                Ranges.check(src, dst);
                if (!decodeOnThreads(src, dst.remaining(), dst::put)) {
                    throw tooSmall(dst.limit() - dstStart);
                }
            } else if (buffers.decompress(src, dst, true) != PushStatus.FINISHED) {
                // Either dst is full, or the bytes before a fault were delivered and this call throws it.
                buffers.decompress(src, dst, true);
                throw tooSmall(dst.limit() - dstStart);
            }
            frames.checkNothingFollows(src.limit() - srcStart);
            src.position(srcStart + (int) frames.input().offset());
            return dst.position() - dstStart;
        } catch (RuntimeException e) {
            src.position(srcStart);
            dst.position(dstStart);
            throw e;
        } finally {
            exit();
        }
    }

    /**
     * Returns the length of the compressed data in the last successful call, without padding or trailing bytes. With
     * {@link Deflate#ignoreTrailingData} it tells where the next thing in the input starts.
     */
    public long bytesRead() {
        return bytesRead;
    }

    /**
     * Returns the data decompressed, in a new array of the exact size. Memory grows with what is really decoded, whatever
     * the input claims.
     *
     * @throws CorruptDataException if the input is bad, cut or empty, or other bytes follow it
     * @throws OutputLimitException if the result passes {@link Deflate#maxOutput} or is too long for an array
     */
    public byte[] decompress(byte[] data) {
        GrowingBytes result = new GrowingBytes();
        guard.enter(NAME);
        try {
            boolean fits = usesThreads(data.length)
                    ? decodeOnThreads(ByteBuffer.wrap(data), Ranges.MAX_ARRAY_LENGTH, result::write)
                    : decodeInto(result, data);
            if (!fits) {
                throw new OutputLimitException(
                        "the data is too long for an array; use a stream", Ranges.MAX_ARRAY_LENGTH);
            }
            frames.checkNothingFollows(data.length);
            return result.finish();
        } finally {
            exit();
        }
    }

    /** Returns false if the data is too long for an array. */
    private boolean decodeInto(GrowingBytes result, byte[] data) {
        frames.input().setRange(data, 0, data.length);
        int limit = (int) Math.min(settings.maxOutput, Ranges.MAX_ARRAY_LENGTH);
        int room = (int) Math.min((long) USUAL_RATIO * data.length, Math.min(limit, MAX_FIRST_GUESS));
        Progress progress;
        do {
            output.bytes = result.reserve(room, limit);
            output.end = Math.min(output.bytes.length, limit);
            progress = frames.decode(output, true);
            result.setLength(output.position, Output.MAX_SCRATCH);
            room = 1;
        } while (progress != Progress.DONE && output.position < limit);
        return progress == Progress.DONE;
    }

    private boolean usesThreads(int inputLength) {
        return settings.threads > 1 && inputLength >= MIN_PARALLEL_INPUT;
    }

    /** Returns false if the data is longer than the room. */
    private boolean decodeOnThreads(ByteBuffer src, int room, Destination destination) {
        StreamDecoder decoder = Coders.decoder(settings, false, frames, new BufferInput(src));
        try {
            for (int left = room; !decoder.hasEnded(); ) {
                decoder = decoder.decodeSome();
                int count = decoder.available();
                if (count > left) {
                    return false;
                }
                destination.put(decoder.bytes(), decoder.position(), count);
                decoder.skip(count);
                left -= count;
            }
            return true;
        } catch (IOException e) {
            throw new AssertionError("reading a buffer cannot fail", e);
        } finally {
            decoder.stop();
        }
    }

    private void exit() {
        bytesRead = frames.bytesRead();
        output.setRange(Ranges.NO_BYTES, 0, 0);
        buffers.reset();
        guard.exit();
    }

    private static BufferTooSmallException tooSmall(int dstLength) {
        return new BufferTooSmallException("the decompressed data does not fit in " + dstLength + " bytes");
    }

    private interface Destination {
        void put(byte[] bytes, int offset, int length);
    }
}
