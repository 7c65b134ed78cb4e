package dev.pleat.internal.decoder;

/** Copies a match. It may be longer than its distance, and then repeats the bytes that it has just written. */
final class MatchCopy {
    private MatchCopy() {}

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
