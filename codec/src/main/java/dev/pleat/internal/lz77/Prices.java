package dev.pleat.internal.lz77;

import dev.pleat.internal.Alphabet;
import dev.pleat.internal.BlockFormat;
import dev.pleat.internal.Log2;
import dev.pleat.internal.Words;
import java.util.Arrays;

/**
 * What tokens are likely to cost, in sixteenths of a bit. The real codes exist only once a block is complete, so these
 * are estimates from the symbols that it holds so far.
 */
public final class Prices {
    static final int BIT = 16;

    /** A symbol that has been rare must not look so dear that it never gets another chance. */
    private static final int MAX_PRICE = 12 * BIT;

    private static final int GUESS_PER_LITERAL = 13 * BIT / 2;
    private static final int GUESS_PER_BYTE = 4 * BIT;
    private static final int GUESS_PER_LETTER = 5 * BIT;
    private static final int[] GUESSES = new int[Histogram.SIZE];

    /** A message this short is mostly sent in the fixed codes, since codes of its own would not earn their header. */
    private static final int MAX_FIXED_LENGTH = 512;

    private static final int FIXED_PER_BYTE = 3 * BIT;
    private static final int[] FIXED = new int[Histogram.SIZE];

    /** In less text, matches are too few to pass any up. */
    private static final int MIN_TEXT_LENGTH = 1024;

    static {
        Arrays.fill(GUESSES, 4 * BIT);
        Arrays.fill(GUESSES, 0, Alphabet.END_OF_BLOCK, GUESS_PER_LITERAL);
        for (int symbol = Alphabet.FIRST_LENGTH_SYMBOL; symbol < Alphabet.LITLEN_SYMBOLS; symbol++) {
            GUESSES[symbol] += (symbol - Alphabet.FIRST_LENGTH_SYMBOL) / 4 * BIT;
        }
        addExtraBits(GUESSES);
        priceCodes(BlockFormat.FIXED_LITLEN_LENGTHS, BlockFormat.FIXED_DISTANCE_LENGTHS, FIXED);
    }

    /** Laid out as a {@link Histogram}, with the extra bits included. */
    private final int[] symbols = new int[Histogram.SIZE];

    private int perLiteral;
    private int perByte;

    /** Goes back to guesses. */
    public void reset() {
        System.arraycopy(GUESSES, 0, symbols, 0, Histogram.SIZE);
        perLiteral = GUESS_PER_LITERAL;
        perByte = GUESS_PER_BYTE;
    }

    /** Goes back to guesses, by the length and the look of the window's chunk. */
    public void guess(Window window) {
        reset();
        int length = window.end() - window.start();
        if (window.isMessage() && length <= MAX_FIXED_LENGTH) {
            System.arraycopy(FIXED, 0, symbols, 0, Histogram.SIZE);
            perLiteral = Byte.SIZE * BIT;
            perByte = FIXED_PER_BYTE;
        } else if (!window.isMessage() && length >= MIN_TEXT_LENGTH && startsAsText(window)) {
            Arrays.fill(symbols, 0, Alphabet.END_OF_BLOCK, GUESS_PER_LETTER);
            perLiteral = GUESS_PER_LETTER;
        }
    }

    /** Takes the prices from a {@link Histogram} of the tokens for {@code length} bytes. */
    public void learn(int[] counts, int length) {
        priceAlphabet(counts, 0, Histogram.DISTANCES);
        priceAlphabet(counts, Histogram.DISTANCES, Histogram.SIZE);
        addExtraBits(symbols);
        int literals = Histogram.sum(counts, 0, Alphabet.END_OF_BLOCK);
        int ofLiterals = totalPrice(counts, 0, Alphabet.END_OF_BLOCK);
        perLiteral = ofLiterals / Math.max(literals, 1);
        perByte = (ofLiterals + totalPrice(counts, Alphabet.END_OF_BLOCK, Histogram.SIZE)) / length;
    }

    /** Takes the prices from real codes. A symbol without a codeword is priced as a rare one. */
    public void takeCodes(byte[] litlenLengths, byte[] distanceLengths) {
        priceCodes(litlenLengths, distanceLengths, symbols);
    }

    /** By its index in a {@link Histogram}. */
    int ofSymbol(int symbol) {
        return symbols[symbol];
    }

    int literal(byte value) {
        return symbols[value & 0xFF];
    }

    int match(int length, int distance) {
        return symbols[Alphabet.lengthSymbol(length)]
                + symbols[Histogram.DISTANCES + Alphabet.distanceSymbol(distance)];
    }

    /** The mean over literals. */
    int perLiteral() {
        return perLiteral;
    }

    /** The mean over all bytes, whether in literals or in matches. */
    int perByte() {
        return perByte;
    }

    /** A symbol with a share p takes -log2(p) bits. Each is counted once more, so that no share is 0. */
    private void priceAlphabet(int[] counts, int from, int to) {
        int logTotal = Log2.of(Histogram.sum(counts, from, to) + to - from);
        for (int symbol = from; symbol < to; symbol++) {
            int price = (logTotal - Log2.of(counts[symbol] + 1)) / (Log2.ONE / BIT);
            symbols[symbol] = Math.max(BIT, Math.min(price, MAX_PRICE));
        }
    }

    private int totalPrice(int[] counts, int from, int to) {
        int total = 0;
        for (int symbol = from; symbol < to; symbol++) {
            total += counts[symbol] * symbols[symbol];
        }
        return total;
    }

    /** Whether nearly all of some samples are ASCII from the tab up. */
    private static boolean startsAsText(Window window) {
        int odd = 0;
        for (int at = 0; at < MIN_TEXT_LENGTH; at += 4 * Long.BYTES) {
            long word = Words.getLong(window.bytes(), window.start() + at);
            // A byte's top bit is set if it is over 127, or borrows because it is below 9.
            odd += Long.bitCount((word | (word - 0x0909090909090909L)) & 0x8080808080808080L);
        }
        return odd < 8;
    }

    private static void priceCodes(byte[] litlenLengths, byte[] distanceLengths, int[] prices) {
        for (int symbol = 0; symbol < Histogram.SIZE; symbol++) {
            int length = Histogram.codeLength(symbol, litlenLengths, distanceLengths);
            prices[symbol] = length == 0 ? MAX_PRICE : length * BIT;
        }
        addExtraBits(prices);
    }

    private static void addExtraBits(int[] prices) {
        for (int symbol = Alphabet.FIRST_LENGTH_SYMBOL; symbol < Histogram.SIZE; symbol++) {
            prices[symbol] += BIT * Histogram.extraBits(symbol);
        }
    }
}
