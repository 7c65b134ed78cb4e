package dev.pleat.corpus.values;

import java.io.IOException;
import java.io.Reader;
import java.util.Arrays;

/**
 * Drops the spaces before a quoted cell, as in {@code 1, "Paris"}, where a CSV parser would take the quotes for data.
 * Spaces stay if the quotes do not enclose the whole cell, as in {@code 1, "Hi" he said}.
 */
final class SpacedQuotes extends Reader {
    private static final int END = -1;

    private enum Place {
        CELL_START,
        PLAIN,
        QUOTED,
        AFTER_QUOTE
    }

    private final Reader text;
    private final char mark;
    private final long maxLookAhead;
    private char[] buffer = new char[8192];
    private int next;
    private int end;
    private Place place = Place.CELL_START;

    SpacedQuotes(Reader text, char mark, long maxLookAhead) {
        this.text = text;
        this.mark = mark;
        this.maxLookAhead = Math.min(maxLookAhead, 1 << 29);
    }

    @Override
    public int read(char[] target, int offset, int length) throws IOException {
        if (peek(0) == END) {
            return END;
        }
        int count = 0;
        while (count < length && next < end) {
            if (place == Place.CELL_START && isPadding(buffer[next])) {
                int padding = paddingBeforeQuotedCell();
                next += padding;
            }
            char c = buffer[next++];
            target[offset + count++] = c;
            if (place == Place.QUOTED) {
                place = c == '"' ? Place.AFTER_QUOTE : Place.QUOTED;
            } else if (endsCell(c)) {
                place = Place.CELL_START;
            } else {
                place = c == '"' && place != Place.PLAIN ? Place.QUOTED : Place.PLAIN;
            }
        }
        return count;
    }

    @Override
    public void close() throws IOException {
        text.close();
    }

    private int paddingBeforeQuotedCell() throws IOException {
        int padding = afterPadding(0);
        if (peek(padding) != '"') {
            return 0;
        }
        for (int at = padding + 1; at < maxLookAhead && peek(at) != END; at++) {
            if (peek(at) == '"' && peek(++at) != '"') {
                int following = peek(afterPadding(at));
                return following == END || endsCell(following) ? padding : 0;
            }
        }
        return 0;
    }

    private int afterPadding(int from) throws IOException {
        int at = from;
        while (at < maxLookAhead && isPadding(peek(at))) {
            at++;
        }
        return at;
    }

    private boolean isPadding(int c) {
        return c != mark && (c == ' ' || c == '\t');
    }

    private boolean endsCell(int c) {
        return c == mark || c == '\n' || c == '\r';
    }

    private int peek(int ahead) throws IOException {
        while (next + ahead >= end) {
            if (end == buffer.length) {
                int kept = end - next;
                buffer = Arrays.copyOfRange(buffer, next, next + Math.max(buffer.length, 2 * kept));
                end = kept;
                next = 0;
            }
            int read = text.read(buffer, end, buffer.length - end);
            if (read < 0) {
                return END;
            }
            end += read;
        }
        return buffer[next + ahead];
    }
}
