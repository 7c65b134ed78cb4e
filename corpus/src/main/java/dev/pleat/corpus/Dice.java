package dev.pleat.corpus;

import java.util.List;
import java.util.Random;

/** Seeded choices. They rest on {@link Random#nextLong} and {@link Random#nextInt(int)}, which Java specifies exactly. */
final class Dice {
    /** 2^64 over the golden ratio. Without it, neighbouring seeds would start with nearly the same rolls. */
    private static final long SEED_SPREAD = 0x9E37_79B9_7F4A_7C15L;

    private final Random random;

    Dice(long seed) {
        random = new Random(seed * SEED_SPREAD);
    }

    long seed() {
        return random.nextLong();
    }

    int below(int bound) {
        return random.nextInt(bound);
    }

    /** Both ends are included. */
    int between(int min, int max) {
        return min + below(max - min + 1);
    }

    boolean oneIn(int odds) {
        return below(odds) == 0;
    }

    /** Gives each power of two about the same weight, so that the chance of n falls as 1/n: Zipf's law. */
    int mostlySmall(int bound) {
        int bits = between(1, Integer.SIZE - Integer.numberOfLeadingZeros(bound));
        return below((int) Math.min(bound, 1L << bits));
    }

    /** Picks the first choices most often. */
    <T> T favourite(List<T> choices) {
        return choices.get(mostlySmall(choices.size()));
    }

    byte[] bytes(int length) {
        byte[] bytes = new byte[length];
        for (int i = 0; i < length; i++) {
            bytes[i] = (byte) below(256);
        }
        return bytes;
    }
}
