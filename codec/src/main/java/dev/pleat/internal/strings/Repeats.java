package dev.pleat.internal.strings;

/** Follows an earlier place in a value where the same bytes stood as now, and so guesses the next one. */
final class Repeats {
    static final int MAX_LENGTH = 20;

    private static final int SHORT_KEY = 3;
    private static final int LONG_KEY = 4;
    private static final int HASH_BITS = 12;
    private static final int SPREAD = 0x9E3779B1;

    /** For each hash of the last three bytes and of the last four, the {@link #clock} when they last came. */
    private final long[] afterShort = new long[1 << HASH_BITS];

    private final long[] afterLong = new long[1 << HASH_BITS];

    /** Counts the bytes of all values, so that what earlier ones left is known to be old and needs no clearing. */
    private long clock;

    private int recent;

    /** Where the guessed byte stands. */
    int source;

    /** How many bytes before it agree with the latest ones. It is 0 if there is no guess. */
    int length;

    void start() {
        recent = 0;
        length = 0;
    }

    /** Takes in the last byte of {@code bytes[from..at)}. */
    void advance(byte[] bytes, int from, int at) {
        length = length > 0 && bytes[source++] == bytes[at - 1] ? Math.min(length + 1, MAX_LENGTH) : 0;
        recent = recent << Byte.SIZE | (bytes[at - 1] & 0xFF);
        clock++;
        if (at - from >= LONG_KEY) {
            tryLast(afterLong, recent, MAX_LENGTH, bytes, from, at);
        }
        if (at - from >= SHORT_KEY) {
            tryLast(afterShort, recent & 0xFFFFFF, SHORT_KEY, bytes, from, at);
        }
    }

    /** Notes this place under its key. The place that was there is followed if more of it agrees. */
    private void tryLast(long[] table, int key, int enough, byte[] bytes, int from, int at) {
        int slot = (key * SPREAD) >>> (Integer.SIZE - HASH_BITS);
        long distance = clock - table[slot];
        table[slot] = clock;
        if (distance < at - from && length < enough) {
            int place = at - (int) distance;
            int most = Math.min(MAX_LENGTH, place - from);
            int agreeing = 0;
            while (agreeing < most && bytes[place - 1 - agreeing] == bytes[at - 1 - agreeing]) {
                agreeing++;
            }
            if (agreeing >= SHORT_KEY && agreeing > length) {
                source = place;
                length = agreeing;
            }
        }
    }
}
