package dev.pleat.trie;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One step of a {@link KeyPath}. It stands for some parts of a path, most often one, and prints as it is parsed. */
sealed interface Segment<K> permits Segment.Literal, Segment.Variable, Segment.Rest, MixedSegment, RepeatedSegment {
    /** Of the segments that fit, a match takes them in this order. */
    enum Rank {
        LITERAL,
        MIXED,
        SHAPED,
        PLAIN,
        WILDCARD,
        OPTIONAL_SHAPED,
        OPTIONAL,
        REPEATED_SHAPED,
        REPEATED,
        REST
    }

    /** What a template is filled with. */
    record Filling<K>(Map<String, ? extends K> bindings, Map<String, ? extends List<? extends K>> repeats) {}

    Rank rank();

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
        public Rank rank() {
            return Rank.LITERAL;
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

    /** One part that fits the parameter. Without a parameter it is a wildcard, and binds nothing. */
    record Variable<K>(@Nullable Parameter parameter) implements Segment<K> {
        @Override
        public Rank rank() {
            if (parameter == null) {
                return Rank.WILDCARD;
            } else if (parameter.isOptional()) {
                return parameter.shape() == null ? Rank.OPTIONAL : Rank.OPTIONAL_SHAPED;
            }
            return parameter.shape() == null ? Rank.PLAIN : Rank.SHAPED;
        }

        @Override
        public boolean fits(K part) {
            return parameter == null || parameter.fits(part);
        }

        @Override
        public boolean isOptional() {
            return parameter != null && parameter.isOptional();
        }

        @Override
        public List<String> names() {
            return parameter == null ? List.of() : List.of(parameter.name());
        }

        @Override
        public void bind(List<K> parts, Map<String, K> bindings) {
            if (parameter != null) {
                bindings.put(parameter.name(), parts.get(0));
            }
        }

        @Override
        public List<K> fill(Filling<K> filling) {
            if (parameter == null) {
                return Segment.super.fill(filling);
            }
            return parameter.checked(filling.bindings().get(parameter.name()));
        }

        @Override
        public String toString() {
            return parameter == null ? "*" : parameter.toString();
        }
    }

    /** All the remaining parts, even none. */
    record Rest<K>() implements Segment<K> {
        @Override
        public Rank rank() {
            return Rank.REST;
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
}
