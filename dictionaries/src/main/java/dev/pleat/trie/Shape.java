package dev.pleat.trie;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A parameter's pattern. It equals another with the same source, so that a template can be named twice. */
final class Shape {
    /**
     * A segment that patterns are tried on. Java's patterns backtrack, and some take exponential time, so together they
     * may read only so many chars: enough for any that takes quadratic time.
     */
    static final class Subject implements CharSequence {
        private static final long FREE_READS = 10_000_000;
        private static final long READS_PER_SQUARE = 4;

        private final String text;
        private long readsLeft;
        private int from;
        private int to;

        Subject(String text) {
            this.text = text;
            readsLeft = FREE_READS + (long) (READS_PER_SQUARE * Math.min(1e18, Math.pow(text.length(), 2)));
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

    private final Pattern pattern;

    Shape(Pattern pattern) {
        this.pattern = pattern;
    }

    boolean fits(String text) {
        return fits(new Subject(text), 0, text.length());
    }

    boolean fits(Subject subject, int from, int to) {
        subject.from = from;
        subject.to = to;
        return pattern.matcher(subject).matches();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Shape shape
                && pattern.pattern().equals(shape.pattern.pattern())
                && pattern.flags() == shape.pattern.flags();
    }

    @Override
    public int hashCode() {
        return pattern.pattern().hashCode();
    }

    @Override
    public String toString() {
        return pattern.pattern();
    }
}
