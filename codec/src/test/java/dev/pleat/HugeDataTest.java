package dev.pleat;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pleat.corpus.Generator;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Sizes past 4 GiB, where an {@code int} and gzip's length field wrap. */
@Tag("slow")
class HugeDataTest {
    /** Quick to compress, and of an odd length so that its copies lie differently in the codec's buffers. */
    private static final byte[] PIECE =
            Bytes.join(Generator.PERIODS.generate(Inputs.MIB, 1), Generator.PROSE.generate(2001, 1));

    private static final int PIECES = 4200;
    private static final long TOTAL = (long) PIECES * PIECE.length;

    @Test
    @Tag("long")
    void theOptimalParserWritesAHugeMemberToo() throws IOException {
        bothReadersGetAHugeMemberBack(10);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 6})
    void bothReadersGetAHugeMemberBack(int level) throws IOException {
        var sink = new ByteArrayOutputStream();
        try (OutputStream out = Deflate.gzip().level(level).newOutputStream(sink)) {
            for (int i = 0; i < PIECES; i++) {
                out.write(PIECE);
            }
        }
        byte[] packed = sink.toByteArray();
        assertTrue(packed.length < TOTAL / 50, "matches are found to the end: " + packed.length);
        assertHoldsAllPieces(new GZIPInputStream(new ByteArrayInputStream(packed), 1 << 16));
        assertHoldsAllPieces(Deflate.gzip().maxOutput(TOTAL).newInputStream(new ByteArrayInputStream(packed)));

        InputStream limited = Deflate.gzip().maxOutput(TOTAL - 1).newInputStream(new ByteArrayInputStream(packed));
        var error = assertThrows(ZipException.class, () -> limited.transferTo(OutputStream.nullOutputStream()));
        assertInstanceOf(OutputLimitException.class, error.getCause());
    }

    @Test
    void countersAndErrorOffsetsPassFourGibibytesOfCompressedData() {
        PushCompressor compressor = Deflate.zlib().level(0).newPushCompressor();
        PushDecompressor decompressor = Deflate.zlib().newPushDecompressor();
        ByteBuffer wire = ByteBuffer.allocate(2 * PIECE.length);
        ByteBuffer back = ByteBuffer.allocate(2 * PIECE.length);
        long sent = 0;
        for (int i = 0; i < PIECES; i++) {
            assertEquals(PushStatus.NEEDS_INPUT, compressor.compress(ByteBuffer.wrap(PIECE), wire.clear(), Flush.SYNC));
            sent += wire.position();
            assertEquals(PushStatus.NEEDS_INPUT, decompressor.decompress(wire.flip(), back.clear(), false));
            assertEquals(ByteBuffer.wrap(PIECE), back.flip());
        }
        assertEquals(List.of(TOTAL, sent), List.of(compressor.bytesRead(), compressor.bytesWritten()));
        assertEquals(List.of(sent, TOTAL), List.of(decompressor.bytesRead(), decompressor.bytesWritten()));
        assertEquals(
                sent,
                assertThrows(CorruptDataException.class, () -> decompressor.decompress(wire, back, true))
                        .offset());
    }

    private static void assertHoldsAllPieces(InputStream in) throws IOException {
        try (in) {
            byte[] buffer = new byte[PIECE.length];
            for (int i = 0; i < PIECES; i++) {
                assertEquals(buffer.length, in.readNBytes(buffer, 0, buffer.length));
                assertEquals(-1, Arrays.mismatch(PIECE, buffer));
            }
            assertEquals(-1, in.read());
        }
    }
}
