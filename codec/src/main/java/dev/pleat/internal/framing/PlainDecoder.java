package dev.pleat.internal.framing;

import dev.pleat.internal.PooledBytes;
import dev.pleat.internal.Ranges;
import dev.pleat.internal.decoder.BitReader;
import dev.pleat.internal.decoder.Decoder;
import dev.pleat.internal.decoder.Progress;
import java.io.IOException;

/** Decodes a source in the caller's thread, and reads it only when it has to. */
public final class PlainDecoder implements StreamDecoder {
    private static final int FIRST_BUFFER_SIZE = 4096;
    private static final int FULL_BUFFER_SIZE = 64 * 1024;

    private final FrameDecoder frames;
    private final Source source;
    private final WindowedDecoder window;
    private final PooledBytes buffer = new PooledBytes();
    private boolean bufferWasFilled;
    private Progress progress = Progress.NEEDS_INPUT;
    private long pauseBit = Decoder.NEVER;
    private boolean sourceEnded;
    private byte[] unusedInput = Ranges.NO_BYTES;

    public PlainDecoder(FrameDecoder frames, Source source) {
        this.frames = frames;
        this.source = source;
        window = new WindowedDecoder(frames);
    }

    @Override
    public PlainDecoder decodeSome() throws IOException {
        if (progress == Progress.NEEDS_INPUT) {
            readSource();
        }
        frames.pauseAt(isPaused() ? Math.max(pauseBit, frames.input().bitOffset() + 1) : pauseBit);
        progress = window.decode(sourceEnded);
        if (progress == Progress.DONE) {
            unusedInput = source.unusedAfter(frames.input().unusedBytes());
            releaseBuffer();
        }
        return this;
    }

    /** Makes it pause once before each block that starts at or after this bit. */
    public void pauseFrom(long bit) {
        pauseBit = bit;
    }

    public boolean isPaused() {
        return progress == Progress.PAUSED;
    }

    /** Moves the input on to a later bit, for {@link FrameDecoder#skipBlocks}. Any bytes between must be queued. */
    public void skipInputTo(long bit) throws IOException {
        BitReader in = frames.input();
        source.skipQueued(in.skipToByte(bit / Byte.SIZE));
        int bitsInByte = (int) (bit % Byte.SIZE);
        while (!in.has(bitsInByte) && !sourceEnded) {
            readSource();
        }
        in.skip(in.has(bitsInByte) ? bitsInByte : 0);
        progress = Progress.NEEDS_OUTPUT;
    }

    public FrameDecoder frames() {
        return frames;
    }

    public Source source() {
        return source;
    }

    public WindowedDecoder window() {
        return window;
    }

    @Override
    public boolean hasEnded() {
        return progress == Progress.DONE;
    }

    @Override
    public int available() {
        return window.available();
    }

    @Override
    public byte[] bytes() {
        return window.bytes();
    }

    @Override
    public int position() {
        return window.position();
    }

    @Override
    public void skip(int count) {
        window.skip(count);
    }

    @Override
    public byte[] unusedInput() {
        return unusedInput.clone();
    }

    @Override
    public void abandonBytes() {
        window.abandonBytes();
    }

    @Override
    public void stop() {
        window.release();
        releaseBuffer();
    }

    private void readSource() throws IOException {
        abandonBufferIfUnsafe();
        int size = buffer.bytes().length;
        // Data that stops between two blocks was flushed there, and the next message may be long in coming.
        boolean isIdle = !bufferWasFilled && frames.isBetweenBlocks() && source.queuedLength() == 0;
        int wanted = isIdle || size == 0 ? FIRST_BUFFER_SIZE : bufferWasFilled ? 4 * size : size;
        if (isIdle) {
            window.rest();
        }
        if (Math.min(wanted, FULL_BUFFER_SIZE) != size) {
            frames.input().dropRange();
            buffer.exchange(wanted, 0, 0);
        }
        byte[] bytes = buffer.bytes();
        bufferWasFilled = false;
        int count = source.read(bytes, 0, bytes.length);
        buffer.markUsed(count);
        sourceEnded = count < 0;
        bufferWasFilled = count == bytes.length;
        frames.input().setRange(bytes, 0, Math.max(count, 0));
    }

    private void releaseBuffer() {
        frames.input().dropRange();
        abandonBufferIfUnsafe();
        buffer.release();
    }

    private void abandonBufferIfUnsafe() {
        if (source.hasThrown()) {
            buffer.abandon();
        }
    }
}
