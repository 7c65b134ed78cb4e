package dev.pleat.trie;

import dev.pleat.trie.MixedSegment.Piece;
import dev.pleat.trie.Segment.Shape;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Reads the syntax of {@link KeyPath#parse}. */
final class TemplateParser {
    /** Starts a segment that has parameters after some text. Any other segment that starts with text is a literal. */
    static final String TEXT_FIRST = "::";

    /** What needs a backslash in a segment with parameters. */
    static final String SPECIAL = "\\/:?*+()";

    private final String template;
    private int at;

    TemplateParser(String template) {
        this.template = template;
    }

    static boolean isInName(char next) {
        return Character.isUnicodeIdentifierPart(next);
    }

    List<Segment<String>> segments() {
        List<Segment<String>> segments = new ArrayList<>();
        for (; at < template.length(); at++) {
            if (!isAtSegmentEnd()) {
                segments.add(template.charAt(at) == ':' ? withParameters() : literalOrWildcard());
            }
        }
        return segments;
    }

    private Segment<String> literalOrWildcard() {
        int start = at;
        StringBuilder literal = new StringBuilder();
        while (!isAtSegmentEnd()) {
            literal.append(plainCharacter());
        }
        return switch (template.substring(start, at)) {
            case "*" -> new Segment.Variable<>(null, null);
            case "**" -> new Segment.Rest<>();
            default -> new Segment.Literal<>(literal.toString());
        };
    }

    private Segment<String> withParameters() {
        at += template.startsWith(TEXT_FIRST, at) ? TEXT_FIRST.length() : 0;
        List<Piece> pieces = new ArrayList<>();
        String text = text();
        for (; !isAtSegmentEnd(); text = text()) {
            require(skip(':'), "a parameter, or a backslash to make the character plain");
            String name = name();
            Shape shape = isAt('(') ? new Shape(pattern()) : null;
            if (isAt('*') || isAt('+')) {
                boolean isOptional = template.charAt(at++) == '*';
                require(pieces.isEmpty() && text.isEmpty() && isAtSegmentEnd(), "a segment of its own for :" + name);
                return new RepeatedSegment(new Parameter(name, shape, isOptional));
            }
            if (text.isEmpty() && shape == null && !pieces.isEmpty()) {
                require(
                        pieces.get(pieces.size() - 1).parameter().shape() != null,
                        "text or a pattern to tell where :" + name + " starts");
            }
            pieces.add(new Piece(text, new Parameter(name, shape, skip('?'))));
        }
        if (pieces.isEmpty()) {
            return new Segment.Literal<>(text);
        }
        if (pieces.size() > 1 || !pieces.get(0).before().isEmpty() || !text.isEmpty()) {
            return new MixedSegment(List.copyOf(pieces), text);
        }
        Parameter only = pieces.get(0).parameter();
        return only.isOptional() ? new OptionalSegment<>(only) : new Segment.Variable<>(only.name(), only.shape());
    }

    private String name() {
        int start = at;
        while (!isAtSegmentEnd() && isInName(template.charAt(at))) {
            at++;
        }
        require(at > start, "a parameter's name");
        return template.substring(start, at);
    }

    /** Reads up to the next character that means something beside parameters. */
    private String text() {
        StringBuilder text = new StringBuilder();
        while (!isAtSegmentEnd() && (isAt('\\') || SPECIAL.indexOf(template.charAt(at)) < 0)) {
            text.append(plainCharacter());
        }
        return text.toString();
    }

    private char plainCharacter() {
        skip('\\');
        require(at < template.length(), "a character after the backslash");
        return template.charAt(at++);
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

    private boolean isAt(char expected) {
        return at < template.length() && template.charAt(at) == expected;
    }

    private boolean skip(char expected) {
        boolean isThere = isAt(expected);
        at += isThere ? 1 : 0;
        return isThere;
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
