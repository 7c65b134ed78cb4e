package dev.pleat.bench.run;

import java.io.IOException;
import java.util.List;
import java.util.function.DoubleConsumer;

/** A way to time cases. */
public interface Race {
    /** Fills in the cases' timings, and tells {@code progress} what part is done, from 0 to 1. Returns the method, in words. */
    String run(List<Case> cases, DoubleConsumer progress) throws IOException;

    /** Returns false if it saw that the JIT compiler had not finished. */
    default boolean wasWarm() {
        return true;
    }
}
