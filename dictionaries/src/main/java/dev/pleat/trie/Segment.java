package dev.pleat.trie;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** One step of a {@link KeyPath}. */
sealed interface Segment<K> {
    /** Of the segments that fit, a match takes those of lower rank first. */
    int rank();

    /** Returns whether this stands for one given part of a path. */
    boolean fits(K part);

    record Literal<K>(K key) implements Segment<K> {
        @Override
        public int rank() {
            return 0;
        }

        @Override
        public boolean fits(K part) {
            return key.equals(part);
        }

        @Override
        public String toString() {
            return key.toString().replaceAll("^[:*]|[\\\\/]", "\\\\$0");
        }
    }

    /** Any one part that has the shape, if there is a shape. Without a name it is a wildcard, and binds nothing. */
    record Variable<K>(@Nullable String name, @Nullable Shape shape) implements Segment<K> {
        @Override
        public int rank() {
            return shape != null ? 1 : name != null ? 2 : 3;
        }

        @Override
        public boolean fits(K part) {
            return shape == null || shape.pattern.matcher(part.toString()).matches();
        }

        @Override
        public String toString() {
            return name == null ? "*" : ":" + name + (shape == null ? "" : "(" + shape.pattern + ")");
        }
    }

    /** All the remaining parts, even none. */
    record Rest<K>() implements Segment<K> {
        @Override
        public int rank() {
            return 4;
        }

        @Override
        public boolean fits(K part) {
            return false;
        }

        @Override
        public String toString() {
            return "**";
        }
    }

    /** A pattern that equals another with the same source, so that a template can be named twice. */
    final class Shape {
        private final Pattern pattern;

        Shape(Pattern pattern) {
            this.pattern = pattern;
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
    }
}
