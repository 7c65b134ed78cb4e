package dev.pleat.corpus.values;

/**
 * What divides a table's cells.
 *
 * @param isPadded whether the table is written as {@code a, b}, so that spaces outside quotes are not data
 */
record Separator(char mark, boolean isPadded) {
    /** For a table of one column. The mark is a noncharacter, which text does not hold. */
    static final Separator NONE = exactly('\uFFFF');

    static Separator exactly(char mark) {
        return new Separator(mark, false);
    }

    /** A table is padded if a space follows its first mark, and no later mark is followed directly by plain text. */
    static Separator asUsedIn(String text, char mark, boolean quotes) {
        int first = text.indexOf(mark);
        boolean isPadded = mark != '\t' && first >= 0 && text.startsWith(" ", first + 1);
        boolean inQuotes = false;
        for (int i = 0; isPadded && i + 1 < text.length(); i++) {
            inQuotes ^= quotes && text.charAt(i) == '"';
            if (!inQuotes && text.charAt(i) == mark) {
                char next = text.charAt(i + 1);
                isPadded = next == mark || " \r\n".indexOf(next) >= 0 || (quotes && next == '"');
            }
        }
        return new Separator(mark, isPadded);
    }

    String describe() {
        return mark == '\t' ? "a tab" : "'" + mark + "'";
    }
}
