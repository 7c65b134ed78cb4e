package dev.pleat.fuzz;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.HexFormat;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Keeps the targets working between runs of the fuzzer. */
class SeedsTest {
    static Set<String> names() {
        return Targets.ALL.keySet();
    }

    @ParameterizedTest
    @MethodSource("names")
    void everySeedGetsPastTheChecks(String name) throws Exception {
        Target target = Targets.ALL.get(name).get();
        for (byte[] seed : target.seeds()) {
            assertTrue(target.test(seed), HexFormat.of().formatHex(seed));
            target.test(Arrays.copyOf(seed, seed.length / 2));
        }
    }
}
