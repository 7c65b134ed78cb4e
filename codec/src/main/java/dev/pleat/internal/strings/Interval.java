package dev.pleat.internal.strings;

/**
 * The interval of an arithmetic coder, and the way that it ends a value without an end symbol.
 *
 * <p>A code is a fraction in base 256, without its last zeros. Each byte of the value narrows the interval of fractions.
 * After each, the shortest fraction in the interval that no shorter value has claimed is claimed for "the value ends
 * here". The encoder writes the last claim, and the decoder stops when a claim equals its input. On a value of a few
 * bytes, that saves about a tenth. The idea is that of Matt Timmermans's bijective coder.
 *
 * <p>The numbers here are a window of 48 bits onto the fractions, which moves on a byte at a time.
 */
abstract class Interval {
    static final int WINDOW_BITS = 48;
    static final long WINDOW = 1L << WINDOW_BITS;
    static final int TOP_SHIFT = WINDOW_BITS - Byte.SIZE;

    private static final long MIN_RANGE = 1L << TOP_SHIFT;

    long low;
    long range;

    /** The next claim, counted from {@code low}. It is a multiple of {@code step}, and all coarser ones are claimed. */
    long claim;

    private long step;

    /** Moves the window on by a byte. {@code low} is yet to be shifted. */
    abstract void shift();

    /** Starts with 0, the empty value's code, claimed, and without the fractions that begin with the verbatim mark. */
    final void open() {
        low = 0;
        range = WINDOW - MIN_RANGE;
        step = MIN_RANGE;
        claim = step;
    }

    /** Keeps the part of the interval that is {@code size} long and starts {@code offset} into it. */
    final void narrow(long offset, long size) {
        low += offset;
        range = size;
        claim -= offset;
        settle();
        while (range <= MIN_RANGE) {
            shift();
            low <<= Byte.SIZE;
            range <<= Byte.SIZE;
            claim <<= Byte.SIZE;
            // The interval holds one multiple of the window at most, so no coarser step is needed.
            step = Math.min(step << Byte.SIZE, WINDOW);
        }
    }

    /**
     * Leaves the claim to the value so far, because more follows. It also gives up 1/256 of the interval, so that even
     * a certain byte has a price. That bounds how long a value any code can stand for.
     */
    final void goOn() {
        claim = unclaimed(claim + step);
        narrow(0, range - (range >>> Byte.SIZE));
    }

    private void settle() {
        if (claim < 0) {
            claim = unclaimed(-low & (step - 1));
        }
        while (claim >= range) {
            step >>>= Byte.SIZE;
            claim = unclaimed(-low & (step - 1));
        }
    }

    /** Steps over a multiple of the next coarser step. */
    private long unclaimed(long offset) {
        return ((low + offset) & ((step << Byte.SIZE) - 1)) == 0 ? offset + step : offset;
    }
}
