package dev.pleat;

import static dev.pleat.BlockBuilder.lengths;

import dev.pleat.corpus.Generator;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Legal streams that common encoders never write. zlib confirms each one and says what it holds. */
class OddStreamsTest implements Inputs {
    static Stream<Arguments> oddStreams() {
        int[] letterAndMatch = lengths(258, 'a', 1, 256, 2, 257, 2);
        return Stream.of(
                odd("only an end-of-block code", b -> b.dynamic(true, lengths(257, 256, 1), lengths(1))
                        .end()),
                odd("no distance code", b -> b.dynamic(true, lengths(257, 'a', 1, 256, 1), lengths(1))
                        .text("aa")
                        .end()),
                odd("one distance code", b -> b.dynamic(true, letterAndMatch, lengths(1, 0, 1))
                        .text("a")
                        .match(3, 1)
                        .end()),
                odd("one distance code, not the first", b -> b.dynamic(true, letterAndMatch, lengths(30, 3, 1))
                        .text("aaaa")
                        .match(3, 4)
                        .end()),
                odd("length codes but no distance code", b -> b.dynamic(true, letterAndMatch, lengths(30))
                        .text("a")
                        .end()),
                odd("length 258 as symbol 284", b -> b.fixed(true)
                        .text("a")
                        .symbol(284)
                        .bits(31, 5)
                        .distanceSymbol(0)
                        .end()),
                odd("a repeat from literal into distance lengths", b -> b.dynamicStart(true, 258, 4)
                        .codeLengths(lengths(257, 'a', 1, 256, 2))
                        .repeatLastLength(5)
                        .use(letterAndMatch, new int[] {2, 2, 2, 2})
                        .text("aa")
                        .match(3, 2)
                        .end()),
                odd("zeros from literal into distance lengths", b -> b.dynamicStart(true, 270, 4)
                        .codeLengths(letterAndMatch)
                        .zeroLengths(15)
                        .codeLengths(1)
                        .use(letterAndMatch, lengths(4, 3, 1))
                        .text("aaaa")
                        .match(3, 4)
                        .end()),
                odd("a repeat of a run of zeros", b -> b.dynamicStart(true, 257, 1)
                        .codeLengths(1)
                        .zeroLengths(138)
                        .repeatLastLength(6)
                        .zeroLengths(111)
                        .codeLengths(1, 0)
                        .use(lengths(257, 0, 1, 256, 1), lengths(1))
                        .symbol(0)
                        .end()),
                odd("empty blocks of each type", b -> b.stored(false, Bytes.NONE)
                        .fixed(false)
                        .end()
                        .dynamic(false, lengths(257, 256, 1), lengths(1))
                        .end()
                        .fixed(false)
                        .text("a")
                        .end()
                        .stored(true, Bytes.NONE)),
                odd("fixed codes again after dynamic ones", b -> b.fixed(false)
                        .text("xy")
                        .end()
                        .dynamic(false, letterAndMatch, lengths(1, 0, 1))
                        .text("a")
                        .end()
                        .fixed(true)
                        .match(9, 3)
                        .end()),
                odd("the longest stored block", b -> b.stored(true, Generator.RANDOM.generate(0xFFFF, 1))),
                odd("the farthest match, to the first byte", b -> b.stored(false, Generator.RANDOM.generate(32_768, 1))
                        .fixed(true)
                        .match(258, 32_768)
                        .match(3, 32_768)
                        .end()),
                odd("ones after the last block", b -> b.fixed(true).end().bits(-1, 6)));
    }

    @ParameterizedTest
    @MethodSource("oddStreams")
    void oddButLegalStreamIsRead(byte[] raw) {
        assertReadAsZlibDoes(raw, Cuts.LARGE);
        assertReadAsZlibDoes(raw, Cuts.BYTEWISE);
    }

    @Test
    void everyLengthIsCopiedAtEveryShortDistance() {
        var builder = new BlockBuilder().fixed(true);
        var random = new Random(1);
        for (int distance = 1; distance <= 34; distance++) {
            for (int length = 3; length <= 258; length++) {
                random.ints(distance, 0, 256).forEach(builder::symbol);
                builder.match(length, distance);
            }
        }
        assertReadAsZlibDoes(builder.end().bytes(), Cuts.LARGE);
    }

    @Test
    void farthestMatchesSurviveEverySlideOfTheWindow() {
        var builder = new BlockBuilder()
                .stored(false, Generator.RANDOM.generate(32_768, 1))
                .fixed(true);
        for (int i = 0; i < 12_000; i++) {
            builder.match(258 - i % 7, 32_768);
        }
        assertReadAsZlibDoes(builder.end().bytes(), new Cuts(5000, 1));
    }

    @Test
    void longRunOfEmptyBlocksIsRead() {
        var builder = new BlockBuilder();
        for (int i = 0; i < 100_000; i++) {
            builder.fixed(false).end();
        }
        assertReadAsZlibDoes(builder.fixed(true).text("a").end().bytes(), Cuts.LARGE);
    }

