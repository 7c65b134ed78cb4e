package dev.pleat;

import dev.pleat.corpus.Generator;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.Provide;
import net.jqwik.api.RandomDistribution;
import net.jqwik.api.Tuple;

/** What the properties draw from. Each value is a short recipe, so that a failure's report can be typed back in. */
interface Inputs {
    String SEED = "1951";
    int MAX_LEVEL = 12;
    int KIB = 1024;
    int MIB = KIB * KIB;

    record Sample(Generator kind, int length, int seed) {
        byte[] bytes() {
            return kind.generate(length, seed);
        }
    }

    record Setup(Container container, int level, int windowBits) {
        Deflate codec() {
            return container.codec().level(level).windowBits(windowBits);
        }
    }

    static IntStream allLevels() {
        return IntStream.rangeClosed(0, MAX_LEVEL);
    }

    @Provide
    default Arbitrary<Sample> smallSamples() {
        return samplesOf(Arbitraries.oneOf(evenly(0, 40), evenly(0, 600), evenly(0, 5000)));
    }

    /** Mostly small, often past a window, and sometimes right at a size where a buffer of the codec may end. */
    @Provide
    default Arbitrary<Sample> samples() {
        Arbitrary<Integer> nearEdge = Combinators.combine(
                        Arbitraries.of(32, 64, 96, 128, 256, 288, 512),
                        Arbitraries.oneOf(evenly(-2, 2), evenly(-300, 300)))
                .as((kib, offset) -> kib * KIB + offset);
        return samplesOf(Arbitraries.frequencyOf(
                Tuple.of(2, evenly(0, 300)),
                Tuple.of(3, evenly(0, 5000)),
                Tuple.of(3, evenly(0, 100 * KIB)),
                Tuple.of(2, nearEdge)));
    }

    @Provide
    default Arbitrary<Setup> setups() {
        return Combinators.combine(
                        Arbitraries.of(Container.class),
                        evenly(0, MAX_LEVEL),
                        Arbitraries.oneOf(Arbitraries.just(15), evenly(8, 15)))
                .as(Setup::new);
    }

    @Provide
    default Arbitrary<Cuts> cuts() {
        return Combinators.combine(Arbitraries.of(MIB, 70_000, 5000, 300, 9, 1), evenly(0, 9999))
                .as(Cuts::new);
    }

    private static Arbitrary<Sample> samplesOf(Arbitrary<Integer> lengths) {
        return Combinators.combine(Arbitraries.of(Generator.class), lengths, evenly(0, 9999))
                .as(Sample::new)
                .withoutEdgeCases();
    }

    private static Arbitrary<Integer> evenly(int min, int max) {
        return Arbitraries.integers().between(min, max).withDistribution(RandomDistribution.uniform());
    }
}
