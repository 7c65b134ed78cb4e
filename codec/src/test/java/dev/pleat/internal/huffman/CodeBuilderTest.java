package dev.pleat.internal.huffman;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;

class CodeBuilderTest {
    private static final long IMPOSSIBLE = Long.MAX_VALUE / 2;

    /** Counts that are powers of two, give or take, make trees deep enough to meet the limit. */
    @Property(seed = "1952", tries = 400)
    void codeIsCompleteAndAsShortAsAnyWithinTheLimit(
            @ForAll @Size(min = 2, max = 24) List<@IntRange(max = 16 * 7) Integer> scales,
            @ForAll @IntRange(min = 5, max = 15) int limit) {
        int[] counts = scales.stream().mapToInt(s -> (1 << (s / 7)) + s % 7).toArray();
        byte[] lengths = new byte[counts.length];
        new CodeBuilder().build(counts, 0, lengths, limit);

        long bits = 0;
        int space = 0;
        for (int i = 0; i < counts.length; i++) {
            assertTrue(lengths[i] >= 1 && lengths[i] <= limit);
            bits += (long) counts[i] * lengths[i];
            space += 1 << (limit - lengths[i]);
        }
        assertEquals(1 << limit, space);
        assertEquals(fewestBits(counts, limit), bits);
    }

    @Test
    void fewerThanTwoSymbolsStillGetACompleteCode() {
        byte[] lengths = new byte[4];
        new CodeBuilder().build(new int[] {0, 0, 0, 0}, 0, lengths, 15);
        assertArrayEquals(new byte[] {1, 1, 0, 0}, lengths);
        new CodeBuilder().build(new int[] {0, 0, 0, 9}, 0, lengths, 15);
        assertArrayEquals(new byte[] {1, 0, 0, 1}, lengths);
    }

    @Test
    void codewordsAreThoseOfTheExampleInTheRfc() {
        int[] codewords = new int[8];
        new Codewords().assign(new byte[] {3, 3, 3, 3, 3, 2, 4, 4}, codewords);
        int[] expected = List.of("010", "011", "100", "101", "110", "00", "1110", "1111").stream()
                .mapToInt(bits -> Integer.reverse(Integer.parseInt(bits, 2)) >>> (Integer.SIZE - bits.length()))
                .toArray();
        assertArrayEquals(expected, codewords);
    }

    /** Tries every shape of tree, a depth at a time. The state is the leaves left, lightest last, and the open nodes. */
    private static long fewestBits(int[] counts, int limit) {
        int[] ascending = Arrays.stream(counts).sorted().toArray();
        int n = counts.length;
        long[][] deeper = null;
        for (int depth = limit; depth >= 1; depth--) {
            long[][] here = new long[n + 1][n + 1];
            for (int left = 1; left <= n; left++) {
                here[left][0] = IMPOSSIBLE;
                for (int open = 1; open <= n; open++) {
                    long leaf = (long) ascending[left - 1] * depth + here[left - 1][open - 1];
                    long descend = deeper == null ? IMPOSSIBLE : deeper[left][Math.min(2 * open, n)];
                    here[left][open] = Math.min(leaf, descend);
                }
            }
            deeper = here;
        }
        return deeper[n][2];
    }
}
