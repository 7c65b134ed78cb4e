package dev.pleat;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.pleat.CorruptDataException.Reason;
import dev.pleat.corpus.Generator;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What is special to the push API. {@link Pump} checks its statuses wherever it is used. */
class PushApiTest implements Inputs {
    private static final byte[] TEXT = Generator.PROSE.generate(3000, 1);

    @Property(seed = SEED, tries = 80)
    void countersTellWhatWasTakenAndGiven(
            @ForAll("samples") Sample sample, @ForAll("setups") Setup setup, @ForAll("cuts") Cuts cuts) {
        PushCompressor compressor = setup.codec().newPushCompressor();
        byte[] flushed = Pump.compress(compressor, sample.bytes(), Flush.SYNC, cuts);
        assertEquals(sample.length(), compressor.bytesRead());
        assertEquals(flushed.length, compressor.bytesWritten());
        byte[] packed = Bytes.join(flushed, Pump.compress(compressor, Bytes.NONE, Flush.FINISH, cuts));
        assertEquals(packed.length, compressor.bytesWritten());

        PushDecompressor decompressor = setup.codec().newPushDecompressor();
        Pump.decompress(decompressor, packed, true, cuts, new ByteArrayOutputStream());
        assertEquals(packed.length, decompressor.bytesRead());
        assertEquals(sample.length(), decompressor.bytesWritten());
    }

    @Property(seed = SEED, tries = 150)
    void sourceIsLeftJustPastTheStreamHoweverSmallTheTarget(
            @ForAll("samples") Sample sample, @ForAll Container container, @ForAll("cuts") Cuts cuts) {
        byte[] packed = container.codec().level(1).compress(sample.bytes());
        ByteBuffer src = ByteBuffer.wrap(Bytes.join(packed, packed));
        ByteBuffer dst = ByteBuffer.allocate(cuts.maxSize());
        PushDecompressor decompressor = container.codec().singleMember().newPushDecompressor();
        while (decompressor.decompress(src, dst.clear(), false) != PushStatus.FINISHED) {
            assertFalse(dst.hasRemaining());
        }
        assertEquals(packed.length, src.position());
        assertEquals(PushStatus.FINISHED, decompressor.decompress(src, dst.clear(), false));
        assertEquals(List.of(packed.length, 0), List.of(src.position(), dst.position()));
    }

    @ParameterizedTest
    @EnumSource(names = {"SYNC", "FULL"})
    void eachFlushWritesExactlyOneMarkerHoweverSmallTheTarget(Flush flush) {
        for (int room = 1; room <= 7; room++) {
            PushCompressor compressor = Deflate.raw().newPushCompressor();
            Pump.compress(compressor, TEXT, flush, Cuts.LARGE);
            for (int i = 0; i < 3; i++) {
                assertArrayEquals(
                        Bytes.hex("00 0000 ffff"), Pump.compress(compressor, Bytes.NONE, flush, new Cuts(room, i)));
            }
        }
    }

    @Test
    void targetWithNoRoomLosesNothing() {
        ByteBuffer full = ByteBuffer.allocate(0);
        ByteBuffer src = ByteBuffer.wrap(TEXT);
        ByteBuffer packed = ByteBuffer.allocate(TEXT.length);
        PushCompressor compressor = Deflate.gzip().newPushCompressor();
        assertEquals(PushStatus.NEEDS_OUTPUT, compressor.compress(src, full, Flush.FINISH));
        assertEquals(PushStatus.FINISHED, compressor.compress(src, packed, Flush.FINISH));

        ByteBuffer back = ByteBuffer.allocate(TEXT.length);
        PushDecompressor decompressor = Deflate.gzip().newPushDecompressor();
        assertEquals(PushStatus.NEEDS_OUTPUT, decompressor.decompress(packed.flip(), full, true));
        assertEquals(0, decompressor.bytesWritten());
        assertEquals(PushStatus.FINISHED, decompressor.decompress(packed, back, true));
        assertArrayEquals(TEXT, back.array());
    }

    /** Netty recycles a buffer as soon as the call returns. */
    @Test
    void noReferenceToTakenInputIsKept() {
        byte[] data = Generator.MIXED.generate(600 * KIB, 1);
        PushCompressor compressor = Deflate.zlib().newPushCompressor();
        PushDecompressor decompressor = Deflate.zlib().newPushDecompressor();
        var out = new ByteArrayOutputStream();
        for (int at = 0; at < data.length; at += 300 * KIB) {
            byte[] piece = Arrays.copyOfRange(data, at, at + 300 * KIB);
            byte[] packed = Pump.compress(compressor, piece, at == 0 ? Flush.NONE : Flush.FINISH, Cuts.LARGE);
            Arrays.fill(piece, Bytes.GUARD);
            Pump.decompress(decompressor, packed, at > 0, Cuts.LARGE, out);
            Arrays.fill(packed, Bytes.GUARD);
        }
        assertArrayEquals(data, out.toByteArray());
    }

    @Test
    void inputAfterFinishIsRefused() {
        PushCompressor compressor = Deflate.raw().newPushCompressor();
        Pump.compress(compressor, TEXT, Flush.FINISH, Cuts.LARGE);
        assertArrayEquals(Bytes.NONE, Pump.compress(compressor, Bytes.NONE, Flush.FINISH, Cuts.LARGE));
        assertThrows(IllegalStateException.class, () -> Pump.compress(compressor, TEXT, Flush.NONE, Cuts.LARGE));
    }

    @Test
    void errorComesFromACallThatWritesNothingAndIsRepeated() {
        ByteBuffer src = ByteBuffer.wrap(
                new BlockBuilder().stored(false, TEXT).start(true, 3).bytes());
        ByteBuffer dst = ByteBuffer.allocate(2 * TEXT.length);
        PushDecompressor decompressor = Deflate.raw().newPushDecompressor();
        assertNotEquals(PushStatus.FINISHED, decompressor.decompress(src, dst, true));
        for (int i = 0; i < 2; i++) {
            var error = assertThrows(CorruptDataException.class, () -> decompressor.decompress(src, dst, true));
            assertEquals(Reason.BAD_BLOCK_TYPE, error.reason());
            assertArrayEquals(TEXT, Bytes.written(dst));
        }
    }
}
