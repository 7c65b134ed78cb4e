package dev.pleat.trie;

import java.text.Normalizer;

/**
 * Reads a text as the symbols that a {@link TextSearch} compares, and tells where they came from. It takes the text a
 * unit at a time, and a match covers whole units. A unit is a code point, or by the rules a run of white space, or a
 * letter with its marks.
 */
final class TextReading {
    /** Which differences do not count. */
    record Rules(Reading reading, boolean joinsSpaces, boolean decomposes) {
        /** Returns whether each unit is one symbol of its own length. */
        boolean keepsPlaces() {
            return !joinsSpaces && !decomposes;
        }

        /** Returns a key's symbols. */
        String apply(String key) {
            if (keepsPlaces()) {
                return key; // The automaton folds as it reads.
            }
            StringBuilder symbols = new StringBuilder(key.length());
            for (TextReading text = new TextReading(key, this); text.hasNext(); ) {
                symbols.appendCodePoint(text.next());
            }
            return symbols.toString();
        }
    }

    /** The most chars that one char decomposes to. */
    static final int MAX_GROWTH = 4;

    /** Sorting marks takes quadratic time, so a unit ends after as many as Unicode's stream-safe format allows. */
    private static final int MAX_MARKS = 30;

    /** No code point before this one decomposes, and none before the other is a mark. */
    private static final char FIRST_COMPOSED = 'À';

    private static final char FIRST_MARK = 0x300;
    private static final char NEXT_LINE = 0x85;

    private final CharSequence text;
    private final Rules rules;
    private int unitStart;
    private int unitEnd;
    private boolean startsUnit;

    /** The present unit, if it was decomposed, and how much of that has been read. */
    private String decomposed = "";

    private int decomposedRead;

    TextReading(CharSequence text, Rules rules) {
        this.text = text;
        this.rules = rules;
    }

    boolean hasNext() {
        return unitEnd < text.length() || !endsUnit();
    }

    int next() {
        startsUnit = endsUnit();
        return rules.reading().fold(startsUnit ? startUnit() : nextDecomposed());
    }

    /** Returns whether the last symbol was its unit's first. */
    boolean startsUnit() {
        return startsUnit;
    }

    /** Returns whether the last symbol was its unit's last. */
    boolean endsUnit() {
        return decomposedRead == decomposed.length();
    }

    int unitStart() {
        return unitStart;
    }

    int unitEnd() {
        return unitEnd;
    }

    private int startUnit() {
        unitStart = unitEnd;
        int first = Character.codePointAt(text, unitStart);
        unitEnd += Character.charCount(first);
        if (rules.joinsSpaces() && isSpace(first)) {
            while (unitEnd < text.length() && isSpace(text.charAt(unitEnd))) {
                unitEnd++;
            }
            return ' ';
        } else if (!rules.decomposes()) {
            return first;
        }
        for (int marks = 0; marks < MAX_MARKS && unitEnd < text.length(); marks++) {
            int next = Character.codePointAt(text, unitEnd);
            if (!joinsLetter(next) || isSpace(first)) {
                break;
            }
            unitEnd += Character.charCount(next);
        }
        if (first < FIRST_COMPOSED && unitEnd == unitStart + 1) {
            return first;
        }
        decomposed = Normalizer.normalize(text.subSequence(unitStart, unitEnd), Normalizer.Form.NFD);
        decomposedRead = 0;
        return nextDecomposed();
    }

    private int nextDecomposed() {
        int next = decomposed.codePointAt(decomposedRead);
        decomposedRead += Character.charCount(next);
        return next;
    }

    /** Java's own test leaves out the spaces that do not break, and the control for the next line. */
    private static boolean isSpace(int codePoint) {
        return Character.isWhitespace(codePoint) || Character.isSpaceChar(codePoint) || codePoint == NEXT_LINE;
    }

    /** Marks join the letter before them, and so do the vowels and final consonants of a Hangul syllable. */
    private static boolean joinsLetter(int codePoint) {
        if (codePoint < FIRST_MARK) {
            return false;
        }
        int type = Character.getType(codePoint);
        return type == Character.NON_SPACING_MARK
                || type == Character.COMBINING_SPACING_MARK
                || (codePoint >= 0x1160 && codePoint <= 0x11FF);
    }
}
