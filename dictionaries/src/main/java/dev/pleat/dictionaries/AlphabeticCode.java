package dev.pleat.dictionaries;

import java.util.Arrays;

/** Builds the best prefix code whose codewords ascend with their symbols, by Knuth's method for search trees. */
final class AlphabeticCode {
    private final int size;

    /** For the symbols from i to j: the cost of their best tree, and the first symbol of its right half. */
    private final long[][] costs;

    private final int[][] splits;

    AlphabeticCode(int size) {
        this.size = size;
        costs = new long[size][size];
        splits = new int[size][size];
    }

    /** Where the best code is too deep, the lightest weights are raised until it fits. That costs next to nothing. */
    byte[] lengths(long[] weights, int maxLength) {
        long total = Arrays.stream(weights).sum();
        byte[] lengths = new byte[size];
        for (long floor = 0; ; floor = Math.max(floor + floor / 2 + 1, total >> (maxLength + 1))) {
            solve(weights, floor);
            if (assign(0, size - 1, 0, lengths) <= maxLength) {
                return lengths;
            }
        }
    }

    private void solve(long[] weights, long floor) {
        for (int first = size - 2; first >= 0; first--) {
            long weight = Math.max(weights[first], floor);
            for (int last = first + 1; last < size; last++) {
                weight += Math.max(weights[last], floor);
                // Adding a symbol on one side never moves the best split toward the other.
                boolean isPair = last == first + 1;
                int to = isPair ? last : splits[first + 1][last];
                long best = Long.MAX_VALUE;
                for (int split = isPair ? last : splits[first][last - 1]; split <= to; split++) {
                    long cost = costs[first][split - 1] + costs[split][last];
                    if (cost < best) {
                        best = cost;
                        splits[first][last] = split;
                    }
                }
                costs[first][last] = best + weight;
            }
        }
    }

    /** Returns the greatest depth. */
    private int assign(int first, int last, int depth, byte[] lengths) {
        if (first == last) {
            lengths[first] = (byte) depth;
            return depth;
        }
        int split = splits[first][last];
        return Math.max(assign(first, split - 1, depth + 1, lengths), assign(split, last, depth + 1, lengths));
    }
}
