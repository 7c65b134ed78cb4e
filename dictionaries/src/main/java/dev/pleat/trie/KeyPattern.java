package dev.pleat.trie;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Writes keys as a regular expression in the shape of their trie. */
final class KeyPattern {
    /** Regex engines recurse on groups, so below this depth the keys are listed flat. */
    private static final int MAX_NESTING = 40;

    private static final String SPECIAL = "\\^$.|?*+()[]{}";
    private static final String SPECIAL_IN_CLASS = "\\^[]-&";

    /** An expression, and whether a following {@code ?} would apply to all of it. */
    private record Part(String regex, boolean isAtom) {
        static final Part EMPTY = new Part("", false);

        Part after(String start, boolean isStartAnAtom) {
            return start.isEmpty() ? this : new Part(start + regex, regex.isEmpty() && isStartAnAtom);
        }
    }

    private final Reading reading;

    private KeyPattern(Reading reading) {
        this.reading = reading;
    }

    static Pattern of(Trie<?> trie) {
        Reading reading = new Reading(trie.options().contains(TrieOption.CASE_BLIND), false);
        List<String> keys = trie.keysWithPrefix("").sorted(reading::compare).toList();
        String regex = keys.isEmpty()
                ? "(?!)"
                : new KeyPattern(reading).rests(keys, 0, 0).regex();
        // The group lets users join the pattern to others. It also spares Pattern its quadratic study of a long
        // literal.
        return Pattern.compile((reading.isCaseBlind() ? "(?iu:" : "(?:") + regex + ")");
    }

    /** Returns an expression for what follows the first {@code read} chars, which the keys share. */
    private Part rests(List<String> keys, int read, int nesting) {
        String first = keys.get(0);
        int shared = reading.agreement(first, read, first.length(), keys.get(keys.size() - 1), 0);
        boolean isOptional = first.length() == shared;
        List<String> longer = isOptional ? keys.subList(1, keys.size()) : keys;
        Part choice = Part.EMPTY;
        if (!longer.isEmpty()) {
            List<Part> choices = nesting < MAX_NESTING ? branches(longer, shared, nesting) : flat(longer, shared);
            choice = choices.get(0);
            if (choices.size() > 1 || (isOptional && !choice.isAtom())) {
                choice = new Part(choices.stream().map(Part::regex).collect(Collectors.joining("|", "(?:", ")")), true);
            }
            choice = isOptional ? new Part(choice.regex() + "?", false) : choice;
        }
        return choice.after(literal(first.substring(read, shared)), false);
    }

    /** Branches that go on alike share one character class. */
    private List<Part> branches(List<String> keys, int read, int nesting) {
        Map<String, List<Integer>> firstsByRest = new LinkedHashMap<>();
        for (int from = 0, to = 0; from < keys.size(); from = to) {
            int next = reading.at(keys.get(from), read);
            while (to < keys.size() && reading.at(keys.get(to), read) == next) {
                to++;
            }
            Part rest = rests(keys.subList(from, to), read + Character.charCount(next), nesting + 1);
            firstsByRest
                    .computeIfAbsent(rest.regex(), unused -> new ArrayList<>())
                    .add(next);
        }
        List<Part> branches = new ArrayList<>();
        firstsByRest.forEach((rest, firsts) -> branches.add(new Part(rest, false).after(anyOf(firsts), true)));
        return branches;
    }

    private List<Part> flat(List<String> keys, int read) {
        return keys.stream()
                .sorted(Comparator.comparingInt(String::length).reversed())
                .map(key -> new Part(literal(key.substring(read)), false))
                .toList();
    }

    private String literal(String text) {
        return text.codePoints()
                .mapToObj(next -> escape(reading.fold(next), SPECIAL))
                .collect(Collectors.joining());
    }

    /** The code points ascend. */
    private String anyOf(List<Integer> codePoints) {
        if (codePoints.size() == 1) {
            return escape(codePoints.get(0), SPECIAL);
        }
        StringBuilder set = new StringBuilder("[");
        for (int from = 0, to = 1; from < codePoints.size(); from = to++) {
            // Pattern folds case differently for a range, which would let in other letters or miss some.
            while (!reading.isCaseBlind()
                    && to < codePoints.size()
                    && codePoints.get(to) == codePoints.get(to - 1) + 1) {
                to++;
            }
            set.append(escape(codePoints.get(from), SPECIAL_IN_CLASS)).append(to - from > 2 ? "-" : "");
            set.append(to - from > 1 ? escape(codePoints.get(to - 1), SPECIAL_IN_CLASS) : "");
        }
        return set.append(']').toString();
    }

    private static String escape(int codePoint, String special) {
        return switch (Character.getType(codePoint)) {
            case Character.CONTROL, Character.SURROGATE, Character.LINE_SEPARATOR, Character.PARAGRAPH_SEPARATOR ->
                "\\x{" + Integer.toHexString(codePoint) + "}";
            default -> (special.indexOf(codePoint) >= 0 ? "\\" : "") + Character.toString(codePoint);
        };
    }
}
