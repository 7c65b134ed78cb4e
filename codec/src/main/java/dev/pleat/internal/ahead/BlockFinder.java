package dev.pleat.internal.ahead;

import dev.pleat.internal.BlockFormat;
import dev.pleat.internal.Words;

/**
 * Finds the bits at which a dynamic block could start. It tests the first fields of the header, which rules out all but
 * about one place in a thousand. Stored and fixed blocks have too little header to be told from chance.
 */
final class BlockFinder {
    static final long NONE = -1;

    private static final int PRECODE_AT = BlockFormat.HEADER_BITS + BlockFormat.CODE_COUNTS_BITS;
    private static final int PRECODE_COUNT_AT = PRECODE_AT - 4;

    /** The places that are tested in one word. The fields up to the precode's count fit behind the last of them. */
    private static final int STEP_BYTES = 5;

    /** The last place's precode is loaded as a word too. */
    private static final int MARGIN = STEP_BYTES + 3 + Long.BYTES;

    private static final int CODE_SPACE = 1 << BlockFormat.MAX_PRECODE_LENGTH;
    private static final int GROUP_BITS = 4 * BlockFormat.PRECODE_LENGTH_BITS;

    /** For any four lengths of the precode, how much of the code space they fill. */
    private static final char[] SPACE = new char[1 << GROUP_BITS];

    static {
        for (int group = 1; group < SPACE.length; group++) {
            int length = group & BlockFormat.MAX_PRECODE_LENGTH;
            SPACE[group] = (char)
                    (SPACE[group >>> BlockFormat.PRECODE_LENGTH_BITS] + (length == 0 ? 0 : CODE_SPACE >>> length));
        }
    }

    private BlockFinder() {}

    /** Returns the first such bit of {@code bytes[0..end)} from {@code fromBit} on, or {@link #NONE}. */
    static long next(byte[] bytes, long fromBit, int end) {
        long wanted = -1L << (fromBit % Byte.SIZE);
        for (int at = (int) (fromBit / Byte.SIZE); at <= end - MARGIN; at += STEP_BYTES, wanted = -1) {
            long word = Words.getLong(bytes, at);
            for (long places = likelyPlaces(word) & wanted; places != 0; places &= places - 1) {
                int place = Long.numberOfTrailingZeros(places);
                if (hasCompletePrecode(bytes, at, place, word)) {
                    return (long) at * Byte.SIZE + place;
                }
            }
        }
        return NONE;
    }

    /** Tests all places at once: the type is dynamic, and neither count of symbols is 30 or 31 above its least. */
    private static long likelyPlaces(long word) {
        long fourOnes = word & word >>> 1 & word >>> 2 & word >>> 3;
        return ~(word >>> 1) & word >>> 2 & ~(fourOnes >>> 4) & ~(fourOnes >>> 9) & ~(-1L << (STEP_BYTES * Byte.SIZE));
    }

    private static boolean hasCompletePrecode(byte[] bytes, int at, int place, long word) {
        int count = BlockFormat.MIN_PRECODE_CODES + ((int) (word >>> (place + PRECODE_COUNT_AT)) & 15);
        int first = place + PRECODE_AT;
        // A word less seven bits is just enough for 19 lengths.
        long lengths = Words.getLong(bytes, at + (first >>> 3)) >>> (first & 7)
                & ~(-1L << (count * BlockFormat.PRECODE_LENGTH_BITS));
        return space(lengths, 0) + space(lengths, 1) + space(lengths, 2) + space(lengths, 3) + space(lengths, 4)
                == CODE_SPACE;
    }

    private static int space(long lengths, int group) {
        return SPACE[(int) (lengths >>> (group * GROUP_BITS)) & (SPACE.length - 1)];
    }
}
