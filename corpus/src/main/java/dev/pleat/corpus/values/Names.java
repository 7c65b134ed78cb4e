package dev.pleat.corpus.values;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Compares and lists the names of columns and fields. */
final class Names {
    static final int MAX_LISTED = 50;
    private static final int MAX_SHOWN_CHARS = 60;

    private Names() {}

    /** Returns the name without what people overlook: letter case, outer spaces, and how accents are composed. */
    static String fold(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFKC).strip().toLowerCase(Locale.ROOT);
    }

    static String quote(String name) {
        boolean isLong = name.codePointCount(0, name.length()) > MAX_SHOWN_CHARS;
        return "'" + (isLong ? name.substring(0, name.offsetByCodePoints(0, MAX_SHOWN_CHARS)) + "..." : name) + "'";
    }

    static String list(List<String> names) {
        String listed = names.stream().limit(MAX_LISTED).map(Names::quote).collect(Collectors.joining(", "));
        return names.isEmpty() ? "none" : names.size() > MAX_LISTED ? listed + " and more" : listed;
    }
}
