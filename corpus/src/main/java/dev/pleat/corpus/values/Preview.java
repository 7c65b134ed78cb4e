package dev.pleat.corpus.values;

import java.io.IOException;
import java.io.PushbackReader;
import java.io.Reader;

/**
 * A look at the start of a text that uses none of it up. What it sees does not depend on how the text arrives.
 *
 * @param isWhole whether nothing follows {@code start}
 * @param all the text from its first character on
 */
record Preview(String start, boolean isWhole, Reader all) {
    private static final int MAX_CHARS = 1 << 20;
    private static final int PAGE_CHARS = 1 << 16;

    /** Sees enough to find a table's shape. */
    static Preview of(Reader text) throws IOException {
        return of(text, MAX_CHARS);
    }

    /** Sees enough to tell the layout. */
    static Preview ofPage(Reader text) throws IOException {
        return of(text, PAGE_CHARS);
    }

    /** Sees up to the first character that is not white space. */
    static Preview ofOpening(Reader text) throws IOException {
        StringBuilder start = new StringBuilder();
        int c;
        do {
            c = text.read();
            if (c >= 0) {
                start.append((char) c);
            }
        } while (Character.isWhitespace(c) && start.length() < PAGE_CHARS);
        return unread(start.toString(), c < 0, text);
    }

    private static Preview of(Reader text, int maxChars) throws IOException {
        StringBuilder start = new StringBuilder();
        char[] buffer = new char[8192];
        int read = 0;
        while (start.length() < maxChars
                && (read = text.read(buffer, 0, Math.min(buffer.length, maxChars - start.length()))) >= 0) {
            start.append(buffer, 0, read);
        }
        return unread(start.toString(), read < 0, text);
    }

    private static Preview unread(String seen, boolean isWhole, Reader rest) throws IOException {
        PushbackReader all = new PushbackReader(rest, seen.length() + 1);
        all.unread(seen.toCharArray());
        return new Preview(seen, isWhole, all);
    }
}
