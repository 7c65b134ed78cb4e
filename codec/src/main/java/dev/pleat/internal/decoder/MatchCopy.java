package dev.pleat.internal.decoder;

import dev.pleat.internal.Words;

/** Copies a match. It may be longer than its distance, and then repeats the bytes that it has just written. */
final class MatchCopy {
    static final int OVERSHOOT = 2 * Long.BYTES;

    private MatchCopy() {}

    /** Writes {@code length} bytes at {@code position}, and may change up to {@link #OVERSHOOT} more. */
    static void overshooting(byte[] out, int position, int source, int length) {
        // A word at a time is right as long as each word read has been written already.
        if (position - source >= Long.BYTES) {
            Words.putLong(out, position, Words.getLong(out, source));
            Words.putLong(out, position + 8, Words.getLong(out, source + 8));
            if (length > 16) {
                int i = 16;
                do {
                    Words.putLong(out, position + i, Words.getLong(out, source + i));
                    Words.putLong(out, position + i + 8, Words.getLong(out, source + i + 8));
                    i += 16;
                } while (i < length);
            }
        } else {
            exact(out, position, position - source, length);
        }
    }

    /** Writes {@code length} bytes at {@code position}, and no others. */
    static void exact(byte[] out, int position, int distance, int length) {
        int source = position - distance;
        int end = position + length;
        // Each copy leaves a whole number of periods behind it, so the next can be twice as long.
        for (int target = position; target < end; ) {
            int step = Math.min(target - source, end - target);
            System.arraycopy(out, source, out, target, step);
            target += step;
        }
    }
}
