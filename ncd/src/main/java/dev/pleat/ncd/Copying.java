package dev.pleat.ncd;

import static dev.pleat.ncd.Bits.BIT;
import static dev.pleat.ncd.Folding.SPACE;

import java.util.Arrays;

/**
 * Finds the most that a text saves by copying letters from a source, in place of paying their prices. A copy goes on for
 * free, pays a little to get over a slip of the pen or to move to another word, and much to start within a word.
 *
 * <p>This is a best path through the points at which the two have the same letter. Points with the same offset between
 * source and text lie on one diagonal, and of each diagonal only the last point is kept.
 */
final class Copying {
    private static final int CHANGED = 7 * BIT / 4;
    private static final int CHANGED_VOWEL = 3 * BIT / 4;
    private static final int ADDED = 5 * BIT / 2;
    private static final int ADDED_SPACE = 3 * BIT / 2;
    private static final int DOUBLED = 3 * BIT / 4;
    private static final int SWAPPED = 3 * BIT;
    private static final int EACH_FURTHER_LETTER = 2 * BIT;
    private static final int STOP_WITHIN_WORD = BIT / 2;

    /** A slip moves a copy by at most this many diagonals, and passes over at most {@code MAX_GAP} letters. */
    private static final int MAX_SHIFT = 2;

    private static final int MAX_GAP = 4;
    private static final int NEVER = -MAX_GAP - 2;

    /** In a source up to this long every point is tried. In longer ones a copy starts only with several letters. */
    private static final int SHORT = 160;

    /** Bounds the work for each letter of a long text. */
    private static final int MAX_POINTS_IF_LONG = 24;

    private static final int NONE = -1;

    private final int[] source;
    private final int[] text;
    private final byte[] prices;
    private final int keyLength;
    private final int maxPoints;
    private final int jump;
    private final int wordJump;

    /** Hash chains over the source: the first position of each hash, and for each position the next. */
    private final int[] firsts;

    private final int[] nexts;

    /** For each diagonal: its last point's position in the text, and the most saved on a path that ends there. */
    private final int[] lastAt;

    private final int[] saved;

    private Copying(int[] source, int[] text, byte[] prices) {
        this.source = source;
        this.text = text;
        this.prices = prices;
        keyLength = source.length <= SHORT ? 1 : source.length <= 4096 ? 3 : source.length <= 65_536 ? 6 : 12;
        maxPoints = keyLength == 1 ? source.length : MAX_POINTS_IF_LONG;
        firsts = new int[4 * Integer.highestOneBit(source.length)];
        nexts = new int[source.length];
        Arrays.fill(firsts, NONE);
        int spaces = 0;
        for (int at = source.length - 1; at >= 0; at--) {
            int bucket = bucket(source, at);
            nexts[at] = firsts[bucket];
            firsts[bucket] = at;
            spaces += source[at] == SPACE ? 1 : 0;
        }
        jump = 4 * BIT + Bits.log2(source.length);
        wordJump = BIT + Bits.log2(Math.max(1, spaces - 1)) / 2;
        lastAt = new int[source.length + text.length + 2 * MAX_SHIFT];
        saved = new int[lastAt.length];
        Arrays.fill(lastAt, NEVER);
    }

    /** Both are {@link Folding folded}, and the prices are the text's. */
    static int saving(int[] source, int[] text, byte[] prices) {
        return new Copying(source, text, prices).bestPath();
    }

    private int bestPath() {
        int[] points = new int[maxPoints];
        int[] savings = new int[maxPoints];
        int count = 1;
        int best = 0;
        // Both open with a space, from which the copy goes on for free.
        lastAt[diagonal(0, 0)] = 0;
        for (int from = 1; from < source.length && keyLength == 1; from++) {
            if (source[from] == SPACE) {
                lastAt[diagonal(from, 0)] = 0;
                saved[diagonal(from, 0)] = -wordJump;
                points[count++] = from;
            }
        }
        for (int at = 1; at < text.length; at++) {
            count = findPoints(at, points, count, best - jump);
            boolean endsWord = text[at] == SPACE;
            int fresh = best - jump;
            for (int i = 0; i < count; i++) {
                savings[i] = bestBefore(points[i], at, fresh) + price(at);
                best = Math.max(best, endsWord ? savings[i] : savings[i] - STOP_WITHIN_WORD);
            }
            for (int i = 0; i < count; i++) {
                int diagonal = diagonal(points[i], at);
                lastAt[diagonal] = at;
                saved[diagonal] = endsWord ? Math.max(savings[i], best - wordJump) : savings[i];
            }
        }
        return best;
    }

    /** Replaces the last letter's points, as positions in the source, with this one's. Returns their number. */
    private int findPoints(int at, int[] points, int before, int fresh) {
        int count = 0;
        // A long key misses the last letters of a copy, so the copies that are worth going on with come first.
        for (int i = 0; i < before && keyLength > 1; i++) {
            int from = points[i] + 1;
            if (from < source.length && source[from] == text[at] && saved[diagonal(from, at)] > fresh) {
                points[count++] = from;
            }
        }
        int from = firsts[bucket(text, at)];
        for (int left = maxPoints; left > 0 && from != NONE && count < maxPoints; left--, from = nexts[from]) {
            int diagonal = diagonal(from, at);
            boolean isListed = keyLength > 1 && lastAt[diagonal] == at - 1 && saved[diagonal] > fresh;
            if (source[from] == text[at] && !isListed) {
                points[count++] = from;
            }
        }
        return count;
    }

    /** Returns the most saved on a path up to a point, given what is left after a jump to it. */
    private int bestBefore(int from, int at, int fresh) {
        int best = fresh;
        int diagonal = diagonal(from, at);
        for (int shift = -MAX_SHIFT; shift <= MAX_SHIFT; shift++) {
            int inText = at - lastAt[diagonal + shift] - 1;
            int inSource = inText - shift;
            if (inText <= MAX_GAP && inSource >= 0) {
                best = Math.max(best, saved[diagonal + shift] - slip(from, inSource, at, inText));
            }
        }
        return best;
    }

    /** Returns the cost of passing over so many letters of the source and of the text, just before a point. */
    private int slip(int from, int inSource, int at, int inText) {
        if (inSource + inText <= 1) {
            return inText == 1 ? added(text, at - 1) : inSource == 1 ? added(source, from - 1) : 0;
        } else if (inSource == 1 && inText == 1) {
            return isVowel(text[at - 1]) && isVowel(source[from - 1]) ? CHANGED_VOWEL : CHANGED;
        } else if (inSource == 2
                && inText == 2
                && text[at - 1] == source[from - 2]
                && text[at - 2] == source[from - 1]) {
            return SWAPPED - price(at - 1) - price(at - 2);
        }
        return (inSource == inText ? CHANGED : ADDED) + EACH_FURTHER_LETTER * (Math.max(inSource, inText) - 1);
    }

    private static int added(int[] letters, int at) {
        if (letters[at] == SPACE) {
            return ADDED_SPACE;
        }
        return letters[at] == letters[at - 1] || letters[at] == letters[at + 1] ? DOUBLED : ADDED;
    }

    private static boolean isVowel(int letter) {
        return "aeiouy".indexOf(letter) >= 0;
    }

    private int price(int at) {
        return Byte.toUnsignedInt(prices[at]);
    }

    private int diagonal(int from, int at) {
        return from - at + text.length + MAX_SHIFT;
    }

    private int bucket(int[] letters, int at) {
        return (int) (Substrings.hash(letters, at, Math.min(at + keyLength, letters.length)) >>> 32)
                & (firsts.length - 1);
    }
}
