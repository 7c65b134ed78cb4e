package dev.pleat.ncd;

/** Prices as integers, in sixteenths of a bit, so that every CPU adds them up alike. */
final class Bits {
    static final int BIT = 16;

    private static final int FRACTION_SHIFT = 52 - Integer.numberOfTrailingZeros(BIT);

    private Bits() {}

    /** Returns the binary logarithm to within 0.15 bits: a double's exponent, and the start of its fraction. */
    static int log2(double positive) {
        return (int) (Double.doubleToRawLongBits(positive) >>> FRACTION_SHIFT) - Double.MAX_EXPONENT * BIT;
    }
}
