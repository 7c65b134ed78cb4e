package dev.pleat;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.pleat.corpus.Generator;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.ReadOnlyBufferException;
import java.util.List;
import java.util.function.ToIntBiFunction;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Heap, direct, sliced and read-only buffers all behave alike. */
class ByteBufferTest implements Inputs {
    private static final int MARGIN = 37;

    enum Kind {
        HEAP,
        HEAP_SLICE,
        DIRECT,
        DIRECT_SLICE;

        /** The bytes lie between position and limit, with guards on both sides. */
        ByteBuffer holding(byte[] bytes) {
            int skipped = this == HEAP_SLICE || this == DIRECT_SLICE ? 11 : 0;
            byte[] all = Bytes.guarded(MARGIN + skipped, bytes);
            ByteBuffer whole = this == HEAP || this == HEAP_SLICE
                    ? ByteBuffer.allocate(all.length)
                    : ByteBuffer.allocateDirect(all.length);
            return whole.put(all)
                    .slice(skipped, bytes.length + 2 * MARGIN)
                    .position(MARGIN)
                    .limit(MARGIN + bytes.length)
                    .order(skipped == 0 ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
        }
    }

    record Buffers(Kind source, boolean readOnly, Kind target, int spareRoom) {
        void assertTurns(byte[] input, byte[] output, ToIntBiFunction<ByteBuffer, ByteBuffer> call) {
            ByteBuffer src = readOnly ? source.holding(input).asReadOnlyBuffer() : source.holding(input);
            ByteBuffer dst = target.holding(Bytes.guards(output.length + spareRoom));
            ByteOrder order = dst.order();
            assertEquals(output.length, call.applyAsInt(src, dst));
            assertEquals(List.of(MARGIN + input.length, MARGIN + input.length), List.of(src.position(), src.limit()));
            assertEquals(
                    List.of(MARGIN + output.length, spareRoom, order),
                    List.of(dst.position(), dst.remaining(), dst.order()));
            assertEquals(ByteBuffer.wrap(Bytes.guarded(MARGIN, input)), src.clear());
            assertEquals(
                    ByteBuffer.wrap(Bytes.guarded(MARGIN, Bytes.join(output, Bytes.guards(spareRoom)))), dst.clear());
        }
    }

    @Provide
    Arbitrary<Buffers> buffers() {
        Arbitrary<Kind> kinds = Arbitraries.of(Kind.class);
        return Combinators.combine(kinds, Arbitraries.of(false, true), kinds, Arbitraries.of(0, 1, 1000))
                .as(Buffers::new);
    }

    @Property(seed = SEED, tries = 200)
    void everyKindGivesTheArraysBytesAndChangesNoOthers(
            @ForAll("samples") Sample sample, @ForAll("setups") Setup setup, @ForAll("buffers") Buffers buffers) {
        byte[] data = sample.bytes();
        byte[] packed = setup.codec().compress(data);
        buffers.assertTurns(data, packed, setup.codec().newCompressor()::compress);
        buffers.assertTurns(packed, data, setup.codec().newDecompressor()::decompress);
    }

    @Property(seed = SEED, tries = 150)
    void pushApiTakesEveryKindAndChangesNoOtherBytes(
            @ForAll("samples") Sample sample, @ForAll("setups") Setup setup, @ForAll("buffers") Buffers buffers) {
        byte[] data = sample.bytes();
        byte[] packed = setup.codec().compress(data);
        buffers.assertTurns(data, packed, (src, dst) -> {
            assertEquals(PushStatus.FINISHED, setup.codec().newPushCompressor().compress(src, dst, Flush.FINISH));
            return dst.position() - MARGIN;
        });
        buffers.assertTurns(packed, data, (src, dst) -> {
            assertEquals(
                    PushStatus.FINISHED, setup.codec().newPushDecompressor().decompress(src, dst, true));
            return dst.position() - MARGIN;
        });
    }

    @ParameterizedTest
    @EnumSource
    void failureLeavesBothPositionsUnchanged(Kind kind) {
        byte[] data = Generator.PROSE.generate(300 * KIB, 1);
        byte[] packed = Deflate.zlib().compress(data);
        Decompressor decompressor = Deflate.zlib().newDecompressor();
        assertFailsInPlace(
                BufferTooSmallException.class, Deflate.zlib().newCompressor()::compress, kind, data, packed.length - 1);
        assertFailsInPlace(BufferTooSmallException.class, decompressor::decompress, kind, packed, data.length - 1);
        assertFailsInPlace(
                CorruptDataException.class,
                decompressor::decompress,
                kind,
                Bytes.first(packed.length - 1, packed),
                data.length);
        assertFailsInPlace(
                OutputLimitException.class,
                Deflate.zlib().maxOutput(9).newDecompressor()::decompress,
                kind,
                packed,
                data.length);
    }

    @ParameterizedTest
    @EnumSource
    void readOnlyTargetIsRefused(Kind kind) {
        Deflate codec = Deflate.raw();
        ByteBuffer src = kind.holding(codec.compress(new byte[10]));
        ByteBuffer dst = kind.holding(new byte[100]).asReadOnlyBuffer();
        assertThrows(ReadOnlyBufferException.class, () -> codec.newCompressor().compress(src, dst));
        assertThrows(
                ReadOnlyBufferException.class, () -> codec.newDecompressor().decompress(src, dst));
        assertThrows(
                ReadOnlyBufferException.class, () -> codec.newPushCompressor().compress(src, dst, Flush.FINISH));
        assertThrows(
                ReadOnlyBufferException.class, () -> codec.newPushDecompressor().decompress(src, dst, true));
        assertEquals(MARGIN, src.position());
    }

    @ParameterizedTest
    @EnumSource
    void sourceStopsBeforeIgnoredTrailingData(Kind kind) {
        for (Container container : Container.values()) {
            ByteBuffer src =
                    kind.holding(Bytes.join(Jdk.deflate(container, new byte[50]), Bytes.ascii("what follows")));
            assertEquals(
                    50,
                    container
                            .codec()
                            .ignoreTrailingData()
                            .newDecompressor()
                            .decompress(src, kind.holding(new byte[500])));
            assertEquals(ByteBuffer.wrap(Bytes.ascii("what follows")), src, container.name());
        }
    }

    private static void assertFailsInPlace(
            Class<? extends RuntimeException> error,
            ToIntBiFunction<ByteBuffer, ByteBuffer> call,
            Kind kind,
            byte[] input,
            int room) {
        ByteBuffer src = kind.holding(input);
        ByteBuffer dst = kind.holding(new byte[room]);
        assertThrows(error, () -> call.applyAsInt(src, dst));
        assertEquals(
                List.of(MARGIN, input.length, MARGIN, room),
                List.of(src.position(), src.remaining(), dst.position(), dst.remaining()));
    }
}
