package dev.pleat.fuzz;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pleat.Deflate;
import dev.pleat.Flush;
import dev.pleat.PresetDictionary;
import dev.pleat.corpus.Generator;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DeflateTargetTest {
    @ParameterizedTest
    @ValueSource(ints = {8, 11, 14})
    void theOracleNoticesAMatchFromOneBytePastTheWindow(int bits) throws IOException {
        for (int past = 0; past <= 1; past++) {
            byte[] dictionary = Generator.RANDOM.generate((1 << bits) + past, 1);
            byte[] data = Arrays.copyOf(dictionary, 100);
            byte[] packed =
                    Deflate.raw().dictionary(PresetDictionary.of(dictionary)).compress(data);
            assertTrue(packed.length < 20, "it is one match");
            byte[] back = DeflateTarget.readInWindow(bits, dictionary, packed, data.length);
            if (past == 0) {
                assertArrayEquals(data, back);
            } else {
                assertFalse(Arrays.equals(data, back));
            }
        }
    }

    /** The seeds themselves may draw none of these. */
    @Test
    void mutationsDrawTheRareCases() throws Exception {
        List<Predicate<WritePlan>> cases = List.of(
                plan -> plan.level() == 12,
                plan -> plan.level() > 0 && plan.data().length > 256 * 1024,
                plan -> plan.windowBits() == 15 && plan.data().length > 65_536 && count(plan, Flush.SYNC) > 20,
                plan -> plan.windowBits() == 8 && plan.data().length > 4096 && count(plan, Flush.SYNC) > 20,
                plan -> plan.dictionary().length > 32_768 && count(plan, Flush.FULL) > 0);
        for (Predicate<WritePlan> wanted : cases) {
            byte[] input = IntStream.range(0, 200_000)
                    .mapToObj(n -> Bytes.of(n, n / 13, n * 5, 0, 90, n / 3, 40, 1, 60, 5, n >> 8, n >> 16))
                    .filter(candidate -> wanted.test(WritePlan.of(candidate)))
                    .findFirst()
                    .orElseThrow();
            new DeflateTarget().test(input);
        }
    }

    private static long count(WritePlan plan, Flush flush) {
        return plan.steps().stream().filter(step -> step.flush() == flush).count();
    }
}
