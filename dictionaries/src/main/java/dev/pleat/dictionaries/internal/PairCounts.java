package dev.pleat.dictionaries.internal;

import java.util.Arrays;

/** Counts pairs of numbers below 2^16, by sorting them. */
public final class PairCounts {
    public interface Visitor {
        void visit(int first, int second, int count);
    }

    private int[] pairs = new int[1024];
    private int size;

    public void add(int first, int second) {
        if (size == pairs.length) {
            pairs = Arrays.copyOf(pairs, 2 * size);
        }
        pairs[size++] = first << Character.SIZE | second;
    }

    public void clear() {
        size = 0;
    }

    /** Visits the pairs in ascending order. */
    public void forEachWithAtLeast(int minCount, Visitor visitor) {
        int bits = 0;
        for (int i = 0; i < size; i++) {
            bits |= pairs[i];
        }
        int[] bySecond = new int[size];
        sortBy(0, (char) bits, pairs, bySecond);
        sortBy(Character.SIZE, bits >>> Character.SIZE, bySecond, pairs);
        for (int start = 0, end; start + minCount <= size; start = end) {
            end = start + 1;
            if (pairs[start + minCount - 1] == pairs[start]) {
                while (end < size && pairs[end] == pairs[start]) {
                    end++;
                }
                visitor.visit(pairs[start] >>> Character.SIZE, (char) pairs[start], end - start);
            }
        }
    }

    /** A counting sort by one half of each pair, which keeps the order of equal ones. */
    private void sortBy(int shift, int max, int[] from, int[] to) {
        int[] starts = new int[max + 2];
        for (int i = 0; i < size; i++) {
            starts[(char) (from[i] >>> shift) + 1]++;
        }
        for (int number = 0; number < max; number++) {
            starts[number + 1] += starts[number];
        }
        for (int i = 0; i < size; i++) {
            to[starts[(char) (from[i] >>> shift)]++] = from[i];
        }
    }
}
