package dev.pleat.ncd;

import java.util.function.DoubleConsumer;

/** Adds up the work that threads have done, and reports its share of the total, one call at a time. */
final class Tally {
    private final long total;
    private final DoubleConsumer listener;
    private long done;

    Tally(long total, DoubleConsumer listener) {
        this.total = total;
        this.listener = listener;
    }

    synchronized void add(int steps) {
        done += steps;
        listener.accept((double) done / (double) total);
    }
}
