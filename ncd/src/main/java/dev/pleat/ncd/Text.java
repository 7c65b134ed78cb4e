package dev.pleat.ncd;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;

/** A copy of an input, with hash chains over all of it. The more its short keys recur, the longer the ones it needs. */
final class Text {
    static final int NONE = -1;
    static final int[] KEY_LENGTHS = {3, 8, 24};
    static final long GOLDEN = 0x9E3779B97F4A7C15L;

    /** A key is always used from this length of text on. */
    private static final int[] MIN_LENGTHS = {0, 2048, 32_768};

    /** It is also used if the key before it recurs more than this, as in DNA, and so cannot tell places apart. */
    private static final double MAX_SHARE_OF_REPEATS = 0.35;

    private static final int PADDING = 32;
    private static final VarHandle LONG = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

    final byte[] bytes;
    final int length;
    final int keys;

    /** For each key: the last position of each hash, and for each position the one before it with the same hash. */
    private final int[][] lasts;

    private final int[][] earlier;
    private final int hashShift;

    Text(byte[] input, Edition edition) {
        length = input.length;
        bytes = Arrays.copyOf(input, length + PADDING);
        int hashBits =
                Math.min(Integer.SIZE + (length < MIN_LENGTHS[1] ? 2 : 1) - Integer.numberOfLeadingZeros(length), 22);
        hashShift = Long.SIZE - hashBits;
        lasts = new int[KEY_LENGTHS.length][];
        earlier = new int[KEY_LENGTHS.length][];
        int key = 0;
        boolean recurs = false;
        for (; key < KEY_LENGTHS.length && (length >= MIN_LENGTHS[key] || recurs); key++) {
            int repeats = link(key, hashBits);
            recurs = edition != Edition.FIRST && repeats > length * MAX_SHARE_OF_REPEATS;
        }
        keys = key;
    }

    /** Builds a key's chains, and returns how many positions have an earlier one in theirs. */
    private int link(int key, int hashBits) {
        lasts[key] = new int[1 << hashBits];
        earlier[key] = new int[length];
        Arrays.fill(lasts[key], NONE);
        Arrays.fill(earlier[key], NONE);
        int repeats = 0;
        for (int at = 0; at + KEY_LENGTHS[key] <= length; at++) {
            int bucket = (int) (hash(key, at) >>> hashShift);
            repeats += lasts[key][bucket] == NONE ? 0 : 1;
            earlier[key][at] = lasts[key][bucket];
            lasts[key][bucket] = at;
        }
        return repeats;
    }

    long word(int at) {
        return (long) LONG.get(bytes, at);
    }

    /** The last position here that may start as the other text does at a position. */
    int last(int key, Text other, int at) {
        return lasts[key][(int) (other.hash(key, at) >>> hashShift)];
    }

    int before(int key, int at) {
        return earlier[key][at];
    }

    int commonLength(int at, Text other, int otherAt) {
        int limit = Math.min(length - at, other.length - otherAt);
        int common = 0;
        long difference = word(at) ^ other.word(otherAt);
        while (difference == 0 && common < limit) {
            common += Long.BYTES;
            difference = word(at + common) ^ other.word(otherAt + common);
        }
        return Math.min(common + Long.numberOfTrailingZeros(difference) / Byte.SIZE, limit);
    }

    private long hash(int key, int at) {
        return switch (key) {
            case 0 -> (word(at) << 40) * GOLDEN;
            case 1 -> word(at) * GOLDEN;
            default ->
                (Long.rotateLeft((Long.rotateLeft(word(at) * GOLDEN, 29) + word(at + 8)) * GOLDEN, 29) + word(at + 16))
                        * GOLDEN;
        };
    }
}
