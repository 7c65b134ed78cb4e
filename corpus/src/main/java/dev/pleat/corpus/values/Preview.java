package dev.pleat.corpus.values;

import java.io.IOException;
import java.io.PushbackReader;
import java.io.Reader;

/**
 * A look at the start of a text that uses none of it up.
 *
 * @param isWhole whether nothing follows {@code start}
 * @param all the text from its first character on
 */
record Preview(String start, boolean isWhole, Reader all) {
    private static final int MAX_CHARS = 1 << 20;

    static Preview of(Reader text) throws IOException {
        StringBuilder start = new StringBuilder();
        char[] buffer = new char[8192];
        int read = 0;
        while (start.length() < MAX_CHARS && (read = text.read(buffer)) >= 0) {
            start.append(buffer, 0, read);
        }
        String seen = start.toString();
        PushbackReader all = new PushbackReader(text, seen.length() + 1);
        all.unread(seen.toCharArray());
        return new Preview(seen, read < 0, all);
    }
}
