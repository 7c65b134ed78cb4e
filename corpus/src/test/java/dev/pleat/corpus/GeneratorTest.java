package dev.pleat.corpus;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import java.util.zip.DeflaterOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class GeneratorTest {
    private static final int LENGTH = 200_000;

    /** Published figures rest on these bytes, so a change to any recipe must be deliberate. */
    @Test
    void bytesAreTheSameOnEveryJdk() {
        var crc = new CRC32();
        for (Generator kind : Generator.values()) {
            crc.update(kind.generate(LENGTH, 1));
        }
        assertEquals("6be4fab8", Long.toHexString(crc.getValue()));
    }

    @ParameterizedTest
    @EnumSource
    void shorterDataIsAPrefixOfLongerData(Generator kind) {
        byte[] whole = kind.generate(LENGTH, 2);
        for (int length : new int[] {0, 1, 2, 17, 1000, 40_001}) {
            assertArrayEquals(Arrays.copyOf(whole, length), kind.generate(length, 2));
        }
    }

    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "ZEROS")
    void anotherSeedGivesOtherBytes(Generator kind) {
        assertFalse(Arrays.equals(kind.generate(1000, 1), kind.generate(1000, 2)));
    }

    @ParameterizedTest
    @CsvSource({
        "PROSE, 25, 45", "JSON, 10, 25", "LOGS, 8, 20", "SOURCE, 12, 30", "EXECUTABLE, 25, 55", "FASTQ, 25, 45",
        "PIXELS, 20, 50", "SAMPLES, 60, 90", "RUNS, 0.5, 5", "ZEROS, 0, 0.2", "PERIODS, 0.1, 2",
                "TWO_LETTERS, 12.5, 18",
        "SKEWED, 30, 45", "WINDOW_EDGE, 40, 95", "RANDOM, 100, 101", "MIXED, 10, 80"
    })
    void zlibShrinksEachKindAsItDoesSuchData(Generator kind, double minPercent, double maxPercent) throws IOException {
        var packed = new ByteArrayOutputStream();
        try (var out = new DeflaterOutputStream(packed)) {
            out.write(kind.generate(LENGTH, 3));
        }
        double percent = 100.0 * packed.size() / LENGTH;
        assertTrue(percent >= minPercent && percent <= maxPercent, kind + " shrinks to " + percent + "%");
    }

    @ParameterizedTest
    @ValueSource(ints = {255, 256, 257, 32_767, 32_768, 32_769})
    void windowEdgeRepeatsOnBothSidesOfAnEdge(int distance) {
        byte[] data = Generator.WINDOW_EDGE.generate(LENGTH, 4);
        assertTrue(IntStream.range(distance, LENGTH - 16)
                .anyMatch(at -> Arrays.equals(data, at, at + 16, data, at - distance, at - distance + 16)));
    }

    @Test
    void skewedFrequenciesFallByTheGoldenRatio() {
        int[] counts = new int[256];
        for (byte b : Generator.SKEWED.generate(LENGTH, 5)) {
            counts[b & 0xFF]++;
        }
        Arrays.sort(counts);
        for (int i = 255; i > 250; i--) {
            assertEquals(1.618, (double) counts[i] / counts[i - 1], 0.1);
        }
    }

    @Test
    void kindsAreFoundByTheirTypedNames() {
        assertEquals(Optional.of(Generator.TWO_LETTERS), Generator.named("two-letters"));
        assertEquals(Optional.empty(), Generator.named("three-letters"));
    }

    @Test
    void negativeLengthIsRefused() {
        assertThrows(IllegalArgumentException.class, () -> Generator.PROSE.generate(-1, 0));
    }
}
