package dev.pleat.bench.suites;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertLinesMatch;

import dev.pleat.corpus.Generator;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ParallelReadingTest {
    @Test
    void everyKindSurvivesTheRoundTripAndIsReported() throws IOException {
        var report = new ByteArrayOutputStream();
        new ParallelReading(Generator.LOGS.generate(400_000, 1), 1, new PrintStream(report, true, UTF_8)).run();
        assertLinesMatch(
                Stream.of(
                        "ordinary .* 2 / 1 [0-9.]+",
                        "with an index .* 2 / 1 [0-9.]+",
                        "fixed blocks .* 2 / 1 [0-9.]+",
                        "stored blocks .* 2 / 1 [0-9.]+",
                        "Of one thread's time: serial [0-9.]+, workers [0-9.]+",
                        "Projected for 8 cores .*",
                        "Projected for 32 cores .*"),
                report.toString(UTF_8).lines());
    }
}
