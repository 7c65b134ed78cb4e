package dev.pleat.trie;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One part that is text and parameters, such as {@code :name.:ext}. A parameter takes at least one character, and later
 * ones take as few as they can. An optional one is present if it can be.
 */
record MixedSegment(List<Piece> pieces, String ending) implements Segment<String> {
    /** A parameter and the text before it. */
    record Piece(String before, Parameter parameter) {
        /** Returns what stays when the parameter is left out, which takes a dot with it. */
        String withoutParameter() {
            return before.endsWith(".") ? before.substring(0, before.length() - 1) : before;
        }
    }

    @Override
    public int rank() {
        return MIXED;
    }

    @Override
    public boolean fits(String part) {
        return new Split(part).succeeds();
    }

    @Override
    public List<String> names() {
        return pieces.stream().map(piece -> piece.parameter().name()).toList();
    }

    @Override
    public void bind(List<String> parts, Map<String, String> bindings) {
        Split split = new Split(parts.get(0));
        if (split.succeeds()) {
            for (int i = 0; i < pieces.size(); i++) {
                String taken = split.taken[i];
                if (taken != null) {
                    bindings.put(pieces.get(i).parameter().name(), taken);
                }
            }
        }
    }

    @Override
    public List<String> fill(Filling<String> filling) {
        StringBuilder part = new StringBuilder();
        for (Piece piece : pieces) {
            String bound = filling.bindings().get(piece.parameter().name());
            List<String> taken = piece.parameter().checked(bound == null || bound.isEmpty() ? null : bound);
            part.append(taken.isEmpty() ? piece.withoutParameter() : piece.before() + taken.get(0));
        }
        return List.of(part + ending);
    }

    @Override
    public String toString() {
        StringBuilder text = new StringBuilder(pieces.get(0).before().isEmpty() ? "" : TemplateParser.TEXT_FIRST);
        pieces.forEach(piece -> appendEscaped(piece.before(), text).append(piece.parameter()));
        return appendEscaped(ending, text).toString();
    }

    private static StringBuilder appendEscaped(String plain, StringBuilder text) {
        for (int i = 0; i < plain.length(); i++) {
            char next = plain.charAt(i);
            boolean extendsName =
                    i == 0 && TemplateParser.isInName(next) && TemplateParser.isInName(text.charAt(text.length() - 1));
            text.append(extendsName || TemplateParser.SPECIAL.indexOf(next) >= 0 ? "\\" : "")
                    .append(next);
        }
        return text;
    }

    /**
     * A pass from the left finds where each piece can start, if patterns are ignored. A search from the right then
     * picks among those places, and strikes out each that fails, so that none is tried twice.
     */
    private final class Split {
        final @Nullable String[] taken = new String[pieces.size()];
        private final BitSet[] starts = new BitSet[pieces.size() + 1];
        private final String part;
        private final PatternInput input;

        Split(String part) {
            this.part = part;
            input = new PatternInput(part);
            starts[0] = new BitSet();
            starts[0].set(0);
            for (int i = 0; i < pieces.size(); i++) {
                starts[i + 1] = endsOf(pieces.get(i), starts[i]);
            }
        }

        boolean succeeds() {
            return part.endsWith(ending) && covers(pieces.size(), part.length() - ending.length());
        }

        private BitSet endsOf(Piece piece, BitSet from) {
            BitSet ends = new BitSet();
            String remnant = piece.withoutParameter();
            int firstEnd = part.length() + 1;
            for (int at = from.nextSetBit(0); at >= 0; at = from.nextSetBit(at + 1)) {
                if (part.startsWith(piece.before(), at)) {
                    firstEnd = Math.min(firstEnd, at + piece.before().length() + 1);
                }
                if (piece.parameter().isOptional() && part.startsWith(remnant, at)) {
                    ends.set(at + remnant.length());
                }
            }
            ends.set(firstEnd, part.length() + 1);
            return ends;
        }

        /** Returns whether the first {@code count} pieces can take the part up to {@code end}, and lets them. */
        private boolean covers(int count, int end) {
            if (!starts[count].get(end) || Reading.splitsPair(part, end)) {
                return false;
            } else if (count == 0 || coversWithParameter(count - 1, end) || coversWithout(count - 1, end)) {
                return true;
            }
            starts[count].clear(end);
            return false;
        }

        private boolean coversWithParameter(int index, int end) {
            String before = pieces.get(index).before();
            Shape shape = pieces.get(index).parameter().shape();
            int last = Math.max(-1, end - before.length() - 1);
            for (int at = starts[index].previousSetBit(last); at >= 0; at = starts[index].previousSetBit(at - 1)) {
                int from = at + before.length();
                if (part.startsWith(before, at)
                        && (shape == null || input.matches(shape.pattern, from, end))
                        && covers(index, at)) {
                    taken[index] = part.substring(from, end);
                    return true;
                }
            }
            return false;
        }

        private boolean coversWithout(int index, int end) {
            String remnant = pieces.get(index).withoutParameter();
            int at = end - remnant.length();
            return pieces.get(index).parameter().isOptional() && part.startsWith(remnant, at) && covers(index, at);
        }
    }
}