    @Test
    void windowInAZlibHeaderDoesNotLimitTheReader() {
        byte[] data = Generator.WINDOW_EDGE.generate(5000, 1);
        byte[] packed = Bytes.join(Bytes.hex("081d"), Jdk.deflate(Container.RAW, data), Container.ZLIB.trailer(data));
        ReadApi.assertAllRead(Jdk.inflate(Container.ZLIB, packed), Deflate.zlib(), packed);
    }

    /** Many codewords just too long for a table's root need many subtables, and one of 15 bits makes each large. */
    @ParameterizedTest
    @ValueSource(ints = {8, 9, 10, 11, 12, 13, 14})
    void codesThatNeedTheLargestTablesAreRead(int depth) {
        int[] literals = crowdedCode(8, depth);
        int[] distances = crowdedCode(4, depth);
        var builder = new BlockBuilder()
                .stored(false, Generator.RANDOM.generate(32_768, 1))
                .dynamic(true, literals, distances);
        IntStream.range(0, 256).forEach(builder::symbol);
        for (int slot = 0; slot < distances.length; slot++) {
            builder.match(3, Rfc1951.distanceBase(slot));
        }
        assertReadAsZlibDoes(builder.end().bytes(), Cuts.LARGE);
    }

    /** A complete code of about 2^crowdBits codewords at one depth, with a chain above them and one below. */
    private static int[] crowdedCode(int crowdBits, int depth) {
        return Stream.of(
                        IntStream.range(1, 1 << crowdBits).map(i -> depth),
                        IntStream.rangeClosed(1, depth - crowdBits),
                        IntStream.rangeClosed(depth + 1, Rfc1951.MAX_CODE_LENGTH),
                        IntStream.of(Rfc1951.MAX_CODE_LENGTH))
                .flatMapToInt(lengths -> lengths)
                .toArray();
    }

    /** Uses all symbols alike, so that 15-bit codewords and 13 extra bits follow each other as they never do in life. */
    @Property(seed = SEED, tries = 200)
    void anyCompleteCodeIsRead(@ForAll int seed, @ForAll("cuts") Cuts cuts) {
        var random = new Random(seed);
        var builder = new BlockBuilder().stored(false, Generator.RANDOM.generate(32_768, seed));
        for (int blocksLeft = random.nextInt(3); blocksLeft >= 0; blocksLeft--) {
            int[] literals = randomCode(random, 286, Rfc1951.END_OF_BLOCK);
            int[] distances = randomCode(random, 30, random.nextInt(30));
            builder.dynamic(blocksLeft == 0, literals, distances);
            for (int i = 0; i < 300; i++) {
                int symbol = randomSymbol(random, literals);
                if (symbol < Rfc1951.END_OF_BLOCK) {
                    builder.symbol(symbol);
                } else if (symbol > Rfc1951.END_OF_BLOCK) {
                    int slot = randomSymbol(random, distances);
                    builder.symbol(symbol).bits(random.nextInt(), Rfc1951.lengthExtraBits(symbol));
                    builder.distanceSymbol(slot).bits(random.nextInt(), Rfc1951.distanceExtraBits(slot));
                }
            }
            builder.end();
        }
        assertReadAsZlibDoes(builder.bytes(), cuts);
    }

    /** Grows a tree by splitting leaves, often the newest so that it gets deep. */
    private static int[] randomCode(Random random, int alphabetSize, int requiredSymbol) {
        List<Integer> depths = new ArrayList<>(List.of(1, 1));
        for (int size = 2 + random.nextInt(alphabetSize - 1); depths.size() < size; ) {
            int leaf = random.nextBoolean() ? depths.size() - 1 : random.nextInt(depths.size());
            if (depths.get(leaf) < Rfc1951.MAX_CODE_LENGTH) {
                depths.set(leaf, depths.get(leaf) + 1);
                depths.add(depths.get(leaf));
            }
        }
        depths.addAll(Collections.nCopies(alphabetSize - depths.size(), 0));
        Collections.shuffle(depths, random);
        while (depths.get(requiredSymbol) == 0) {
            Collections.rotate(depths, 1);
        }
        return depths.stream().mapToInt(Integer::intValue).toArray();
    }

    private static int randomSymbol(Random random, int[] lengths) {
        return IntStream.generate(() -> random.nextInt(lengths.length))
                .filter(symbol -> lengths[symbol] > 0)
                .findFirst()
                .orElseThrow();
    }

    private static void assertReadAsZlibDoes(byte[] raw, Cuts cuts) {
        ReadApi.assertAllRead(Jdk.inflate(Container.RAW, raw), Deflate.raw(), raw, cuts);
    }

    private static Arguments odd(String name, UnaryOperator<BlockBuilder> blocks) {
        return Arguments.of(Named.of(name, blocks.apply(new BlockBuilder()).bytes()));
    }
}
