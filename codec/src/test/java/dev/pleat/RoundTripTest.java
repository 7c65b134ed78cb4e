package dev.pleat;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import dev.pleat.corpus.Generator;
import java.io.IOException;
import java.util.List;
import java.util.zip.Deflater;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Pleat and zlib read each other's output. */
class RoundTripTest implements Inputs {
    @Property(seed = SEED, tries = 400)
    void jdkInflatesWhatWeDeflate(@ForAll("samples") Sample sample, @ForAll("setups") Setup setup) {
        byte[] data = sample.bytes();
        assertArrayEquals(data, Jdk.inflate(setup.container(), setup.codec().compress(data)));
    }

    @Property(seed = SEED, tries = 200)
    void weInflateWhatTheJdkDeflates(
            @ForAll("samples") Sample sample,
            @ForAll Container container,
            @ForAll @IntRange(max = 7) int level,
            @ForAll @IntRange(max = Deflater.HUFFMAN_ONLY) int strategy,
            @ForAll int flushSeed,
            @ForAll("cuts") Cuts cuts) {
        byte[] data = sample.bytes();
        byte[] packed = Jdk.deflate(container, level, strategy, Script.withFlushes(data, flushSeed));
        ReadApi.assertAllRead(data, container.codec(), packed, cuts);
    }

    @Property(seed = SEED, tries = 200)
    void autoReadsAllThreeFramings(
            @ForAll("smallSamples") Sample sample, @ForAll("setups") Setup setup, @ForAll("cuts") Cuts cuts) {
        byte[] data = sample.bytes();
        ReadApi.assertAllRead(data, Deflate.auto(), Jdk.deflate(setup.container(), data), cuts);
        ReadApi.assertAllRead(data, Deflate.auto(), setup.codec().compress(data), cuts);
    }

    @ParameterizedTest
    @MethodSource("dev.pleat.Inputs#allLevels")
    void everyShortLengthSurvives(int level) {
        Deflate codec = Deflate.raw().level(level);
        for (Generator kind : List.of(Generator.ZEROS, Generator.TWO_LETTERS, Generator.JSON)) {
            for (int length = 0; length <= 280; length++) {
                byte[] data = kind.generate(length, length);
                byte[] packed = codec.compress(data);
                assertArrayEquals(data, Jdk.inflate(Container.RAW, packed));
                assertArrayEquals(data, codec.decompress(packed));
            }
        }
    }

    @ParameterizedTest
    @MethodSource("dev.pleat.Inputs#allLevels")
    void megabytesSurvive(int level) throws IOException {
        byte[] data = Generator.MIXED.generate(3 * MIB + level, level);
        byte[] packed = Deflate.gzip().level(level).compress(data);
        assertArrayEquals(data, Jdk.gunzip(packed));
        ReadApi.assertAllRead(data, Deflate.gzip(), packed, Cuts.LARGE);
    }

    @ParameterizedTest
    @EnumSource
    void everyKindSurvivesSeveralWindowsInBothDirections(Generator kind) {
        byte[] data = kind.generate(MIB + 1, 7);
        assertArrayEquals(data, Jdk.inflate(Container.ZLIB, Deflate.zlib().compress(data)));
        byte[] theirs = Jdk.deflate(Container.ZLIB, 2, Deflater.DEFAULT_STRATEGY, Script.of(data));
        ReadApi.assertAllRead(data, Deflate.zlib(), theirs, Cuts.LARGE);
    }
}
