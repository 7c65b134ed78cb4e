package dev.pleat.trie;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * Any number of parts that each fit the parameter. Its binding is those parts with slashes between them, and with a
 * backslash before any slash or backslash of their own.
 */
record RepeatedSegment(Parameter parameter) implements Segment<String> {
    @Override
    public int rank() {
        return parameter.shape() == null ? REPEATED : REPEATED_SHAPED;
    }

    @Override
    public boolean fits(String part) {
        return parameter.fits(part);
    }

    @Override
    public boolean isOptional() {
        return parameter.isOptional();
    }

    @Override
    public List<String> names() {
        return List.of(parameter.name());
    }

    @Override
    public void bind(List<String> parts, Map<String, String> bindings) {
        bindings.put(
                parameter.name(),
                parts.stream()
                        .map(part -> part.replace("\\", "\\\\").replace("/", "\\/"))
                        .collect(Collectors.joining("/")));
    }

    @Override
    public List<String> partsOf(String binding) {
        List<String> parts = new ArrayList<>();
        StringBuilder part = new StringBuilder();
        for (int at = 0; at < binding.length(); at++) {
            if (binding.charAt(at) == '/') {
                parts.add(part.toString());
                part.setLength(0);
            } else {
                at += binding.startsWith("\\/", at) || binding.startsWith("\\\\", at) ? 1 : 0;
                part.append(binding.charAt(at));
            }
        }
        parts.add(part.toString());
        return List.copyOf(parts);
    }

    @Override
    public List<String> fill(Filling<String> filling) {
        List<? extends String> listed = filling.repeats().get(parameter.name());
        if (listed != null) {
            return parameter.checkedAll(List.copyOf(listed));
        }
        String joined = filling.bindings().get(parameter.name());
        return parameter.checkedAll(joined == null || (joined.isEmpty() && isOptional()) ? List.of() : partsOf(joined));
    }

    @Override
    public String toString() {
        return parameter.withoutModifier() + (isOptional() ? "*" : "+");
    }
}
