package dev.pleat;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pleat.BlockParser.Block;
import dev.pleat.BlockParser.Code;
import dev.pleat.corpus.Generator;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The blocks and codes that the encoder chooses, seen through an independent parser. */
class EncoderBlocksTest implements Inputs {
    @Property(seed = SEED, tries = 200)
    void everyCodeIsCompleteAndOptimal(
            @ForAll("samples") Sample sample, @ForAll("setups") Setup setup, @ForAll int flushSeed) {
        for (Block block : blocks(setup, Script.withFlushes(sample.bytes(), flushSeed))) {
            if (block.type == Rfc1951.DYNAMIC) {
                // Above level 9 a code may give up a few bits for a shorter header.
                block.codes.forEach(
                        setup.level() > 9
                                ? EncoderBlocksTest::assertComplete
                                : EncoderBlocksTest::assertCompleteAndOptimal);
            }
        }
    }

    @ParameterizedTest
    @MethodSource("compressingLevels")
    void codesAreCompleteWithNoMatchOrOneDistance(int level) {
        Block noMatches = parse(level, withoutRepeatedTriples()).get(0);
        assertEquals(0, noMatches.maxDistance);
        for (Block block : List.of(noMatches, parse(level, new byte[60 * KIB]).get(0))) {
            assertEquals(Rfc1951.DYNAMIC, block.type);
            block.codes.forEach(EncoderBlocksTest::assertComplete);
        }
    }

    @Property(seed = SEED, tries = 300)
    void noCodedBlockWouldBeSmallerFixedOrStored(@ForAll("samples") Sample sample, @ForAll("setups") Setup setup) {
        for (Block block : blocks(setup, Script.of(sample.bytes()))) {
            if (block.type != Rfc1951.STORED) {
                long fixed = 3
                        + block.extraBits
                        + block.codes.get(0).cost(Rfc1951.FIXED_LITERAL_LENGTHS)
                        + block.codes.get(1).cost(Rfc1951.FIXED_DISTANCE_LENGTHS);
                int pieces = Math.max(1, (block.outputLength + 0xFFFE) / 0xFFFF);
                long stored = 3 + (-(block.startBit + 3) & 7) + 32 + 40L * (pieces - 1) + 8L * block.outputLength;
                assertTrue(
                        block.bits <= Math.min(fixed, stored),
                        block.bits + " bits, fixed " + fixed + ", stored " + stored);
            }
        }
    }

    @ParameterizedTest
    @MethodSource("compressingLevels")
    void eachBlockTypeIsChosenWhereItIsSmallest(int level) {
        assertEquals(Set.of(Rfc1951.FIXED), types(level, Bytes.ascii("a short message")));
        assertEquals(Set.of(Rfc1951.DYNAMIC), types(level, Generator.PROSE.generate(3000, 1)));
        assertEquals(Set.of(Rfc1951.STORED), types(level, Generator.RANDOM.generate(3000, 1)));
    }

    @Test
    void levelZeroOnlyStores() {
        assertEquals(Set.of(Rfc1951.STORED), types(0, new byte[300 * KIB]));
    }

    @ParameterizedTest
    @ValueSource(ints = {21_000, 37_000, 50_000})
    void blockEndsNearWhereTheContentChanges(int change) {
        byte[] data = Bytes.join(Generator.PROSE.generate(change, 1), Generator.SAMPLES.generate(30_000, 1));
        List<Integer> ends = new ArrayList<>();
        int end = 0;
        for (Block block : parse(6, data)) {
            end += block.outputLength;
            ends.add(end);
        }
        assertTrue(ends.stream().anyMatch(at -> Math.abs(at - change) <= 4 * KIB), "blocks end at " + ends);
    }

    @ParameterizedTest
    @MethodSource("compressingLevels")
    void matchesUseTheWindowButNeverPassIt(int level) {
        byte[] data = Generator.WINDOW_EDGE.generate(300 * KIB, level);
        for (int windowBits = 8; windowBits <= 15; windowBits++) {
            int farthest = farthestMatch(blocks(new Setup(Container.RAW, level, windowBits), Script.of(data)));
            assertTrue(farthest <= 1 << windowBits && farthest > 1 << (windowBits - 1), farthest + " at " + windowBits);
        }
    }

    @Property(seed = SEED, tries = 100)
    void noMatchPassesTheWindowAcrossFlushes(
            @ForAll("samples") Sample sample, @ForAll("setups") Setup setup, @ForAll int flushSeed) {
        int farthest = farthestMatch(blocks(setup, Script.withFlushes(sample.bytes(), flushSeed)));
        assertTrue(farthest <= 1 << setup.windowBits(), "a match at distance " + farthest);
    }

    static IntStream compressingLevels() {
        return Inputs.allLevels().skip(1);
    }

    private static void assertComplete(Code code) {
        int filled = Arrays.stream(code.lengths)
                .filter(length -> length > 0)
                .map(length -> 1 << (code.maxLength - length))
                .sum();
        assertEquals(1 << code.maxLength, filled, () -> "Kraft sum of " + Arrays.toString(code.lengths));
    }

    private static void assertCompleteAndOptimal(Code code) {
        assertComplete(code);
        long[] weights = Arrays.stream(code.uses)
                .filter(uses -> uses > 0)
                .asLongStream()
                .sorted()
                .toArray();
        if (weights.length > 1) {
            assertEquals(leastCost(weights, code.maxLength), code.cost(code.lengths), () -> Arrays.toString(code.uses));
        }
    }

    /** Package-merge: the best code costs as much as the 2n - 2 lightest items of the last round. */
    private static long leastCost(long[] weights, int maxLength) {
        long[] items = weights;
        for (int round = 1; round < maxLength; round++) {
            long[] previous = items;
            LongStream packages =
                    IntStream.range(0, previous.length / 2).mapToLong(i -> previous[2 * i] + previous[2 * i + 1]);
            items = LongStream.concat(Arrays.stream(weights), packages).sorted().toArray();
        }
        return Arrays.stream(items, 0, 2 * weights.length - 2).sum();
    }

    /** Every pair of sixteen letters once, from two alphabets that alternate, so that no three bytes recur. */
    private static byte[] withoutRepeatedTriples() {
        var text = new ByteArrayOutputStream();
        for (int pair = 0; pair < 256; pair++) {
            text.write('A' + pair / 16);
            text.write('a' + pair % 16);
        }
        return text.toByteArray();
    }

    private static int farthestMatch(List<Block> blocks) {
        return blocks.stream().mapToInt(block -> block.maxDistance).max().orElseThrow();
    }

    private static Set<Integer> types(int level, byte[] data) {
        return parse(level, data).stream().map(block -> block.type).collect(Collectors.toSet());
    }

    private static List<Block> parse(int level, byte[] data) {
        return blocks(new Setup(Container.RAW, level, 15), Script.of(data));
    }

    private static List<Block> blocks(Setup setup, Script script) {
        byte[] packed = Bytes.join(script.pushed(setup.codec().newPushCompressor(), Cuts.LARGE));
        List<Block> blocks = BlockParser.parse(setup.container().body(packed));
        assertEquals(
                script.data().length,
                blocks.stream().mapToInt(block -> block.outputLength).sum());
        return blocks;
    }
}
