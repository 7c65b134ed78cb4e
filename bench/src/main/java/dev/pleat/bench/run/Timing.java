package dev.pleat.bench.run;

import java.util.ArrayList;
import java.util.List;

/** The measurements of one {@link Job}. */
public final class Timing {
    private final List<Double> seconds = new ArrayList<>();
    private long allocatedBytes = Long.MAX_VALUE;

    /** Records a round's time and heap allocation, each for one pass over the data. */
    void add(double secondsAPass, long allocatedAPass) {
        seconds.add(secondsAPass);
        // The least, since code allocates more until the JIT has compiled it.
        allocatedBytes = Math.min(allocatedBytes, allocatedAPass);
    }

    /** Returns the time of a pass, in each round. */
    public List<Double> seconds() {
        return List.copyOf(seconds);
    }

    /** Returns the heap that a pass allocates. */
    public long allocatedBytes() {
        return allocatedBytes;
    }
}
