package dev.pleat.ncd;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pleat.Deflate;
import dev.pleat.PresetDictionary;
import dev.pleat.corpus.Generator;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

class NcdTest {
    static final List<Ncd> OURS = List.of(Ncd.lz(), Ncd.context());

    @Provide
    Arbitrary<Ncd> measures() {
        List<byte[]> samples = List.of(Generator.PROSE.generate(3000, 9));
        return Arbitraries.of(
                Ncd.lz(),
                Ncd.context(),
                Ncd.text(),
                Ncd.text().primed(samples),
                Ncd.lz().primed(samples),
                Ncd.context().primed(samples),
                Ncd.of(Deflate.raw()));
    }

    @Provide
    Arbitrary<List<byte[]>> lists() {
        Arbitrary<Integer> lengths = Arbitraries.of(0, 1, 3, 15, 15, 200, 2100);
        return Combinators.combine(
                        Arbitraries.of(Generator.class),
                        lengths,
                        Arbitraries.integers().between(0, 2))
                .as(Generator::generate)
                .list()
                .ofMaxSize(5);
    }

    @Property(seed = "6", tries = 150)
    void matrixAndNearestAreExactlyTheSymmetricDistance(
            @ForAll("measures") Ncd ncd,
            @ForAll("lists") List<byte[]> rows,
            @ForAll("lists") List<byte[]> columns,
            @ForAll @IntRange(min = 1, max = 3) int n) {
        for (List<byte[]> across : List.of(columns, rows)) {
            double[][] matrix = ncd.threads(n).matrix(rows, across);
            for (int i = 0; i < rows.size(); i++) {
                byte[] x = rows.get(i);
                double[] reversed =
                        across.stream().mapToDouble(y -> ncd.distance(y, x)).toArray();
                assertArrayEquals(reversed, matrix[i]);
                assertTrue(Arrays.stream(reversed).allMatch(Double::isFinite));
                List<Neighbour> expected = IntStream.range(0, across.size())
                        .mapToObj(j -> new Neighbour(j, reversed[j]))
                        .sorted((a, b) -> Double.compare(a.distance(), b.distance()))
                        .limit(n)
                        .toList();
                assertEquals(expected, ncd.threads(n).nearest(x, across, n));
            }
        }
    }

    /** Equal inputs are 0 by definition, so the copy here starts a byte later and has a byte changed. */
    @ParameterizedTest
    @FieldSource("OURS")
    void aCopyIsNearAndNoiseIsFarAtEverySize(Ncd ncd) {
        for (int size : new int[] {1000, 33_000, 1_100_000}) {
            for (Generator kind : size > 50_000
                    ? List.of(Generator.RANDOM, Generator.PROSE)
                    : List.of(Generator.RANDOM, Generator.PROSE, Generator.EXECUTABLE, Generator.FASTQ)) {
                byte[] data = kind.generate(size, 1);
                byte[] copy = Arrays.copyOfRange(data, 1, size);
                copy[size / 2]++;
                double near = ncd.distance(data, copy);
                assertTrue(near > 0 && near <= 0.05, kind + " " + size + ": " + near);
                double far = ncd.distance(data, Generator.RANDOM.generate(size, 2));
                assertTrue(far >= 0.95, kind + " " + size + ": " + far);
            }
        }
    }

    @ParameterizedTest
    @FieldSource("OURS")
    void aSmallEditToShortDnaCountsForLittle(Ncd ncd) {
        Random random = new Random(1);
        for (int length : new int[] {700, 1000, 1000, 1000, 2000, 5000}) {
            String bases = Inputs.letters("ACGT", length, random);
            int at = 100 + random.nextInt(length - 200);
            for (String edited : List.of(
                    bases.substring(0, at) + "G" + bases.substring(at),
                    bases.substring(0, at) + bases.substring(at + 10),
                    bases.substring(at) + bases.substring(0, at))) {
                double distance = between(ncd, bases, edited);
                assertTrue(distance <= 0.07, length + ": " + distance);
            }
            assertTrue(between(ncd, bases, Inputs.letters("ACGT", length, random)) > 0.85);
        }
    }

    @ParameterizedTest
    @FieldSource("OURS")
    void shortAndEmptyStringsMakeSense(Ncd ncd) {
        assertTrue(between(ncd, "Jonathan Smith", "Jonathon Smith")
                < between(ncd, "Jonathan Smith", "Maria Gonzalez") - 0.2);
        assertEquals(0, between(ncd, "", ""));
        assertEquals(0, between(ncd, "cat", "cat"));
        assertEquals(1, between(ncd, "", "cat"));
    }

    @ParameterizedTest
    @FieldSource("OURS")
    void whatThePrimingHasCountsForLittle(Ncd ncd) {
        String shared = "https://www.example.org/products/";
        Ncd primed = ncd.primed(PresetDictionary.of(shared.repeat(20).getBytes(UTF_8)));
        assertTrue(between(primed, shared + "anvil", shared + "zebra")
                > between(ncd, shared + "anvil", shared + "zebra") + 0.2);
    }

    @Test
    void aPublishedGzipResultCanBeRepeated() {
        String x = "the cat sat on the mat";
        String y = "the dog sat on the cat and the mat";
        double expected = (double) (gzipped((x + " " + y).getBytes(UTF_8)) - gzipped(x.getBytes(UTF_8)))
                / (double) gzipped(y.getBytes(UTF_8));
        assertEquals(expected, between(Ncd.of(NcdTest::gzipped, new byte[] {' '}), x, y));
    }

    @Test
    void limitsFailuresAndInterruptsReachTheCaller() {
        String message = assertThrows(IllegalArgumentException.class, () -> Ncd.context()
                        .distance(new byte[(4 << 20) + 1], new byte[0]))
                .getMessage();
        assertEquals("an input has 4194305 bytes, and this measure takes at most 4194304", message);
        List<byte[]> many = Collections.nCopies(10_001, new byte[1]);
        assertThrows(IllegalArgumentException.class, () -> Ncd.lz().matrix(many, many));
        List<byte[]> huge = Collections.nCopies(9000, new byte[4 << 20]);
        assertThrows(IllegalArgumentException.class, () -> Ncd.context().matrix(huge, huge));
        List<byte[]> few = many.subList(0, 200);
        assertThrows(
                ArithmeticException.class,
                () -> Ncd.of(input -> 1 / (input.length - 2) + 5).threads(3).matrix(few, few));
        Thread.currentThread().interrupt();
        try {
            assertThrows(CancellationException.class, () -> Ncd.lz().matrix(few, few));
        } finally {
            assertTrue(Thread.interrupted());
        }
    }

    @Test
    void progressRisesToOne() {
        List<Double> shares = new ArrayList<>();
        List<byte[]> items = Collections.nCopies(100, new byte[1]);
        Ncd.lz().threads(3).onProgress(shares::add).matrix(items, items);
        assertEquals(shares.stream().sorted().toList(), shares);
        assertEquals(1.0, shares.get(shares.size() - 1));
    }

    private static double between(Ncd ncd, String x, String y) {
        return ncd.distance(x.getBytes(UTF_8), y.getBytes(UTF_8));
    }

    private static long gzipped(byte[] input) {
        var packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write(input);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return packed.size();
    }
}
