package dev.pleat;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.function.IntSupplier;

/** Drives the push API as a non-blocking caller would, and holds each call to what its status promises. */
final class Pump {
    private Pump() {}

    static byte[] compress(PushCompressor compressor, byte[] data, Flush flush, Cuts cuts) {
        var out = new ByteArrayOutputStream();
        IntSupplier sizes = cuts.sizes();
        ByteBuffer src = ByteBuffer.wrap(data).limit(0);
        ByteBuffer dst = outputBuffer(cuts);
        do {
            Flush request = offerMore(src, sizes) ? flush : Flush.NONE;
            PushStatus status;
            do {
                status = compressor.compress(src, offerRoom(dst, sizes), request);
                collect(dst, status, out);
            } while (status == PushStatus.NEEDS_OUTPUT);
            assertEquals(request == Flush.FINISH ? PushStatus.FINISHED : PushStatus.NEEDS_INPUT, status);
            assertFalse(src.hasRemaining(), "all input is taken");
        } while (src.limit() < data.length);
        return out.toByteArray();
    }

    /** Feeds {@code packed} until it or the stream ends, and returns the last status. */
    static PushStatus decompress(
            PushDecompressor decompressor, byte[] packed, boolean endOfInput, Cuts cuts, ByteArrayOutputStream out) {
        IntSupplier sizes = cuts.sizes();
        ByteBuffer src = ByteBuffer.wrap(packed).limit(0);
        ByteBuffer dst = outputBuffer(cuts);
        PushStatus status;
        do {
            boolean last = offerMore(src, sizes) && endOfInput;
            do {
                status = decompressor.decompress(src, offerRoom(dst, sizes), last);
                collect(dst, status, out);
            } while (status == PushStatus.NEEDS_OUTPUT);
            if (status == PushStatus.NEEDS_INPUT) {
                assertFalse(last, "asks for input after the last");
                assertFalse(src.hasRemaining(), "asks for input while some is left");
            }
        } while (status == PushStatus.NEEDS_INPUT && src.limit() < packed.length);
        return status;
    }

    private static ByteBuffer outputBuffer(Cuts cuts) {
        return ByteBuffer.allocate(Math.min(cuts.maxSize(), 100_000));
    }

    /** Returns whether the last byte is now on offer. */
    private static boolean offerMore(ByteBuffer src, IntSupplier sizes) {
        src.limit(Math.min(src.capacity(), src.limit() + sizes.getAsInt()));
        return src.limit() == src.capacity();
    }

    private static ByteBuffer offerRoom(ByteBuffer dst, IntSupplier sizes) {
        return dst.clear().limit(Math.min(dst.capacity(), sizes.getAsInt()));
    }

    private static void collect(ByteBuffer dst, PushStatus status, ByteArrayOutputStream out) {
        assertFalse(status == PushStatus.NEEDS_OUTPUT && dst.position() == 0, "asks for room but uses none");
        out.write(dst.array(), dst.arrayOffset(), dst.position());
    }
}
