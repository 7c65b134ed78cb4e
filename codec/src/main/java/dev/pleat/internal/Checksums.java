package dev.pleat.internal;

/** Works out the checksum of two pieces joined from those of each, and the length of the second. */
final class Checksums {
    /** CRC-32's polynomial without its top term. The top bit stands for x^0. */
    private static final int POLYNOMIAL = 0xEDB88320;

    private static final int X_TO_THE_8 = 1 << 23;
    private static final int ADLER_MODULUS = 65521;

    /** What 1, 2, 4, 8... bytes multiply by. */
    private static final int[] POWERS = new int[Long.SIZE];

    static {
        POWERS[0] = X_TO_THE_8;
        for (int i = 1; i < POWERS.length; i++) {
            POWERS[i] = multiply(POWERS[i - 1], POWERS[i - 1]);
        }
    }

    private Checksums() {}

    /** A CRC is a remainder of polynomials, and each byte that follows the first piece multiplies its part by x^8. */
    static int joinCrc32(int first, int second, long secondLength) {
        int shifted = first;
        for (long left = secondLength; left != 0; left &= left - 1) {
            shifted = multiply(shifted, POWERS[Long.numberOfTrailingZeros(left)]);
        }
        return shifted ^ second;
    }

    /** The low half is 1 plus the sum of the bytes, and the high half is the sum of the low half after each byte. */
    static int joinAdler32(int first, int second, long secondLength) {
        long carried = (first & 0xFFFFL) + ADLER_MODULUS - 1;
        long low = (carried + (second & 0xFFFF)) % ADLER_MODULUS;
        long high = ((first >>> 16) + (second >>> 16) + carried * (secondLength % ADLER_MODULUS)) % ADLER_MODULUS;
        return (int) (high << 16 | low);
    }

    private static int multiply(int a, int b) {
        int product = 0;
        for (int terms = a, multiple = b; terms != 0; terms <<= 1) {
            product ^= multiple & (terms >> 31);
            multiple = (multiple >>> 1) ^ (POLYNOMIAL & -(multiple & 1));
        }
        return product;
    }
}
