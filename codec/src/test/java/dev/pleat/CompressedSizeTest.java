package dev.pleat;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pleat.corpus.Generator;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Bounds on the size of the output. The exact targets are measured on real files, not here. */
class CompressedSizeTest implements Inputs {
    @Test
    void level6IsWithinTwoPercentOfZlibOnVeryRegularData() {
        var requests = new StringBuilder();
        var users = new StringBuilder();
        for (int i = 0; i < 22_000; i++) {
            requests.append("GET /item/" + i + " HTTP/1.1 200 user=" + i % 50 + " session=" + i / 10 + "\n");
            users.append("{\"id\":" + i + ",\"name\":\"user" + i + "\",\"score\":" + i % 100 + "}\n");
        }
        for (byte[] data : List.of(
                new byte[2 * MIB],
                Generator.TWO_LETTERS.generate(300 * KIB, 1),
                Bytes.ascii(requests.toString()),
                Bytes.ascii(users.toString()))) {
            byte[] packed = Deflate.raw().compress(data);
            assertArrayEquals(data, Jdk.inflate(Container.RAW, packed));
            assertTrue(packed.length <= 1.02 * Jdk.deflate(Container.RAW, data).length, packed.length + " bytes");
        }
    }

    @Property(seed = SEED, tries = 150)
    void incompressibleDataStaysWithinTheStatedBound(@ForAll("samples") Sample sample, @ForAll("setups") Setup setup) {
        Deflate codec = setup.codec();
        long bound = codec.maxCompressedLength(sample.length());
        assertEquals(bound, codec.newCompressor().maxCompressedLength(sample.length()));
        assertAtMost(bound, codec.compress(Generator.RANDOM.generate(sample.length(), sample.seed())).length);
    }

    @ParameterizedTest
    @MethodSource("dev.pleat.Inputs#allLevels")
    void noiseThatTemptsTheBlockSplitterStaysWithinTheStatedBound(int level) {
        byte[] data = Generator.RANDOM.generate(600 * KIB, level);
        for (int i = 0; i < data.length; i++) {
            if (i % 8 == 0) {
                data[i] = (byte) (i / 3000 % 2 == 0 ? data[i] | 0x80 : data[i] & 0x7F);
            }
        }
        Deflate codec = Deflate.raw().level(level);
        assertAtMost(codec.maxCompressedLength(data.length), codec.compress(data).length);
    }

    @Test
    void boundCountsTheGzipHeader() {
        Deflate codec = Deflate.gzip()
                .header(GzipHeader.empty()
                        .withName("n".repeat(5000))
                        .withComment("c".repeat(5000))
                        .withExtra(new byte[5000])
                        .withHeaderCrc(true));
        assertAtMost(codec.maxCompressedLength(100), codec.compress(Generator.RANDOM.generate(100, 1)).length);
    }

    @ParameterizedTest
    @ValueSource(longs = {0, 1, 65_536, Integer.MAX_VALUE, 5L << 30})
    void boundIsCloseToTheInputLength(long length) {
        long bound = Deflate.gzip().maxCompressedLength(length);
        assertTrue(bound > length, "bound " + bound);
        assertAtMost(length + length / 100 + 64, bound);
    }

    @ParameterizedTest
    @EnumSource
    void defaultLevelIsNeverFarBehindZlib(Generator kind) {
        byte[] data = kind.generate(200 * KIB, 1);
        int theirs = Jdk.deflate(Container.RAW, data).length;
        assertAtMost(theirs + theirs / 10 + 100, Deflate.raw().compress(data).length);
    }

    @ParameterizedTest
    @MethodSource("dev.pleat.EncoderBlocksTest#compressingLevels")
    void everyLevelFindsRunsAndShortPeriods(int level) {
        for (Generator kind : List.of(Generator.ZEROS, Generator.PERIODS)) {
            assertAtMost(MIB / 50, Deflate.raw().level(level).compress(kind.generate(MIB, 1)).length);
        }
    }

    @Test
    void higherLevelsShrinkTextMore() {
        byte[] data = Generator.SOURCE.generate(300 * KIB, 1);
        int[] sizes = IntStream.of(0, 1, 6, MAX_LEVEL)
                .map(level -> Deflate.raw().level(level).compress(data).length)
                .toArray();
        assertTrue(sizes[0] > sizes[1] && sizes[1] > sizes[2] && sizes[2] > sizes[3], Arrays.toString(sizes));
    }

    private static void assertAtMost(long limit, long size) {
        assertTrue(size <= limit, size + " bytes, expected at most " + limit);
    }
}
