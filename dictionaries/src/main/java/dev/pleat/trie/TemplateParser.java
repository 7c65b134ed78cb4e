package dev.pleat.trie;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Reads the syntax of {@link KeyPath#parse}. */
final class TemplateParser {
    private final String template;
    private int at;

    TemplateParser(String template) {
        this.template = template;
    }

    List<Segment<String>> segments() {
        List<Segment<String>> segments = new ArrayList<>();
        for (; at < template.length(); at++) {
            if (!isAtSegmentEnd()) {
                segments.add(template.charAt(at) == ':' ? parameter() : literalOrWildcard());
            }
        }
        return segments;
    }

    private Segment<String> literalOrWildcard() {
        int start = at;
        StringBuilder literal = new StringBuilder();
        while (!isAtSegmentEnd()) {
            at += template.charAt(at) == '\\' ? 1 : 0;
            require(at < template.length(), "a character after the backslash");
            literal.append(template.charAt(at++));
        }
        return switch (template.substring(start, at)) {
            case "*" -> new Segment.Variable<>(null, null);
            case "**" -> new Segment.Rest<>();
            default -> new Segment.Literal<>(literal.toString());
        };
    }

    private Segment<String> parameter() {
        int start = ++at;
        while (!isAtSegmentEnd() && Character.isUnicodeIdentifierPart(template.charAt(at))) {
            at++;
        }
        require(at > start, "a parameter's name");
        String name = template.substring(start, at);
        if (isAtSegmentEnd()) {
            return new Segment.Variable<>(name, null);
        }
        require(template.charAt(at) == '(', "a slash, or a pattern in parentheses");
        Pattern pattern = pattern();
        require(isAtSegmentEnd(), "a slash");
        return new Segment.Variable<>(name, new Segment.Shape(pattern));
    }

    /** The pattern runs to the matching parenthesis, and may hold slashes. */
    private Pattern pattern() {
        int start = at + 1;
        int groups = 0;
        int classes = 0;
        do {
            require(at < template.length(), "a closing parenthesis");
            switch (template.charAt(at++)) {
                case '\\' -> at++;
                case '[' -> classes++;
                case ']' -> classes = Math.max(0, classes - 1);
                case '(' -> groups += classes == 0 ? 1 : 0;
                case ')' -> groups -= classes == 0 ? 1 : 0;
                default -> {}
            }
        } while (groups > 0);
        return Pattern.compile(template.substring(start, at - 1));
    }

    private boolean isAtSegmentEnd() {
        return at == template.length() || template.charAt(at) == '/';
    }

    private void require(boolean holds, String expected) {
        if (!holds) {
            throw new IllegalArgumentException("expected " + expected + " at index " + at + " of " + template);
        }
    }
}
