package dev.pleat.ncd;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.text.Normalizer;
import java.util.Arrays;

/** Reduces a name to its words, without what differs between two spellings of it: case, accents and punctuation. */
final class Folding {
    static final int SPACE = ' ';

    /** Letters that have no decomposition, and how they are typed where the keyboard lacks them. */
    private static final String SPECIAL = "ßæœøłđðþħŧŋə";

    private static final String[] TYPED = {"ss", "ae", "oe", "o", "l", "d", "d", "th", "h", "t", "ng", "e"};

    /** These lie within a word, as in O'Brien. */
    private static final String APOSTROPHES = "'`‘’ʻʼʹʾʿ";

    private int[] letters;
    private int length;

    private Folding(int capacity) {
        letters = new int[capacity + 2];
        letters[length++] = SPACE;
    }

    /** Returns the code points of UTF-8 text, with one space before the first word and one after each. */
    static int[] fold(byte[] input) {
        String text = decode(input);
        Folding folding = new Folding(text.length());
        for (int at = 0; at < text.length(); at = text.offsetByCodePoints(at, 1)) {
            folding.fold(text.codePointAt(at));
        }
        if (folding.length == 1) {
            // Nothing but punctuation, which is then all that tells it from others.
            text.strip().codePoints().forEach(folding::add);
        }
        folding.add(SPACE);
        return folding.withInitialsJoined();
    }

    /** Such a letter is a word or a syllable, and no spaces set those apart. */
    static boolean isIdeograph(int letter) {
        return letter >= 0x3000 && Character.isIdeographic(letter);
    }

    /** Bytes that are not UTF-8 are taken as Latin-1, so that they do not all become one replacement character. */
    private static String decode(byte[] input) {
        String text = new String(input, UTF_8);
        if (text.indexOf('\uFFFD') >= 0 && !Arrays.equals(text.getBytes(UTF_8), input)) {
            text = new String(input, ISO_8859_1);
        }
        // An acute accent that stands for an apostrophe would decompose to a space.
        return Normalizer.normalize(text.replace('´', '\''), Normalizer.Form.NFKD);
    }

    private void fold(int c) {
        int lower = Character.toLowerCase(Character.toUpperCase(c));
        int special = lower < 0x80 ? -1 : SPECIAL.indexOf(lower);
        if (special >= 0) {
            TYPED[special].chars().forEach(this::add);
        } else if (isAccent(c) || APOSTROPHES.indexOf(c) >= 0) {
            return;
        } else if (Character.isLetterOrDigit(c)) {
            add(lower);
        } else {
            switch (Character.getType(c)) {
                case Character.FORMAT -> {}
                // The vowel signs of Indic scripts and Thai are marks, and an emoji is a symbol.
                case Character.NON_SPACING_MARK,
                        Character.COMBINING_SPACING_MARK,
                        Character.OTHER_SYMBOL,
                        Character.LETTER_NUMBER,
                        Character.OTHER_NUMBER,
                        Character.PRIVATE_USE,
                        Character.UNASSIGNED -> add(c);
                default -> add(SPACE);
            }
        }
    }

    /** The marks that writers leave out: those of Latin, Greek, Cyrillic, Hebrew and Arabic, and variation selectors. */
    private static boolean isAccent(int c) {
        boolean isInRange = c < 0x700 || (c >= 0x1AB0 && c < 0x2100) || (c >= 0xFE00 && c < 0xFE30);
        return c >= 0x300 && isInRange && Character.getType(c) == Character.NON_SPACING_MARK;
    }

    /** Drops the spaces between single letters, so that "U.S.A.", "U S A" and "USA" are one word. */
    private int[] withInitialsJoined() {
        int[] joined = new int[length];
        int kept = 0;
        for (int at = 0; at < length; at++) {
            if (letters[at] != SPACE || !isInitial(at - 1) || !isInitial(at + 1)) {
                joined[kept++] = letters[at];
            }
        }
        return kept == length ? joined : Arrays.copyOf(joined, kept);
    }

    private boolean isInitial(int at) {
        boolean isAlone = at > 0 && at < length - 1 && letters[at - 1] == SPACE && letters[at + 1] == SPACE;
        return isAlone && Character.isLowerCase(letters[at]);
    }

    private void add(int c) {
        if (c != SPACE || letters[length - 1] != SPACE) {
            if (length == letters.length) {
                letters = Arrays.copyOf(letters, 2 * length);
            }
            letters[length++] = c;
        }
    }
}
