package dev.pleat;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.pleat.CorruptDataException.Reason;
import dev.pleat.corpus.Generator;
import java.util.List;
import java.util.Random;
import java.util.zip.Deflater;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Mutated and cut streams get zlib's verdict, after the same good bytes. */
class DamagedInputTest implements Inputs {
    @Property(seed = SEED, tries = 1500)
    void mutatedStreamGetsZlibsVerdict(
            @ForAll("smallSamples") Sample sample,
            @ForAll("setups") Setup setup,
            @ForAll long seed,
            @ForAll("cuts") Cuts cuts) {
        var random = new Random(seed);
        byte[] data = sample.bytes();
        byte[] packed = random.nextBoolean()
                ? setup.codec().compress(data)
                : Jdk.deflate(
                        setup.container(), 6, Deflater.DEFAULT_STRATEGY, Script.withFlushes(data, random.nextInt()));
        assertZlibsVerdict(setup.container(), mutate(setup.container(), packed, random), cuts);
    }

    @Property(seed = SEED, tries = 25)
    void mutatedLongStreamGetsZlibsVerdict(@ForAll Container container, @ForAll long seed) {
        byte[] packed = container.codec().level(1).compress(Generator.MIXED.generate(700 * KIB, seed));
        assertZlibsVerdict(container, mutate(container, packed, new Random(seed)), Cuts.LARGE);
    }

    @Test
    void everyFlippedBitOfADynamicBlockGetsZlibsVerdict() {
        byte[] packed = Jdk.deflate(Container.RAW, Generator.LOGS.generate(300, 1));
        for (int bit = 0; bit < 8 * packed.length; bit++) {
            assertZlibsVerdict(Container.RAW, Bytes.flipBit(packed, bit), new Cuts(300, bit));
        }
    }

    @Property(seed = SEED, tries = 500)
    void noiseGetsZlibsVerdict(@ForAll @IntRange(max = 400) int length, @ForAll long seed, @ForAll("cuts") Cuts cuts) {
        assertZlibsVerdict(Container.RAW, Generator.RANDOM.generate(length, seed), cuts);
    }

    @ParameterizedTest
    @EnumSource
    void cutAtEveryByteIsAnErrorAfterTheGoodBytes(Container container) {
        Script allBlockTypes = new Script(List.of(
                new Script.Step(Generator.LOGS.generate(300, 1), Flush.SYNC),
                new Script.Step(Generator.RANDOM.generate(60, 1), Flush.FULL),
                new Script.Step(Bytes.ascii("the end, the end"), Flush.FINISH)));
        byte[] packed = Jdk.deflate(container, 6, Deflater.DEFAULT_STRATEGY, allBlockTypes);
        for (int length = 0; length < packed.length; length++) {
            byte[] cut = Bytes.first(length, packed);
            byte[] good = Jdk.judge(container, cut).bytes();
            ReadApi.assertAllRefuse(Reason.TRUNCATED, good, container.codec().ignoreTrailingData(), cut);
            ReadApi.assertAllRefuse(Reason.TRUNCATED, good, Deflate.auto(), cut);
        }
    }

    @Property(seed = SEED, tries = 80)
    void cutAnywhereIsAnErrorAfterTheGoodBytes(
            @ForAll("samples") Sample sample,
            @ForAll("setups") Setup setup,
            @ForAll long seed,
            @ForAll("cuts") Cuts cuts) {
        byte[] packed = setup.codec().compress(sample.bytes());
        byte[] cut = Bytes.first(new Random(seed).nextInt(packed.length), packed);
        byte[] good = Jdk.judge(setup.container(), cut).bytes();
        for (ReadApi api : ReadApi.values()) {
            assertEquals(
                    Reason.TRUNCATED,
                    api.assertRefuses(good, setup.codec(), cut, cuts).reason());
        }
    }

    private static byte[] mutate(Container container, byte[] packed, Random random) {
        int start = container == Container.GZIP ? container.headerLength : 0; // The oracle skips a gzip header.
        int span = packed.length - start;
        int at = start + random.nextInt(random.nextInt(3) == 0 ? Math.min(span, 60) : span);
        byte[] head = Bytes.first(at, packed);
        byte[] noise = Generator.RANDOM.generate(1 + random.nextInt(4), random.nextLong());
        return switch (random.nextInt(4)) {
            case 0 -> Bytes.flipBit(packed, 8 * at + random.nextInt(8));
            case 1 -> Bytes.join(head, noise, Bytes.last(packed.length - at, packed));
            case 2 -> Bytes.join(head, Bytes.last(packed.length - at - 1, packed));
            default -> Bytes.join(head, noise, Bytes.last(Math.max(0, packed.length - at - noise.length), packed));
        };
    }

    private static void assertZlibsVerdict(Container container, byte[] packed, Cuts cuts) {
        Jdk.Verdict verdict = Jdk.judge(container, packed);
        Deflate codec = container.codec().singleMember().ignoreTrailingData(); // As zlib, which stops at the end.
        for (ReadApi api : ReadApi.values()) {
            if (verdict.accepted()) {
                api.assertReads(verdict.bytes(), codec, packed, cuts);
            } else {
                api.assertRefuses(verdict.bytes(), codec, packed, cuts);
            }
        }
    }
}
