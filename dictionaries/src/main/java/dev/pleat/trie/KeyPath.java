package dev.pleat.trie;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A key of a {@link PathTrie}: a sequence of segments. One with wildcards or parameters is a template. Immutable.
 *
 * <p>Methods that extend a path throw {@link IllegalArgumentException} if two parameters would have the same name, or
 * anything would follow {@link #thenRest}.
 *
 * @param <K> the type of the literal segments, which need {@code equals} and {@code hashCode} and are never null
 */
@SuppressWarnings("exports") // Callers need not read the module of the nullness annotations.
public final class KeyPath<K> {
    final List<Segment<K>> segments;

    KeyPath(List<Segment<K>> segments) {
        this.segments = List.copyOf(segments);
        Set<String> names = new HashSet<>();
        for (int i = 0; i < segments.size(); i++) {
            if (segments.get(i) instanceof Segment.Rest && i < segments.size() - 1) {
                throw new IllegalArgumentException("nothing can follow **, as it does in " + this);
            } else if (segments.get(i) instanceof Segment.Variable<K> variable
                    && variable.name() != null
                    && !names.add(variable.name())) {
                throw new IllegalArgumentException("two parameters are called " + variable.name() + " in " + this);
            }
        }
    }

    /** Returns a path of literal segments. */
    @SafeVarargs
    @SuppressWarnings("varargs") // The array is only read.
    public static <K> KeyPath<K> of(K... segments) {
        return copyOf(List.of(segments));
    }

    /** Returns a path of literal segments. */
    public static <K> KeyPath<K> copyOf(List<? extends K> segments) {
        List<Segment<K>> literals = new ArrayList<>();
        segments.forEach(key -> literals.add(new Segment.Literal<>(Objects.requireNonNull(key, "segment"))));
        return new KeyPath<>(literals);
    }

    /**
     * Reads a template such as {@code users/:id(\d+)/**}. Slashes separate segments, and empty ones do not count. A
     * star is any one segment, two stars are the rest, and {@code :name} or {@code :name(pattern)} is a parameter. In
     * a literal, a backslash makes the next character plain.
     *
     * @throws IllegalArgumentException if a parameter or a pattern is malformed
     */
    public static KeyPath<String> parse(String template) {
        return new KeyPath<>(new TemplateParser(template).segments());
    }

    /** Appends a literal. */
    public KeyPath<K> then(K segment) {
        return with(List.of(new Segment.Literal<>(Objects.requireNonNull(segment, "segment"))));
    }

    /** Appends another path. */
    public KeyPath<K> thenAll(KeyPath<K> more) {
        return with(more.segments);
    }

    /** Appends a wildcard, which matches any one segment. */
    public KeyPath<K> thenAny() {
        return with(List.of(new Segment.Variable<>(null, null)));
    }

    /** Appends a wildcard that matches all the remaining segments, even none. */
    public KeyPath<K> thenRest() {
        return with(List.of(new Segment.Rest<>()));
    }

    /** Appends a parameter, which matches any one segment and binds it to the name. */
    public KeyPath<K> thenParameter(String name) {
        return with(List.of(new Segment.Variable<>(Objects.requireNonNull(name, "name"), null)));
    }

    /** Appends a parameter for segments whose whole {@code toString} matches the pattern. */
    public KeyPath<K> thenParameter(String name, Pattern pattern) {
        Segment.Shape shape = new Segment.Shape(Objects.requireNonNull(pattern, "pattern"));
        return with(List.of(new Segment.Variable<>(Objects.requireNonNull(name, "name"), shape)));
    }

    /** Returns the number of segments. */
    public int length() {
        return segments.size();
    }

    /**
     * Returns the segments of a path that is not a template.
     *
     * @throws IllegalArgumentException if it is one
     */
    public List<K> toList() {
        return fill(Map.of());
    }

    /**
     * Returns the segments, with each parameter replaced by its binding.
     *
     * @throws IllegalArgumentException if a binding is missing or misses its pattern, or the path has a wildcard
     */
    public List<K> fill(Map<String, ? extends K> bindings) {
        return segments.stream().map(segment -> filled(segment, bindings)).toList();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof KeyPath<?> path && segments.equals(path.segments);
    }

    @Override
    public int hashCode() {
        return segments.hashCode();
    }

    /** Returns the path as {@link #parse} reads it. */
    @Override
    public String toString() {
        return segments.stream().map(Segment::toString).collect(Collectors.joining("/"));
    }

    private K filled(Segment<K> segment, Map<String, ? extends K> bindings) {
        if (segment instanceof Segment.Literal<K> literal) {
            return literal.key();
        }
        if (!(segment instanceof Segment.Variable<K> variable) || variable.name() == null) {
            throw new IllegalArgumentException("a wildcard has no name to fill it by, in " + this);
        }
        K bound = bindings.get(variable.name());
        if (bound == null) {
            throw new IllegalArgumentException("no binding for " + variable + " in " + this);
        } else if (!variable.fits(bound)) {
            throw new IllegalArgumentException("'" + bound + "' does not fit " + variable + " in " + this);
        }
        return bound;
    }

    private KeyPath<K> with(List<Segment<K>> more) {
        List<Segment<K>> longer = new ArrayList<>(segments);
        longer.addAll(more);
        return new KeyPath<>(longer);
    }
}
