package dev.pleat.cli.timing;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RoundsTest {
    private static final long DAY_IN_MILLIS = Duration.ofDays(1).toMillis();

    /** With no time there is one turn to warm up, and three that count. */
    @ParameterizedTest
    @CsvSource({"0, true", "1, true", "2, false", "4, false"})
    void noticesACompilerThatWorksAfterTheWarmUp(int turnsWithCompiling, boolean isWarm) {
        var turns = new AtomicInteger();
        var timing = new Timing();
        var rounds = new Rounds(Duration.ZERO, () -> DAY_IN_MILLIS * Math.min(turns.get(), turnsWithCompiling));
        Rounds.Entrant entrant = clock -> {
            try {
                clock.time(turns::incrementAndGet, timing);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        };
        assertEquals(3, rounds.run(List.of(entrant), done -> {}));
        assertEquals(3, timing.seconds().size());
        assertEquals(isWarm, rounds.wasWarm());
    }
}
