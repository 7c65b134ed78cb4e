package dev.pleat.cli.timing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The measurements of one pass over some data. */
public final class Timing {
    private final List<Double> seconds = new ArrayList<>();
    private long allocatedBytes = Long.MAX_VALUE;

    /** Records a round's time and heap allocation, each for one pass over the data. */
    public void add(double secondsAPass, long allocatedAPass) {
        seconds.add(secondsAPass);
        // The least, since code allocates more until the JIT has compiled it.
        allocatedBytes = Math.min(allocatedBytes, allocatedAPass);
    }

    /** Returns the time of a pass, in each round. */
    public List<Double> seconds() {
        return List.copyOf(seconds);
    }

    /** Returns the middle one of some rounds' figures, or the mean of the middle two. */
    public static double median(double[] figures) {
        double[] sorted = Arrays.stream(figures).sorted().toArray();
        return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
    }

    /** Returns the heap that a pass allocates. */
    public long allocatedBytes() {
        return allocatedBytes;
    }
}
