package dev.pleat.bench.figures;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A Markdown file with named blocks, each between two comments. All other text is left as it is. */
record Page(Path file) {
    private static final Pattern MARKER = Pattern.compile("(?m)^<!-- (?:figures: (\\S+)|end) -->$");

    private record Span(int start, int end) {}

    List<String> blockNames() throws IOException {
        return MARKER.matcher(Files.readString(file))
                .results()
                .map(marker -> marker.group(1))
                .filter(Objects::nonNull)
                .toList();
    }

    String block(String name) throws IOException {
        String text = Files.readString(file);
        Span span = find(name, text);
        return text.substring(span.start(), span.end()).strip();
    }

    void replace(String name, String content) throws IOException {
        String text = Files.readString(file);
        Span span = find(name, text);
        Files.writeString(
                file, text.substring(0, span.start()) + "\n\n" + content.strip() + "\n\n" + text.substring(span.end()));
    }

    private Span find(String name, String text) throws IOException {
        Matcher marker = MARKER.matcher(text);
        while (marker.find()) {
            if (name.equals(marker.group(1))) {
                int start = marker.end();
                if (!marker.find() || marker.group(1) != null) {
                    throw new IOException(file + ": the block '" + name + "' has no <!-- end -->");
                }
                return new Span(start, marker.start());
            }
        }
        throw new IOException(file + " has no line <!-- figures: " + name + " -->");
    }
}
