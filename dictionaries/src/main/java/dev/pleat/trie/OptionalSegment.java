package dev.pleat.trie;

import java.util.List;
import java.util.Map;

/** One part that fits the parameter, or none. */
record OptionalSegment<K>(Parameter parameter) implements Segment<K> {
    @Override
    public int rank() {
        return parameter.shape() == null ? OPTIONAL : OPTIONAL_SHAPED;
    }

    @Override
    public boolean fits(K part) {
        return parameter.fits(part);
    }

    @Override
    public boolean isOptional() {
        return true;
    }

    @Override
    public List<String> names() {
        return List.of(parameter.name());
    }

    @Override
    public void bind(List<K> parts, Map<String, K> bindings) {
        bindings.put(parameter.name(), parts.get(0));
    }

    @Override
    public List<K> fill(Filling<K> filling) {
        return parameter.checked(filling.bindings().get(parameter.name()));
    }

    @Override
    public String toString() {
        return parameter.toString();
    }
}
