package dev.pleat.trie;

import dev.pleat.trie.Segment.Shape;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A named place in a template. */
record Parameter(String name, @Nullable Shape shape, boolean isOptional) {
    boolean fits(Object part) {
        return shape == null || shape.fits(part.toString());
    }

    /** As {@link #checkedAll}, for one binding or none. */
    <K> List<K> checked(@Nullable K binding) {
        return checkedAll(binding == null ? List.of() : List.of(binding));
    }

    /**
     * Returns the parts that the parameter is to be filled with.
     *
     * @throws IllegalArgumentException if they are missing or do not fit
     */
    <K> List<K> checkedAll(List<K> parts) {
        if (parts.isEmpty() && !isOptional) {
            throw new IllegalArgumentException("no binding for " + withoutModifier());
        }
        for (K part : parts) {
            if (!fits(part)) {
                throw new IllegalArgumentException("'" + part + "' does not fit " + withoutModifier());
            }
        }
        return parts;
    }

    String withoutModifier() {
        return ":" + name + (shape == null ? "" : "(" + shape.pattern + ")");
    }

    @Override
    public String toString() {
        return withoutModifier() + (isOptional ? "?" : "");
    }
}
