package dev.pleat.ncd;

import java.util.Arrays;

/** The distinct hashes of the substrings by which a {@link Shortlist} finds an input. */
final class Substrings {
    /** Short keys survive slips of the pen. Long ones are rare enough to tell a million candidates apart. */
    private static final int SHORT_KEY = 3;

    private static final int LONG_KEY = 7;

    /** Two slips can spoil every short key of a word of up to this many letters, so it has keys of two letters too. */
    private static final int SHORT_WORD = 8;

    /** For bytes. Only the last is rare in DNA. */
    private static final int[] BYTE_KEYS = {3, 6, 14};

    /** Longer inputs of bytes have nearly all the shortest keys, and so many others that a sample will do. */
    static final int LONG_INPUT = 1024;

    private static final int SAMPLED_ONE_IN = 8;

    private int[] hashes;
    private int size;

    private Substrings(int capacity) {
        hashes = new int[capacity + 1];
    }

    /** Takes {@link Folding folded} text. */
    static int[] ofWords(int[] letters) {
        Substrings found = new Substrings(3 * letters.length);
        for (int start = 0, end = 1; end < letters.length; end++) {
            if (letters[end] == Folding.SPACE) {
                found.addWord(letters, start, end + 1);
                start = end;
            }
        }
        for (int at = 0; at + LONG_KEY <= letters.length; at++) {
            found.add(hash(letters, at, at + LONG_KEY));
        }
        return found.distinct();
    }

    static int[] ofBytes(byte[] input) {
        boolean isLong = input.length > LONG_INPUT;
        Substrings found = new Substrings(Math.min(input.length, LONG_INPUT) * BYTE_KEYS.length);
        for (int length : BYTE_KEYS) {
            if (length == SHORT_KEY && isLong) {
                continue;
            }
            // The shortest keys also hang over the ends, which gives them to the shortest inputs too.
            int overhang = length == SHORT_KEY ? length - 1 : 0;
            for (int at = -overhang; at + length <= input.length + overhang; at++) {
                long hash = length;
                for (int i = at; i < at + length; i++) {
                    hash = mix(hash, i >= 0 && i < input.length ? input[i] : ' ');
                }
                if (!isLong || (hash >>> 24) % SAMPLED_ONE_IN == 0) {
                    found.add(hash);
                }
            }
        }
        return found.distinct();
    }

    static long hash(int[] letters, int from, int to) {
        long hash = (long) to - from;
        for (int at = from; at < to; at++) {
            hash = mix(hash, letters[at]);
        }
        return hash;
    }

    private static long mix(long hash, int value) {
        return (Long.rotateLeft(hash, 29) + value) * Text.GOLDEN;
    }

    /** The range includes the spaces around the word. */
    private void addWord(int[] letters, int from, int to) {
        boolean isShort = to - from - 2 <= SHORT_WORD;
        for (int at = from; at + 2 <= to; at++) {
            if (at + SHORT_KEY <= to) {
                add(hash(letters, at, at + SHORT_KEY));
            }
            boolean isIdeograph = Folding.isIdeograph(letters[at]);
            if (at == from || isShort || isIdeograph) {
                add(hash(letters, at, at + 2));
            }
            if (isIdeograph) {
                add(hash(letters, at, at + 1));
            }
        }
    }

    private void add(long hash) {
        if (size == hashes.length) {
            hashes = Arrays.copyOf(hashes, 2 * size);
        }
        hashes[size++] = (int) (hash >>> Integer.SIZE);
    }

    private int[] distinct() {
        Arrays.sort(hashes, 0, size);
        int kept = 0;
        for (int i = 0; i < size; i++) {
            if (kept == 0 || hashes[i] != hashes[kept - 1]) {
                hashes[kept++] = hashes[i];
            }
        }
        return Arrays.copyOf(hashes, kept);
    }
}
