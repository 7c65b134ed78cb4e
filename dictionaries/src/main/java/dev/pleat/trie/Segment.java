package dev.pleat.trie;

import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** One step of a {@link KeyPath}. It stands for some parts of a path, most often one, and prints as it is parsed. */
sealed interface Segment<K>
        permits Segment.Literal, Segment.Variable, Segment.Rest, MixedSegment, OptionalSegment, RepeatedSegment {
    int LITERAL = 0;
    int MIXED = 1;
    int SHAPED = 2;
    int PLAIN = 3;
    int WILDCARD = 4;
    int OPTIONAL_SHAPED = 5;
    int OPTIONAL = 6;
    int REPEATED_SHAPED = 7;
    int REPEATED = 8;
    int REST = 9;

    /** Returns one of the constants above. Of the segments that fit, a match takes those of lower rank first. */
    int rank();

    /** Returns whether this can stand for a part, or have it among those that it repeats over. */
    boolean fits(K part);

    /** Returns whether this can stand for no part at all. */
    default boolean isOptional() {
        return false;
    }

    /** Returns the names of the parameters. */
    default List<String> names() {
        return List.of();
    }

    /** Binds the parameters to parts that fit, of which there is at least one. */
    default void bind(List<K> parts, Map<String, K> bindings) {}

    /** Returns the parts that a parameter's binding stands for. */
    default List<K> partsOf(K binding) {
        return List.of(binding);
    }

    /**
     * Returns the parts that this stands for.
     *
     * @throws IllegalArgumentException if a binding is missing or does not fit
     */
    default List<K> fill(Filling<K> filling) {
        throw new IllegalArgumentException("a wildcard has no name to fill it by");
    }

    record Literal<K>(K key) implements Segment<K> {
        @Override
        public int rank() {
            return LITERAL;
        }

        @Override
        public boolean fits(K part) {
            return key.equals(part);
        }

        @Override
        public List<K> fill(Filling<K> filling) {
            return List.of(key);
        }

        @Override
        public String toString() {
            String text = key.toString();
            return text.isEmpty() ? TemplateParser.TEXT_FIRST : text.replaceAll("^[:*]|[\\\\/]", "\\\\$0");
        }
    }

    /** Any one part that has the shape, if there is a shape. Without a name it is a wildcard, and binds nothing. */
    record Variable<K>(@Nullable String name, @Nullable Shape shape) implements Segment<K> {
        @Override
        public int rank() {
            return shape != null ? SHAPED : name != null ? PLAIN : WILDCARD;
        }

        @Override
        public boolean fits(K part) {
            return shape == null || shape.fits(part.toString());
        }

        @Override
        public List<String> names() {
            return name == null ? List.of() : List.of(name);
        }

        @Override
        public void bind(List<K> parts, Map<String, K> bindings) {
            if (name != null) {
                bindings.put(name, parts.get(0));
            }
        }

        @Override
        public List<K> fill(Filling<K> filling) {
            return name == null
                    ? Segment.super.fill(filling)
                    : new Parameter(name, shape, false)
                            .checked(filling.bindings().get(name));
        }

        @Override
        public String toString() {
            return name == null ? "*" : new Parameter(name, shape, false).toString();
        }
    }

    /** All the remaining parts, even none. */
    record Rest<K>() implements Segment<K> {
        @Override
        public int rank() {
            return REST;
        }

        @Override
        public boolean fits(K part) {
            return true;
        }

        @Override
        public boolean isOptional() {
            return true;
        }

        @Override
        public String toString() {
            return "**";
        }
    }

    /** A pattern that equals another with the same source, so that a template can be named twice. */
    final class Shape {
        final Pattern pattern;

        Shape(Pattern pattern) {
            this.pattern = pattern;
        }

        boolean fits(String text) {
            return new PatternInput(text).matches(pattern, 0, text.length());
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
