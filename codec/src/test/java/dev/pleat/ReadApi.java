package dev.pleat;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pleat.CorruptDataException.Reason;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.function.IntSupplier;
import java.util.zip.ZipException;

/** Every way to decompress, behind one method, so that a test can hold them all to the same result. */
enum ReadApi {
    ARRAY,
    RANGE,
    DIRECT_BUFFER,
    STREAM,
    TRANSFER,
    PUSH;

    /** Room beyond the good bytes of a bad stream, so that its fault shows before a buffer fills. */
    private static final int SPARE_ROOM = 70_000;

    static void assertAllRead(byte[] expected, Deflate codec, byte[] packed, Cuts cuts) {
        for (ReadApi api : values()) {
            api.assertReads(expected, codec, packed, cuts);
        }
    }

    static void assertAllRead(byte[] expected, Deflate codec, byte[] packed) {
        assertAllRead(expected, codec, packed, Cuts.LARGE);
        assertAllRead(expected, codec, packed, Cuts.BYTEWISE);
    }

    static void assertAllRefuse(Reason reason, byte[] goodBytes, Deflate codec, byte[] packed) {
        for (ReadApi api : values()) {
            for (Cuts cuts : api.isIncremental() ? List.of(Cuts.LARGE, Cuts.BYTEWISE) : List.of(Cuts.LARGE)) {
                CorruptDataException error = api.assertRefuses(goodBytes, codec, packed, cuts);
                assertEquals(reason, error.reason(), () -> api + ": " + error.getMessage());
            }
        }
    }

    /** Whether it delivers bytes before it has seen the whole input. */
    boolean isIncremental() {
        return this == STREAM || this == TRANSFER || this == PUSH;
    }

    void assertReads(byte[] expected, Deflate codec, byte[] packed, Cuts cuts) {
        var out = new ByteArrayOutputStream();
        assertDoesNotThrow(() -> read(codec, packed, expected.length, cuts, out), name());
        assertArrayEquals(expected, out.toByteArray(), name());
    }

    CorruptDataException assertRefuses(byte[] goodBytes, Deflate codec, byte[] packed, Cuts cuts) {
        var out = new ByteArrayOutputStream();
        CorruptDataException error = assertThrows(
                CorruptDataException.class,
                () -> read(codec, packed, goodBytes.length + SPARE_ROOM, cuts, out),
                name());
        assertTrue(error.offset() >= 0 && error.offset() <= packed.length, () -> this + ": " + error.getMessage());
        if (isIncremental()) {
            assertArrayEquals(goodBytes, out.toByteArray(), () -> this + ": the bytes before " + error.getMessage());
        }
        return error;
    }

    /** Throws a stream's error as the unchecked one that it carries. {@code room} sizes the caller's buffer, if any. */
    void read(Deflate codec, byte[] packed, int room, Cuts cuts, ByteArrayOutputStream out) {
        switch (this) {
            case ARRAY -> out.writeBytes(codec.decompress(packed));
            case RANGE -> {
                byte[] dst = new byte[room];
                out.write(dst, 0, codec.newDecompressor().decompress(packed, 0, packed.length, dst, 0, room));
            }
            case DIRECT_BUFFER -> {
                ByteBuffer dst = ByteBuffer.allocateDirect(room);
                codec.newDecompressor()
                        .decompress(
                                ByteBuffer.allocateDirect(packed.length)
                                        .put(packed)
                                        .flip(),
                                dst);
                out.writeBytes(Bytes.written(dst));
            }
            case STREAM, TRANSFER -> readStream(codec.newInputStream(cuts.source(packed)), cuts, out);
            case PUSH -> Pump.decompress(codec.newPushDecompressor(), packed, true, cuts, out);
        }
    }

    private void readStream(InputStream in, Cuts cuts, ByteArrayOutputStream out) {
        try (in) {
            if (this == TRANSFER) {
                long count = in.transferTo(out);
                assertEquals(out.size(), count);
            } else {
                copyInPieces(in, cuts, out);
            }
        } catch (IOException e) {
            RuntimeException cause = assertInstanceOf(RuntimeException.class, e.getCause());
            boolean cut = cause instanceof CorruptDataException corrupt && corrupt.reason() == Reason.TRUNCATED;
            assertEquals(cut ? EOFException.class : ZipException.class, e.getClass());
            assertEquals(cause.getMessage(), e.getMessage());
            throw cause;
        } catch (RuntimeException e) {
            throw new AssertionError("a stream throws only IOException", e);
        }
    }

    private static void copyInPieces(InputStream in, Cuts cuts, ByteArrayOutputStream out) throws IOException {
        IntSupplier sizes = cuts.sizes();
        byte[] buffer = new byte[Math.min(cuts.maxSize(), 100_000)];
        for (int count; (count = in.read(buffer, 0, Math.min(buffer.length, sizes.getAsInt()))) >= 0; ) {
            assertTrue(count > 0, "a read gives at least one byte");
            out.write(buffer, 0, count);
        }
    }
}
