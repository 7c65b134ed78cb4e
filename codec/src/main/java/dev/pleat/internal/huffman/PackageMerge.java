package dev.pleat.internal.huffman;

import dev.pleat.internal.Alphabet;
import java.util.Arrays;

/**
 * Larmore and Hirschberg's package-merge algorithm for optimal length-limited codes.
 *
 * <p>Each depth has a list, sorted by weight, of all the leaves and of packages: pairs of items from the list one
 * deeper. The best code takes the {@code 2n - 2} lightest items at depth 1 and all that is packed inside them. A
 * leaf's codeword is as long as the number of lists that it is taken from.
 */
final class PackageMerge {
    private final boolean[][] isLeaf;
    private int[] list;
    private int[] deeperList;

    PackageMerge(int maxLeaves) {
        isLeaf = new boolean[Alphabet.MAX_CODE_LENGTH + 1][2 * maxLeaves];
        list = new int[2 * maxLeaves];
        deeperList = new int[2 * maxLeaves];
    }

    /** Writes each leaf's depth, given at least two {@code weights} in ascending order. */
    void depths(int[] weights, int leafCount, int maxDepth, int[] depths) {
        int size = 0;
        for (int depth = maxDepth; depth >= 1; depth--) {
            size = merge(weights, leafCount, size / 2, isLeaf[depth]);
        }
        Arrays.fill(depths, 0, leafCount, 0);
        int taken = 2 * leafCount - 2;
        for (int depth = 1; depth <= maxDepth; depth++) {
            int leavesTaken = 0;
            for (int i = 0; i < taken; i++) {
                if (isLeaf[depth][i]) {
                    depths[leavesTaken++]++;
                }
            }
            taken = 2 * (taken - leavesTaken);
        }
    }

    /** Makes the next list from the leaves and the pairs of the last one, and returns its size. */
    private int merge(int[] weights, int leafCount, int packageCount, boolean[] kinds) {
        int[] deeper = list;
        list = deeperList;
        deeperList = deeper;
        int leaf = 0;
        int pair = 0;
        for (int i = 0; i < leafCount + packageCount; i++) {
            int packageWeight = pair < packageCount ? deeper[2 * pair] + deeper[2 * pair + 1] : Integer.MAX_VALUE;
            kinds[i] = leaf < leafCount && weights[leaf] <= packageWeight;
            if (kinds[i]) {
                list[i] = weights[leaf++];
            } else {
                list[i] = packageWeight;
                pair++;
            }
        }
        return leafCount + packageCount;
    }
}
