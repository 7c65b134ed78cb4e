package dev.pleat.dictionaries;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pleat.CorruptDataException;
import dev.pleat.strings.CodeRange;
import dev.pleat.strings.StringCodec;
import java.util.Arrays;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;

class SuccessorOrderTest implements Values {
    @Property(seed = SEED, tries = 5000)
    void codesSortAsTheirValuesDo(
            @ForAll("sortingCodecs") StringCodec codec,
            @ForAll("values") byte[] shared,
            @ForAll("closeValues") byte[] first,
            @ForAll("closeValues") byte[] second) {
        byte[] a = join(shared, first);
        byte[] b = join(shared, second);
        assertEquals(
                Integer.signum(Arrays.compareUnsigned(a, b)),
                Integer.signum(Arrays.compareUnsigned(codec.compress(a), codec.compress(b))));
    }

    @Property(seed = SEED, tries = 5000)
    void aPrefixsRangeHoldsExactlyItsValues(
            @ForAll("sortingCodecs") StringCodec codec,
            @ForAll("closeValues") byte[] prefix,
            @ForAll("closeValues") byte[] other) {
        CodeRange range = codec.prefixRange(prefix);
        assertTrue(range.contains(codec.compress(join(prefix, other))));
        boolean hasPrefix = Arrays.equals(prefix, Arrays.copyOf(other, Math.min(prefix.length, other.length)));
        assertEquals(hasPrefix, range.contains(codec.compress(other)));
    }

    /** A second code for a value would sort in the wrong place. Zeros are where an end symbol can hide. */
    @Property(seed = SEED, tries = 3000)
    void onlyAValuesOwnCodeIsAccepted(
            @ForAll("sortingCodecs") StringCodec codec,
            @ForAll("values") byte[] value,
            @ForAll @IntRange(max = 17) int zeros,
            @ForAll("closeValues") byte[] tail) {
        byte[] code = join(join(codec.compress(value), new byte[zeros]), tail);
        try {
            assertArrayEquals(code, codec.compress(codec.decompress(code)));
        } catch (CorruptDataException e) {
            assertTrue(e.offset() >= code.length - zeros - tail.length - 1, e.getMessage());
            assertTrue(e.offset() < code.length, e.getMessage());
        }
    }

    @Test
    void rangeHasBoundsForAQuery() {
        StringCodec codec = BuiltIn.englishSuccessor();
        assertEquals("abc", codec.decompressString(codec.prefixRange("abc").from()));
        assertEquals("abd", codec.decompressString(codec.prefixRange("abc").to().orElseThrow()));
        assertFalse(codec.prefixRange("").to().isPresent());
        assertThrows(IllegalStateException.class, () -> BuiltIn.general().prefixRange("abc"));
    }

    @Property(seed = SEED, tries = 300)
    void alphabeticCodeIsAsShortAsAny(@ForAll @Size(min = 2, max = 9) long[] drawn) {
        long[] weights = Arrays.stream(drawn)
                .map(weight -> 1 + Math.floorMod(weight, 1000))
                .toArray();
        byte[] lengths = new AlphabeticCode(weights.length).lengths(weights, 16);
        long bits = 0;
        for (int i = 0; i < weights.length; i++) {
            bits += weights[i] * lengths[i];
        }
        assertEquals(fewestBits(weights, 0, weights.length), bits);
    }

    private static long fewestBits(long[] weights, int from, int to) {
        long best = to - from == 1 ? 0 : Long.MAX_VALUE;
        for (int split = from + 1; split < to; split++) {
            long below = fewestBits(weights, from, split) + fewestBits(weights, split, to);
            best = Math.min(best, below + Arrays.stream(weights, from, to).sum());
        }
        return best;
    }

    private static byte[] join(byte[] head, byte[] tail) {
        byte[] joined = Arrays.copyOf(head, head.length + tail.length);
        System.arraycopy(tail, 0, joined, head.length, tail.length);
        return joined;
    }
}
