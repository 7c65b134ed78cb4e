package dev.pleat;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pleat.corpus.Generator;
import java.io.ByteArrayOutputStream;
import java.util.Base64;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Data that does not compress is skipped through, and nothing that does is lost by that. */
class NoiseTest implements Inputs {
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 6, 9})
    void aRandomBlockThatRepeatsWithinTheWindowIsFound(int level) {
        byte[] noise = Generator.RANDOM.generate(600 * KIB, 1);
        for (int at : new int[] {50_000, 256 * KIB + 100, 400_001}) {
            byte[] data = noise.clone();
            System.arraycopy(data, at - 30_000, data, at, 3000);
            assertTrue(Deflate.raw().level(level).compress(data).length < noise.length - 2500);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 6, 9})
    void textBetweenNoiseIsAsSmallAsZlibMakesIt(int level) {
        var random = new Random(level);
        var tar = new ByteArrayOutputStream();
        for (int file = 0; file < 20; file++) {
            tar.writeBytes(Generator.RANDOM.generate(random.nextInt(100 * KIB), file));
            tar.writeBytes(Generator.PROSE.generate(random.nextInt(30 * KIB), file));
        }
        byte[] data = tar.toByteArray();
        byte[] packed = Deflate.raw().level(level).compress(data);
        assertArrayEquals(data, Jdk.inflate(Container.RAW, packed));
        assertTrue(packed.length <= 1.002 * Jdk.deflate(Container.RAW, level, 0, Script.of(data)).length);
    }

    @Test
    void noiseOfFewLettersStillGetsItsCodes() {
        byte[] base64 = Base64.getEncoder().encode(Generator.RANDOM.generate(300 * KIB, 1));
        assertTrue(Deflate.raw().compress(base64).length < 0.76 * base64.length);
    }
}
