package dev.pleat.corpus.values;

import dev.pleat.corpus.values.ValueFormat.Layout;
import java.io.IOException;
import java.io.Reader;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Values that each end in a line end, or in a NUL. The last one may end with the file. */
final class SeparatedRows implements Rows {
    private final Reader text;
    private final char terminator;
    private final boolean isTextLines;
    private final int maxValueBytes;
    private final char[] buffer = new char[8192];
    private final StringBuilder value = new StringBuilder();
    private int next;
    private int end;
    private long number;

    SeparatedRows(Reader text, ValueFormat format) {
        this.text = text;
        terminator = format.layout == Layout.NUL ? '\0' : '\n';
        isTextLines = format.layout != Layout.NUL && !format.encoding.isRaw();
        maxValueBytes = format.maxValueBytes;
    }

    @Override
    public @Nullable List<String> next() throws IOException {
        value.setLength(0);
        if (!hasText()) {
            return null;
        }
        number++;
        do {
            int start = next;
            while (next < end && buffer[next] != terminator) {
                next++;
            }
            // A character is a byte at least, and one of them may be the CR of a line end.
            if (next - start - 1 > maxValueBytes - value.length()) {
                refuseOtherTerminators();
                throw new BadInput(position() + ": " + BadInput.overLimit(maxValueBytes));
            }
            value.append(buffer, start, next - start);
            if (next < end) {
                next++;
                int last = value.length() - 1;
                boolean isCrLf = isTextLines && last >= 0 && value.charAt(last) == '\r';
                return List.of(isCrLf ? value.substring(0, last) : value.toString());
            }
        } while (hasText());
        refuseOtherTerminators();
        return List.of(value.toString());
    }

    @Override
    public String position() {
        return (terminator == '\0' ? "value " : "line ") + number;
    }

    private boolean hasText() throws IOException {
        if (next == end) {
            next = 0;
            end = Math.max(text.read(buffer), 0);
        }
        return next < end;
    }

    /** A file without one LF is a single value, unless something else was meant to separate its values. */
    private void refuseOtherTerminators() throws BadInput {
        if (number > 1 || !isTextLines) {
            return;
        }
        if (value.indexOf("\0") >= 0) {
            throw BadInput.atLine(1, "there are NULs but no line ends; give -0 if NULs separate the values");
        }
        if (value.indexOf("\r") >= 0) {
            throw BadInput.atLine(1, "lines end in CR alone; convert them with tr '\\r' '\\n'");
        }
    }
}
