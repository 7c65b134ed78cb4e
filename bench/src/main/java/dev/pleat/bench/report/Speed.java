package dev.pleat.bench.report;

import dev.pleat.cli.timing.Timing;
import java.util.List;
import java.util.stream.IntStream;

/**
 * One direction's speed over the rounds, in millions of uncompressed bytes a second.
 *
 * @param allocatedBytes the heap that one pass over the data allocates
 */
public record Speed(double median, double low, double high, long allocatedBytes) {
    /** A spread above this part of the median says more about the machine than about the codec. */
    static final double NOISY_SPREAD = 0.20;

    /** Medians this close change places from run to run, however steady each one looks. */
    private static final double TIE = 0.03;

    /** Returns the speed over several inputs, whose times are added up round by round. */
    static Speed of(long bytes, List<Timing> timings) {
        double[] speeds = IntStream.range(0, timings.get(0).seconds().size())
                .mapToDouble(round -> timings.stream()
                        .mapToDouble(timing -> timing.seconds().get(round))
                        .sum())
                .map(seconds -> (double) bytes / 1e6 / seconds)
                .sorted()
                .toArray();
        return new Speed(
                Timing.median(speeds),
                speeds[0],
                speeds[speeds.length - 1],
                timings.stream().mapToLong(Timing::allocatedBytes).sum());
    }

    /** Returns half the range, as a part of the median. */
    double spread() {
        return (high - low) / 2 / median;
    }

    boolean tiesWith(Speed other) {
        boolean overlap = high >= other.low && other.high >= low;
        return overlap || Math.abs(median - other.median) <= TIE * Math.max(median, other.median);
    }
}
