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

    public void forEachWithAtLeast(int minCount, Visitor visitor) {
        Arrays.sort(pairs, 0, size);
        int start = 0;
        for (int end = 1; end <= size; end++) {
            if (end == size || pairs[end] != pairs[start]) {
                if (end - start >= minCount) {
                    visitor.visit(pairs[start] >>> Character.SIZE, (char) pairs[start], end - start);
                }
                start = end;
            }
        }
    }
}
