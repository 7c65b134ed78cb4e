package dev.pleat.bench.run;

import dev.pleat.bench.data.Input;
import dev.pleat.cli.timing.Rounds;
import java.time.Duration;
import java.util.Comparator;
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
        // File by file, so that all contenders meet the machine in the same state, and at many moments of a round.
        List<Input> inputs = cases.stream().map(Case::input).distinct().toList();
        List<Rounds.Entrant> entrants = cases.stream()
                .sorted(Comparator.comparingInt(timed -> inputs.indexOf(timed.input())))
                .map(this::entrant)
                .toList();
        return rounds.run(entrants, progress) + " interleaved rounds in one JVM after a warm-up, on one thread";
    }

    @Override
    public boolean wasWarm() {
        return rounds.wasWarm();
    }

    private Rounds.Entrant entrant(Case timed) {
        return clock -> timed.inBothDirections((job, timing) -> clock.time(() -> job.run(output), timing));
    }
}
