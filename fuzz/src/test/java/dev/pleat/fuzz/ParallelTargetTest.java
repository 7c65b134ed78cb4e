package dev.pleat.fuzz;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

class ParallelTargetTest {
    /** Otherwise the target would compare one thread with itself. Some seeds are meant to defeat the workers. */
    @Test
    void workersDecodeAPartOfMostSeeds() throws IOException {
        List<byte[]> seeds = new ParallelTarget().seeds();
        int shared = 0;
        for (byte[] seed : seeds) {
            shared += ParallelTarget.read(seed, true).fromWorkers() > 0 ? 1 : 0;
        }
        assertTrue(shared >= seeds.size() / 2, shared + " of " + seeds.size());
    }
}
