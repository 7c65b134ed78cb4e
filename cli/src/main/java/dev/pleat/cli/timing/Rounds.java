package dev.pleat.cli.timing;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.lang.management.CompilationMXBean;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.LongSupplier;

/** Times codecs in this JVM, in turns, so that a machine that speeds up or slows down does so for all of them. */
public final class Rounds {
    private static final int MIN_ROUNDS = 3;
    private static final int MAX_ROUNDS = 7;

    /** A round may take this much longer than the one before. */
    private static final double MARGIN = 1.25;

    /** Parts of the time. Each warm-up round gets the first, and the JIT compiler decides between the other two. */
    private static final double WARM_UP_ROUND = 0.08;

    private static final double MIN_WARM_UP = 0.15;
    private static final double MAX_WARM_UP = 0.6;

    /** The JIT compiler is busy if it works for more than this part of the time. */
    private static final double BUSY_JIT = 0.05;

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
    private final LongSupplier compilingMillis;
    private boolean wasWarm;

    /** The sum of all passes' latest times: the least that a round can take. */
    private double shortestRound;

    /** Plans to end after {@code time} from now. Slow codecs on much data take longer, since no round is cut short. */
    public Rounds(Duration time) {
        this(time, Rounds::millisOfTheJit);
    }

    Rounds(Duration time, LongSupplier compilingMillis) {
        deadline = System.nanoTime() + time.toNanos();
        this.compilingMillis = compilingMillis;
    }

    /** Tells {@code progress} what part is done, from 0 to 1, and returns the number of rounds after the warm-up. */
    public int run(List<? extends Entrant> entrants, DoubleConsumer progress) {
        List<Entrant> order = new ArrayList<>(entrants);
        double time = Math.max(1, timeLeft());
        Runnable advance = () -> progress.accept(Math.min(1, 1 - timeLeft() / time));
        warmUp(order, time, advance);
        int rounds = (int) Math.max(MIN_ROUNDS, Math.min(MAX_ROUNDS, timeLeft() / shortestRound / MARGIN));
        wasWarm = !keepsTheJitBusy(() -> {
            for (int i = 0; i < rounds; i++) {
                Collections.rotate(order, order.size() / rounds + 1);
                round(order, timeLeft() / (rounds - i) - shortestRound, true, advance);
            }
        });
        return rounds;
    }

    /** Returns false if the JIT compiler was still busy in the rounds that count. Java code then looks slower than it is. */
    public boolean wasWarm() {
        return wasWarm;
    }

    /** All codecs in Java queue for one compiler, so no fixed time is enough for every line-up. */
    private void warmUp(List<Entrant> order, double time, Runnable advance) {
        boolean goesOn = true;
        while (goesOn) {
            boolean isBusy = keepsTheJitBusy(() -> round(order, time * WARM_UP_ROUND - shortestRound, false, advance));
            double used = 1 - timeLeft() / time;
            goesOn = used < (isBusy ? MAX_WARM_UP : MIN_WARM_UP) && timeLeft() > (MIN_ROUNDS + 1) * shortestRound;
        }
    }

    private boolean keepsTheJitBusy(Runnable work) {
        long start = System.nanoTime();
        long before = compilingMillis.getAsLong();
        work.run();
        return 1e6 * (double) (compilingMillis.getAsLong() - before) > BUSY_JIT * (double) (System.nanoTime() - start);
    }

    private static long millisOfTheJit() {
        CompilationMXBean jit = ManagementFactory.getCompilationMXBean();
        return jit != null && jit.isCompilationTimeMonitoringSupported() ? jit.getTotalCompilationTime() : 0;
    }

    private double timeLeft() {
        return (double) (deadline - System.nanoTime());
    }

    /** Runs each pass once, and gives it an equal part of the spare time for more. */
    private void round(List<Entrant> order, double spareNanos, boolean counts, Runnable advance) {
        long turn = (long) (spareNanos / (2.0 * order.size()));
        shortestRound = 0;
        for (Entrant entrant : order) {
            entrant.takeTurn((pass, timing) -> repeat(pass, turn, counts ? timing : new Timing()));
            advance.run();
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
