package dev.pleat.cli.zip;

import dev.pleat.cli.flags.FlagParser;
import dev.pleat.cli.flags.UsageException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/** Info-ZIP's wildcards: {@code *} and {@code ?}, which also match a slash, {@code [a-z]}, {@code [!a-z]} and a backslash. */
final class Patterns {
    private final Map<String, Pattern> byText = new LinkedHashMap<>();
    private final Set<String> matched = new HashSet<>();

    Patterns(List<String> patterns, FlagParser parser) throws UsageException {
        for (String pattern : patterns) {
            try {
                byText.put(pattern, Pattern.compile(toRegex(pattern), Pattern.DOTALL));
            } catch (PatternSyntaxException e) {
                throw parser.refusal("the pattern '" + pattern + "' has a bad range");
            }
        }
    }

    boolean isEmpty() {
        return byText.isEmpty();
    }

    /** A name also matches itself, so that {@code [Content_Types].xml} can be asked for. */
    boolean matches(String name) {
        boolean found = false;
        for (Map.Entry<String, Pattern> pattern : byText.entrySet()) {
            if (pattern.getKey().equals(name)
                    || pattern.getValue().matcher(name).matches()) {
                matched.add(pattern.getKey());
                found = true;
            }
        }
        return found;
    }

    /** Returns whether every name that starts so is sure to match. */
    boolean matchesAllBelow(String prefix) {
        for (Pattern pattern : byText.values()) {
            if (pattern.pattern().endsWith(".*") && pattern.matcher(prefix).matches()) {
                return true;
            }
        }
        return false;
    }

    /** Returns the patterns that no name has matched so far. */
    List<String> unmatched() {
        List<String> rest = new ArrayList<>(byText.keySet());
        rest.removeAll(matched);
        return rest;
    }

    private static String toRegex(String pattern) {
        // Names are stored without these, which patterns often have when they come from the shell or find.
        StringBuilder regex = new StringBuilder("(?:\\./|/)?");
        int at = pattern.startsWith("./") ? 2 : pattern.startsWith("/") ? 1 : 0;
        while (at < pattern.length()) {
            int c = pattern.codePointAt(at);
            at += Character.charCount(c);
            int close = c == '[' ? pattern.indexOf(']', at + 1) : -1;
            if (c == '*' || c == '?') {
                regex.append(c == '*' ? ".*" : ".");
            } else if (close >= 0) {
                regex.append(toSet(pattern.substring(at, close)));
                at = close + 1;
            } else if (c == '\\' && at < pattern.length()) {
                regex.append(literal(pattern.codePointAt(at)));
                at = pattern.offsetByCodePoints(at, 1);
            } else {
                regex.append(literal(c));
            }
        }
        return regex.toString();
    }

    private static String toSet(String members) {
        boolean isNegated = members.length() > 1 && (members.startsWith("!") || members.startsWith("^"));
        StringBuilder set = new StringBuilder(isNegated ? "[^" : "[");
        members.codePoints().skip(isNegated ? 1 : 0).forEach(c -> set.append(c == '-' ? "-" : literal(c)));
        return set.append(']').toString();
    }

    private static String literal(int codePoint) {
        return "\\x{" + Integer.toHexString(codePoint) + "}";
    }
}
