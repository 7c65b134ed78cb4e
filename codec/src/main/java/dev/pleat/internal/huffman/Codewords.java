package dev.pleat.internal.huffman;

import static dev.pleat.internal.Alphabet.MAX_CODE_LENGTH;

import dev.pleat.internal.Alphabet;
import java.util.Arrays;

/**
 * Canonical codewords (RFC 1951, 3.2.2): the lengths alone fix them, which is why a block sends only lengths.
 *
 * <p>Picture the code space as the numbers below 2^15. A codeword of length n owns a stretch of 2^(15-n) of them, and
 * the stretches are handed out from 0, shortest codeword first and then by symbol. A codeword is the top n bits of
 * where its stretch starts.
 */
public final class Codewords {
    static final int CODE_SPACE = 1 << MAX_CODE_LENGTH;

    /** The fixed code has two symbols more than the data may use. */
    private static final int MAX_SYMBOLS = Alphabet.LITLEN_SYMBOLS + 2;

    private static final byte[] REVERSED_BYTE = new byte[256];

    static {
        for (int i = 0; i < REVERSED_BYTE.length; i++) {
            REVERSED_BYTE[i] = (byte) (Integer.reverse(i) >>> 24);
        }
    }

    private final int[] nextStart = new int[MAX_CODE_LENGTH + 1];
    private final int[] usedSymbols = new int[MAX_SYMBOLS];

    /** Writes each used symbol's codeword, in the order that its bits are sent: lowest first. */
    public void assign(byte[] lengths, int[] codewords) {
        int used = 0;
        for (int first = 0; first < lengths.length; first += Long.SIZE) {
            for (long mask = UsedSymbols.mask(lengths, first); mask != 0; mask &= mask - 1) {
                usedSymbols[used++] = first + Long.numberOfTrailingZeros(mask);
            }
        }
        Arrays.fill(nextStart, 0);
        for (int i = 0; i < used; i++) {
            int length = lengths[usedSymbols[i]];
            nextStart[length] += stretch(length);
        }
        for (int length = 1, start = 0; length <= MAX_CODE_LENGTH; length++) {
            int space = nextStart[length];
            nextStart[length] = start;
            start += space;
        }
        for (int i = 0; i < used; i++) {
            int symbol = usedSymbols[i];
            int length = lengths[symbol];
            codewords[symbol] = at(nextStart[length]);
            nextStart[length] += stretch(length);
        }
    }

    static int stretch(int length) {
        return CODE_SPACE >>> length;
    }

    /** The codeword whose stretch starts here. It is reversed, since DEFLATE sends a codeword's top bit first. */
    static int at(int start) {
        return (REVERSED_BYTE[start >>> 7 & 0xFF] & 0xFF) | (REVERSED_BYTE[start << 1 & 0xFF] & 0xFF) << 8;
    }
}
