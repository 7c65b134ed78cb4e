package dev.pleat.bench.run;

import dev.pleat.cli.timing.Rounds;
import java.time.Duration;
import java.util.List;
import java.util.function.DoubleConsumer;

/** Times all cases in this JVM, in {@link Rounds}. */
public final class InterleavedRace implements Race {
    private final Rounds rounds;
    private byte[] output = new byte[0];

    /** Plans to end after {@code time} from now. */
    public InterleavedRace(Duration time) {
        rounds = new Rounds(time);
    }

    @Override
    public String run(List<Case> cases, DoubleConsumer progress) {
        for (Case next : cases) {
            next.inBothDirections((job, timing) -> {
                if (job.outputLength() > output.length) {
                    output = new byte[job.outputLength()];
                }
            });
        }
        return rounds.run(cases.stream().map(this::entrant).toList(), progress)
                + " interleaved rounds in one JVM after a warm-up, on one thread";
    }

    private Rounds.Entrant entrant(Case timed) {
        return clock -> timed.inBothDirections((job, timing) -> clock.time(() -> job.run(output), timing));
    }
}
