package dev.pleat.internal;

/** Binary logarithms in fixed point, for estimating bits. Integers alone, so every CPU takes the same decisions. */
public final class Log2 {
    public static final int FRACTION_BITS = 16;
    public static final int ONE = 1 << FRACTION_BITS;

    private static final int TABLE_BITS = 8;

    /** The logarithms of evenly spaced numbers from 1 to 2. */
    private static final int[] TABLE = new int[(1 << TABLE_BITS) + 1];

    static {
        for (int i = 0; i < TABLE.length; i++) {
            TABLE[i] = (int) Math.round(ONE * StrictMath.log1p((double) i / (1 << TABLE_BITS)) / StrictMath.log(2));
        }
    }

    private Log2() {}

    /** Returns n log2(n) times {@link #ONE}. Symbols counted c1, c2... and n in all take that of n, less that of each c. */
    public static long timesLog(int n) {
        return (long) n * of(n);
    }

    /** Returns log2(n) times {@link #ONE}, to within 2. The result for 0 is only good for multiplying by 0. */
    public static int of(int n) {
        int zeros = Integer.numberOfLeadingZeros(n);
        int fraction = n << zeros << 1;
        int index = fraction >>> (Integer.SIZE - TABLE_BITS);
        int between = fraction << TABLE_BITS >>> (Integer.SIZE - FRACTION_BITS);
        int rise = TABLE[index + 1] - TABLE[index];
        return (Integer.SIZE - 1 - zeros) * ONE + TABLE[index] + ((rise * between) >>> FRACTION_BITS);
    }
}
