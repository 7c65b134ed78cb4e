package dev.pleat.ncd;

import static dev.pleat.ncd.Bits.BIT;

import java.util.List;

/**
 * What a letter costs after the three before it in its word, as in some samples. Once "Street" is common in them, its
 * letters cost little, and so two texts gain little by sharing it.
 */
final class LetterPrices {
    private static final int MAX_ORDER = 3;
    private static final int LETTER_BITS = 15;
    private static final int MAX_ENTRIES = 1 << 21;

    /** What is common shows in this much. Of more, an even sample is taken. */
    private static final int MAX_LEARNED_BYTES = 2 << 20;

    /** How many occurrences the prediction of the order below counts as. */
    private static final double CAUTION = 16;

    /** Every letter costs this much more, so that the commonest word still counts. */
    private static final int BASE_PRICE = BIT;

    /** A very surprising letter is more often a slip than a sign of something rare. */
    private static final int MAX_PRICE = 5 * BIT;

    private final Counts followers = new Counts(MAX_ENTRIES);
    private final Counts contexts = new Counts(MAX_ENTRIES);

    LetterPrices(List<byte[]> samples) {
        long total = samples.stream().mapToLong(sample -> sample.length).sum();
        for (long i = 0; i < samples.size(); i += 1 + total / MAX_LEARNED_BYTES) {
            learn(Folding.fold(samples.get((int) i)));
        }
    }

    /** Returns each letter's price as an unsigned byte. The opening space is free. */
    byte[] of(int[] letters) {
        byte[] prices = new byte[letters.length];
        long history = Folding.SPACE;
        for (int at = 1; at < letters.length; at++) {
            int letter = letters[at];
            long extended = extend(history, letter);
            boolean isIdeograph = Folding.isIdeograph(letter);
            double chance = letter == Folding.SPACE ? 1.0 / 6 : isIdeograph ? 1.0 / 2048 : 1.0 / 32;
            for (int order = 0; order <= MAX_ORDER; order++) {
                // One occurrence is left out, since it may be this very text's. A word does not become common by
                // itself.
                int total = contexts.get(key(history, order)) - 1;
                if (total <= 0) {
                    break;
                }
                int count = Math.max(0, followers.get(key(extended, order + 1)) - 1);
                chance = (count + CAUTION * chance) / (total + CAUTION);
            }
            prices[at] = (byte) Math.min(BASE_PRICE + Bits.log2(1 / chance), isIdeograph ? 2 * MAX_PRICE : MAX_PRICE);
            history = letter == Folding.SPACE ? letter : extended;
        }
        return prices;
    }

    private void learn(int[] letters) {
        long history = Folding.SPACE;
        for (int at = 1; at < letters.length; at++) {
            long extended = extend(history, letters[at]);
            for (int order = 0; order <= MAX_ORDER; order++) {
                contexts.add(key(history, order));
                followers.add(key(extended, order + 1));
            }
            history = letters[at] == Folding.SPACE ? letters[at] : extended;
        }
    }

    private static long extend(long history, int letter) {
        return history << LETTER_BITS | ((letter ^ letter >>> LETTER_BITS) & ((1 << LETTER_BITS) - 1));
    }

    private static long key(long history, int letters) {
        long mark = 1L << (letters * LETTER_BITS);
        return (history & (mark - 1)) | mark;
    }
}
