package dev.pleat;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.pleat.CorruptDataException.Reason;
import dev.pleat.corpus.Generator;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Random;
import java.util.function.IntSupplier;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A used object behaves as a new one does, whatever it has been through. */
class ReuseTest implements Inputs {
    @Provide
    Arbitrary<List<Sample>> histories() {
        // Few seeds, so that stale table entries often point at bytes that would match.
        return samples()
                .map(sample -> new Sample(sample.kind(), sample.length(), sample.seed() % 2))
                .list()
                .ofMinSize(2)
                .ofMaxSize(4);
    }

    @Property(seed = SEED, tries = 60)
    void reusedCompressorsWriteWhatANewOneWrites(
            @ForAll("histories") List<Sample> history, @ForAll("setups") Setup setup, @ForAll boolean interrupted) {
        Compressor compressor = setup.codec().newCompressor();
        PushCompressor push = setup.codec().newPushCompressor();
        for (Sample sample : history) {
            byte[] data = sample.bytes();
            byte[] expected = compress(setup.codec().newCompressor(), data);
            if (interrupted) {
                byte[] half = new byte[expected.length / 2];
                assertThrows(
                        BufferTooSmallException.class,
                        () -> compressor.compress(data, 0, data.length, half, 0, half.length));
                push.compress(ByteBuffer.wrap(data), ByteBuffer.wrap(half), Flush.SYNC);
                push.reset();
            }
            assertArrayEquals(expected, compress(compressor, data));
            assertArrayEquals(expected, Pump.compress(push, data, Flush.FINISH, Cuts.LARGE));
            push.reset();
            assertEquals(List.of(0L, 0L), List.of(push.bytesRead(), push.bytesWritten()));
        }
    }

    @ParameterizedTest
    @MethodSource("dev.pleat.Inputs#allLevels")
    void similarMessagesLeaveNoTraceInEachOther(int level) {
        Deflate codec = Deflate.raw().level(level);
        Compressor compressor = codec.newCompressor();
        IntSupplier sizes = new Cuts(2000, level).sizes();
        for (int i = 0; i < 150; i++) {
            byte[] message = Generator.JSON.generate(sizes.getAsInt(), i % 3);
            assertArrayEquals(compress(codec.newCompressor(), message), compress(compressor, message));
        }
    }

    @Property(seed = SEED, tries = 60)
    void reusedDecompressorsRecoverFromEveryError(@ForAll("histories") List<Sample> history, @ForAll long seed) {
        var random = new Random(seed);
        Decompressor decompressor = Deflate.auto().newDecompressor();
        PushDecompressor push = Deflate.auto().newPushDecompressor();
        for (Sample sample : history) {
            Container container = List.of(Container.values()).get(random.nextInt(3));
            byte[] data = Bytes.join(sample.bytes(), new byte[1]);
            byte[] packed = container.codec().level(1).compress(data);
            byte[] cut = Bytes.first(random.nextInt(packed.length), packed);
            byte[] dst = new byte[data.length];

            assertThrows(
                    CorruptDataException.class, () -> decompressor.decompress(cut, 0, cut.length, dst, 0, dst.length));
            assertThrows(
                    BufferTooSmallException.class,
                    () -> decompressor.decompress(packed, 0, packed.length, dst, 0, dst.length / 2));
            assertEquals(data.length, decompressor.decompress(packed, 0, packed.length, dst, 0, dst.length));
            assertArrayEquals(data, dst);
            assertEquals(packed.length, decompressor.bytesRead());

            var out = new ByteArrayOutputStream();
            assertThrows(CorruptDataException.class, () -> Pump.decompress(push, cut, true, Cuts.LARGE, out));
            push.reset();
            out.reset();
            Pump.decompress(push, packed, true, Cuts.LARGE, out);
            assertArrayEquals(data, out.toByteArray());
            assertEquals(container == Container.GZIP, push.header().isPresent());
            assertEquals(packed.length, push.bytesRead());
            push.reset();
        }
    }

    @Test
    void resetDecompressorForgetsItsWindow() {
        PushDecompressor push = Deflate.raw().newPushDecompressor();
        var out = new ByteArrayOutputStream();
        Pump.decompress(push, Jdk.deflate(Container.RAW, Bytes.ascii("another user's secret")), true, Cuts.LARGE, out);
        push.reset();
        byte[] reachesBack = new BlockBuilder().fixed(true).match(6, 6).end().bytes();
        var error = assertThrows(
                CorruptDataException.class, () -> Pump.decompress(push, reachesBack, true, Cuts.LARGE, out));
        assertEquals(Reason.DISTANCE_TOO_FAR, error.reason());
    }

    /** Passes 2^31 and 2^32 bytes, where any running position would wrap. */
    @Tag("long")
    @ParameterizedTest
    @ValueSource(ints = {1, 6, 10})
    void compressorIsUnchangedAfterGigabytes(int level) {
        Deflate codec = Deflate.raw().level(level);
        List<byte[]> inputs = List.of(
                Generator.PERIODS.generate(MIB, 1),
                Generator.PERIODS.generate(200 * KIB, 2),
                Generator.JSON.generate(KIB, 3));
        List<byte[]> expected = inputs.stream().map(codec::compress).toList();
        Compressor compressor = codec.newCompressor();
        for (long total = 0; total < 4200L * MIB; ) {
            for (int i = 0; i < inputs.size(); i++) {
                assertArrayEquals(expected.get(i), compress(compressor, inputs.get(i)));
                total += inputs.get(i).length;
            }
        }
    }

    /** A design may also advance by a window for each call, however short. */
    @Tag("long")
    @ParameterizedTest
    @ValueSource(ints = {1, 6, 10})
    void compressorIsUnchangedAfterManyCalls(int level) {
        Deflate codec = Deflate.raw().level(level);
        byte[] message = Generator.JSON.generate(200, 1);
        byte[] expected = codec.compress(message);
        Compressor compressor = codec.newCompressor();
        for (int call = 0; call < 300_000; call++) {
            assertArrayEquals(expected, compress(compressor, message));
        }
    }

    private static byte[] compress(Compressor compressor, byte[] data) {
        byte[] dst = new byte[compressor.maxCompressedLength(data.length)];
        return Bytes.first(compressor.compress(data, 0, data.length, dst, 0, dst.length), dst);
    }
}
