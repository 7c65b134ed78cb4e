package dev.pleat.trie;

import java.util.regex.Pattern;

/**
 * A segment that parameters' patterns are tried on. Java's patterns backtrack, and some take exponential time, so
 * together they may read only so many chars: enough for one that takes quadratic time.
 */
final class PatternInput implements CharSequence {
    private static final long FREE_READS = 10_000_000;
    private static final double READS_PER_SQUARE = 4;

    private final String text;
    private long readsLeft;
    private int from;
    private int to;

    PatternInput(String text) {
        this.text = text;
        readsLeft = (long) (FREE_READS + READS_PER_SQUARE * text.length() * text.length());
    }

    /** Returns whether the pattern matches a range, which it sees as the whole text. */
    boolean matches(Pattern pattern, int start, int end) {
        from = start;
        to = end;
        return pattern.matcher(this).matches();
    }

    @Override
    public int length() {
        return to - from;
    }

    @Override
    public char charAt(int index) {
        if (--readsLeft < 0) {
            throw new IllegalArgumentException("a parameter's pattern backtracks too much on a segment of "
                    + text.length() + " characters; avoid nested repeats such as (a+)+");
        }
        return text.charAt(from + index);
    }

    @Override
    public CharSequence subSequence(int start, int end) {
        return text.substring(from + start, from + end);
    }

    @Override
    public String toString() {
        return text.substring(from, to);
    }
}
