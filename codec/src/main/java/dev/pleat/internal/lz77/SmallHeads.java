package dev.pleat.internal.lz77;

import java.util.Arrays;

/** Heads in 16 bits each, for a writer to keep. Its positions all fit in those, so they can follow the window exactly. */
final class SmallHeads implements Heads {
    private final long factor;
    private final char[] latest;

    SmallHeads(int keyLength, int bits) {
        factor = Hashes.factor(keyLength);
        latest = new char[1 << bits];
    }

    /** Moves all positions down. Those that fall off the window's start become none. */
    void slide(int shift) {
        for (int i = 0; i < latest.length; i++) {
            // NONE wraps round to 0 first, and so ends up as NONE again.
            latest[i] = (char) (Math.max(0, (char) (latest[i] + 1) - shift) - 1);
        }
    }

    @Override
    public void clear() {
        Arrays.fill(latest, NONE);
    }

    @Override
    public void record(byte[] window, int from, int to) {
        for (int position = from; position < to; position++) {
            latest[bucket(window, position)] = (char) position;
        }
    }

    @Override
    public void link(byte[] window, int lap, int from, int to, char[] links) {
        for (int i = from; i < to; i++) {
            int bucket = bucket(window, lap + i);
            links[i] = (char) (lap + i - latest[bucket] - 1);
            latest[bucket] = (char) (lap + i);
        }
    }

    private int bucket(byte[] window, int position) {
        return Heads.hash(window, position, factor) & (latest.length - 1);
    }
}
