package dev.pleat;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pleat.CorruptDataException.Reason;
import dev.pleat.corpus.Generator;
import java.util.Arrays;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The methods that take arrays with an offset and a length. */
class ArrayRangeTest implements Inputs {
    private static final int MARGIN = 301;

    private interface Call {
        int apply(byte[] src, int srcOffset, int srcLength, byte[] dst, int dstOffset, int dstLength);
    }

    @Property(seed = SEED, tries = 150)
    void exactRangeIsEnoughAndNothingOutsideItChanges(@ForAll("samples") Sample sample, @ForAll("setups") Setup setup) {
        byte[] data = sample.bytes();
        byte[] packed = setup.codec().compress(data);
        assertFitsExactly(setup.codec().newCompressor()::compress, data, packed);
        assertFitsExactly(setup.codec().newDecompressor()::decompress, packed, data);
    }

    @Property(seed = SEED, tries = 200)
    void shortRangeIsRefusedAndNothingOutsideItChanges(
            @ForAll("smallSamples") Sample sample,
            @ForAll("setups") Setup setup,
            @ForAll @IntRange(min = 1, max = 300) int missing) {
        byte[] data = sample.bytes();
        byte[] packed = setup.codec().compress(data);
        for (int shortBy : new int[] {1, missing}) {
            assertTooSmall(setup.codec().newCompressor()::compress, data, Math.max(0, packed.length - shortBy));
            if (data.length > 0) {
                assertTooSmall(setup.codec().newDecompressor()::decompress, packed, Math.max(0, data.length - shortBy));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 6})
    void longOutputOneByteShortIsRefused(int level) {
        Deflate codec = Deflate.gzip().level(level);
        byte[] data = Generator.MIXED.generate(600 * KIB, 1);
        byte[] packed = codec.compress(data);
        assertTooSmall(codec.newCompressor()::compress, data, packed.length - 1);
        assertTooSmall(codec.newDecompressor()::decompress, packed, data.length - 1);
    }

    @ParameterizedTest
    @MethodSource("dev.pleat.Inputs#allLevels")
    void compressorMatchesNothingOutsideItsRange(int level) {
        byte[] around = Bytes.ascii("abcdefg".repeat(1000));
        Deflate codec = Deflate.raw().level(level);
        byte[] expected = codec.compress(Arrays.copyOfRange(around, 2000, 3000));
        byte[] dst = new byte[2000];
        assertArrayEquals(
                expected, Bytes.first(codec.newCompressor().compress(around, 2000, 1000, dst, 0, dst.length), dst));
    }

    @Test
    void decompressorReadsNothingOutsideItsRanges() {
        Decompressor decompressor = Deflate.raw().newDecompressor();
        byte[] dst = new byte[10_000];
        byte[] whole = Jdk.deflate(Container.RAW, Generator.PROSE.generate(3000, 1));
        var cut = assertThrows(
                CorruptDataException.class,
                () -> decompressor.decompress(whole, 0, whole.length - 1, dst, 0, dst.length));
        assertEquals(Reason.TRUNCATED, cut.reason());

        byte[] reachesBack = Bytes.guarded(
                MARGIN,
                new BlockBuilder().fixed(true).text("a").match(3, 2).end().bytes());
        var tooFar = assertThrows(
                CorruptDataException.class,
                () -> decompressor.decompress(reachesBack, MARGIN, reachesBack.length - MARGIN, dst, 100, 5000));
        assertEquals(Reason.DISTANCE_TOO_FAR, tooFar.reason());
        assertTrue(tooFar.offset() <= 4, "the offset counts from the range's start: " + tooFar.offset());
    }

    @ParameterizedTest
    @CsvSource({"-1, 1", "0, -1", "0, 101", "100, 1", "101, 0", "1, 2147483647", "2147483647, 1"})
    void rangeOutsideItsArrayIsRefused(int offset, int length) {
        for (Call call : bothDirections()) {
            assertThrows(
                    IndexOutOfBoundsException.class,
                    () -> call.apply(new byte[100], offset, length, new byte[200], 0, 200));
            assertThrows(
                    IndexOutOfBoundsException.class,
                    () -> call.apply(new byte[10], 0, 10, new byte[100], offset, length));
        }
    }

    @Test
    void rangesOfOneArrayMayTouchButNotOverlap() {
        byte[] array = Bytes.first(200, Bytes.ascii("abc".repeat(30)));
        for (Call call : bothDirections()) {
            assertThrows(IllegalArgumentException.class, () -> call.apply(array, 0, 90, array, 89, 100));
            assertThrows(IllegalArgumentException.class, () -> call.apply(array, 99, 90, array, 0, 100));
        }
        int count = Deflate.raw().newCompressor().compress(array, 0, 90, array, 90, 110);
        Arrays.fill(array, 0, 90, Bytes.GUARD);
        assertEquals(90, Deflate.raw().newDecompressor().decompress(array, 90, count, array, 0, 90));
        assertArrayEquals(Bytes.ascii("abc".repeat(30)), Bytes.first(90, array));
    }

    private static List<Call> bothDirections() {
        return List.of(Deflate.raw().newCompressor()::compress, Deflate.raw().newDecompressor()::decompress);
    }

    private static void assertFitsExactly(Call call, byte[] input, byte[] output) {
        byte[] src = Bytes.guarded(MARGIN, input);
        byte[] dst = Bytes.guards(output.length + 2 * MARGIN);
        assertEquals(output.length, call.apply(src, MARGIN, input.length, dst, MARGIN, output.length));
        assertArrayEquals(Bytes.guarded(MARGIN, output), dst);
        assertArrayEquals(Bytes.guarded(MARGIN, input), src);
    }

    private static void assertTooSmall(Call call, byte[] input, int room) {
        byte[] dst = Bytes.guards(room + 2 * MARGIN);
        assertThrows(BufferTooSmallException.class, () -> call.apply(input, 0, input.length, dst, MARGIN, room));
        assertArrayEquals(Bytes.guards(MARGIN), Bytes.first(MARGIN, dst));
        assertArrayEquals(Bytes.guards(MARGIN), Bytes.last(MARGIN, dst));
    }
}
