package dev.pleat.ncd;

/** Adds up -log2 of chances by multiplying them, which is quicker than a logarithm each and the same on every CPU. */
final class BitSum {
    private static final int SCALE_BITS = 500;
    private static final double TINY = Math.scalb(1.0, -SCALE_BITS);

    private double product = 1;
    private long scaledBits;

    void add(double chance) {
        product *= chance;
        if (product < TINY) {
            product /= TINY;
            scaledBits += SCALE_BITS;
        }
    }

    double bits() {
        return (double) scaledBits - StrictMath.log(product) / StrictMath.log(2);
    }
}
