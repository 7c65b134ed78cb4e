package dev.pleat.dictionaries.internal;

import java.util.Arrays;

/** Orders candidates by their gains, in linear time. Gains within a sixty-fourth of each other may count as equal. */
public final class Ranking {
    /** A float's bits sort as it does. Those above these are its exponent and the six that follow. */
    private static final int FINE_BITS = 17;

    private final IntList grades = new IntList();
    private final IntList candidates = new IntList();
    private int lowest = Integer.MAX_VALUE;
    private int highest;

    /** A candidate that gains nothing is dropped. */
    public void add(double gain, int candidate) {
        if (gain > 0) {
            int grade = Float.floatToIntBits((float) gain) >>> FINE_BITS;
            lowest = Math.min(lowest, grade);
            highest = Math.max(highest, grade);
            grades.add(grade);
            candidates.add(candidate);
        }
    }

    /** Returns the best candidates, best first. Equal ones keep their order. */
    public int[] best(int limit) {
        int[] places = new int[Math.max(0, highest - lowest) + 2];
        for (int i = 0; i < grades.size(); i++) {
            places[highest - grades.get(i) + 1]++;
        }
        for (int grade = 1; grade < places.length; grade++) {
            places[grade] += places[grade - 1];
        }
        int[] best = new int[grades.size()];
        for (int i = 0; i < grades.size(); i++) {
            best[places[highest - grades.get(i)]++] = candidates.get(i);
        }
        return Arrays.copyOf(best, Math.min(limit, best.length));
    }
}
