package dev.pleat.trie;

import dev.pleat.trie.Segment.Shape;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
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
            }
            for (String name : segments.get(i).names()) {
                if (!names.add(name)) {
                    throw new IllegalArgumentException("two parameters are called " + name + " in " + this);
                }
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
     * <p>After a parameter, {@code ?} makes it optional, {@code +} repeats it over one segment or more, and {@code *}
     * over any number. A segment that starts with a parameter may go on with text and more parameters, as in {@code
     * :name.:ext}. If the text comes first, two colons start the segment, as in {@code ::v:number}. Alone they are the
     * empty literal.
     *
     * @throws IllegalArgumentException if a parameter or a pattern is malformed
     */
    public static KeyPath<String> parse(String template) {
        return new KeyPath<>(new TemplateParser(template).segments());
    }

    /**
     * As {@link #parse(String)}, for a path of another type, to which {@code literalOf} converts each literal.
     *
     * @throws IllegalArgumentException also if a parameter is repeated or shares its segment, since those bind strings
     */
    public static <K> KeyPath<K> parse(String template, Function<String, ? extends K> literalOf) {
        List<Segment<K>> segments = new ArrayList<>();
        for (Segment<String> segment : parse(template).segments) {
            if (segment instanceof Segment.Literal<String> literal) {
                segments.add(new Segment.Literal<>(Objects.requireNonNull(literalOf.apply(literal.key()), "segment")));
            } else if (segment instanceof Segment.Variable<String> variable) {
                segments.add(new Segment.Variable<>(variable.name(), variable.shape()));
            } else if (segment instanceof OptionalSegment<String> optional) {
                segments.add(new OptionalSegment<>(optional.parameter()));
            } else if (segment instanceof Segment.Rest) {
                segments.add(new Segment.Rest<>());
            } else {
                throw new IllegalArgumentException("only a path of strings can have " + segment + ", in " + template);
            }
        }
        return new KeyPath<>(segments);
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
        return withParameter(name, null);
    }

    /** Appends a parameter for segments whose whole {@code toString} matches the pattern. */
    public KeyPath<K> thenParameter(String name, Pattern pattern) {
        return withParameter(name, new Shape(Objects.requireNonNull(pattern, "pattern")));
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
        if (!segments.stream().allMatch(Segment.Literal.class::isInstance)) {
            throw new IllegalArgumentException(this + " is a template; call fill");
        }
        return fill(Map.of());
    }

    /**
     * Returns the segments, with each parameter replaced by its binding. An optional parameter may have none. The
     * binding of a repeated one is its segments with slashes between them, as a {@link PathMatch} gives it.
     *
     * @throws IllegalArgumentException if a binding is missing or misses its pattern, or the path has a wildcard
     */
    public List<K> fill(Map<String, ? extends K> bindings) {
        return fill(bindings, Map.of());
    }

    /** As {@link #fill(Map)}, but a repeated parameter that is in {@code repeats} takes its segments from there. */
    public List<K> fill(Map<String, ? extends K> bindings, Map<String, ? extends List<? extends K>> repeats) {
        Filling<K> filling = new Filling<>(bindings, repeats);
        try {
            return segments.stream()
                    .flatMap(segment -> segment.fill(filling).stream())
                    .toList();
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(e.getMessage() + " in " + this, e);
        }
    }

    /** Returns each segment as {@link #parse} reads it, with {@code textOf} giving the text of a literal. */
    public List<String> format(Function<? super K, String> textOf) {
        return segments.stream()
                .map(segment -> segment instanceof Segment.Literal<K> literal
                        ? new Segment.Literal<>(textOf.apply(literal.key())).toString()
                        : segment.toString())
                .toList();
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

    private KeyPath<K> withParameter(String name, @Nullable Shape shape) {
        return with(List.of(new Segment.Variable<>(Objects.requireNonNull(name, "name"), shape)));
    }

    private KeyPath<K> with(List<Segment<K>> more) {
        List<Segment<K>> longer = new ArrayList<>(segments);
        longer.addAll(more);
        return new KeyPath<>(longer);
    }
}
