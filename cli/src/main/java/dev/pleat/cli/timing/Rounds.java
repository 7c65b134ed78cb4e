package dev.pleat.cli.timing;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleConsumer;

/** Times codecs in this JVM, in turns, so that a machine that speeds up or slows down does so for all of them. */
public final class Rounds {
    private static final int MIN_ROUNDS = 3;
    private static final int MAX_ROUNDS = 7;
    private static final double WARM_UP_SHARE = 0.25;

    /** One pass over the data. */
    public interface Pass {
        void run() throws IOException;
    }

    /** Repeats a pass for the length of a turn, and records the result unless the round is a warm-up. */
    public interface Clock {
        void time(Pass pass, Timing timing) throws IOException;
    }

    /** In its turn it has two passes timed, one in each direction. */
    public interface Entrant {
        void takeTurn(Clock clock);
    }

    private final ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    private final long deadline;

    /** The sum of all passes' latest times: the least that a round can take. */
    private double shortestRound;

    /** Plans to end after {@code time} from now. Slow codecs on much data take longer, since no round is cut short. */
    public Rounds(Duration time) {
        deadline = System.nanoTime() + time.toNanos();
    }

    /** Tells {@code progress} what part is done, from 0 to 1, and returns the number of rounds after the warm-up. */
    public int run(List<? extends Entrant> entrants, DoubleConsumer progress) {
        List<Entrant> order = new ArrayList<>(entrants);
        round(order, timeLeft() * WARM_UP_SHARE, false, done -> progress.accept(done * WARM_UP_SHARE));
        int rounds = (int) Math.max(MIN_ROUNDS, Math.min(MAX_ROUNDS, timeLeft() / shortestRound / 2));
        for (int i = 0; i < rounds; i++) {
            int before = i;
            Collections.rotate(order, order.size() / rounds + 1);
            round(
                    order,
                    timeLeft() / (rounds - i) - shortestRound,
                    true,
                    done -> progress.accept(WARM_UP_SHARE + (1 - WARM_UP_SHARE) * (before + done) / rounds));
        }
        return rounds;
    }

    private double timeLeft() {
        return (double) (deadline - System.nanoTime());
    }

    /** Runs each pass once, and gives it an equal part of the spare time for more. */
    private void round(List<Entrant> order, double spareNanos, boolean counts, DoubleConsumer progress) {
        long turn = (long) (spareNanos / (2.0 * order.size()));
        shortestRound = 0;
        for (int i = 0; i < order.size(); i++) {
            order.get(i).takeTurn((pass, timing) -> repeat(pass, turn, counts ? timing : new Timing()));
            progress.accept((i + 1.0) / order.size());
        }
    }

    private void repeat(Pass pass, long nanos, Timing timing) throws IOException {
        long allocatedBefore = threads.getCurrentThreadAllocatedBytes();
        long start = System.nanoTime();
        long passes = 0;
        long elapsed;
        do {
            // The batches grow, so that reading the clock adds nothing to a very short pass.
            for (long batch = 1 + passes / 16; batch > 0; batch--, passes++) {
                pass.run();
            }
            elapsed = Math.max(1, System.nanoTime() - start);
        } while (elapsed < nanos);
        long allocated = threads.getCurrentThreadAllocatedBytes() - allocatedBefore;
        double nanosAPass = (double) elapsed / (double) passes;
        shortestRound += nanosAPass;
        timing.add(nanosAPass / 1e9, allocated / passes);
    }
}
