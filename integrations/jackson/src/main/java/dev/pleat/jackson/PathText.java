package dev.pleat.jackson;

import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.pleat.trie.KeyPath;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Turns one trie's paths into templates and back. A literal is written as Jackson writes the key of a map. Methods
 * throw {@link IllegalArgumentException} for what would not come back the same.
 */
final class PathText<K> {
    private static final TypeReference<Map<String, Integer>> BY_NAME = new TypeReference<>() {};

    private final ObjectMapper mapper;
    private final Map<K, String> names = new HashMap<>();
    private final Map<String, K> literals = new HashMap<>();

    PathText(ObjectMapper mapper) {
        this.mapper = mapper;
    }

    /** Returns the text of each segment. */
    List<String> format(KeyPath<K> path) {
        List<String> segments = path.format(literal -> names.computeIfAbsent(literal, this::nameOf));
        String template = String.join("/", segments);
        if (!KeyPath.parse(template).equals(path)
                && !KeyPath.<Object>parse(template, name -> Objects.requireNonNullElse(literals.get(name), name))
                        .equals(path)) {
            throw new IllegalArgumentException("its text means another path; give a parameter a plain name, and put a"
                    + " pattern's flags inside it, as in (?i)");
        }
        return segments;
    }

    @SuppressWarnings("unchecked") // K is String, or is known to hold one.
    KeyPath<K> parse(String template, Class<K> segmentType) {
        if (segmentType.isAssignableFrom(String.class)) {
            return (KeyPath<K>) KeyPath.parse(template);
        }
        JavaType byLiteral = mapper.getTypeFactory().constructMapType(HashMap.class, segmentType, Integer.class);
        return KeyPath.parse(
                template,
                name -> literals.computeIfAbsent(name, unused -> {
                    Map<K, Integer> converted = mapper.convertValue(Map.of(name, 1), byLiteral);
                    return converted.keySet().iterator().next();
                }));
    }

    private String nameOf(K literal) {
        String name = literal instanceof String text
                ? text
                : mapper.convertValue(Map.of(literal, 1), BY_NAME)
                        .keySet()
                        .iterator()
                        .next();
        if (literals.putIfAbsent(name, literal) != null) {
            throw new IllegalArgumentException("two different segments are both written as '" + name + "'");
        }
        return name;
    }
}
