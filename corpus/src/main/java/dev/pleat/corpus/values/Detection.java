package dev.pleat.corpus.values;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.io.JsonEOFException;
import java.io.IOException;
import java.io.Reader;
import java.util.regex.Pattern;

/** Tells a text's layout from its name and its start. Without a telling name, only what is beyond doubt is not lines. */
final class Detection {
    private static final Pattern TABLE_NAME = named("[ct]sv");
    private static final Pattern JSON_LINES_NAME = named("jsonl|ndjson");
    private static final Pattern JSON_NAME = named("json");
    private static final Pattern SEQUENCE_NAME = named("fast[aq]");

    /** These have other uses too: {@code .fa} is also Persian. */
    private static final Pattern SHORT_SEQUENCE_NAME = named("fa|fna|faa|ffn|frn|fas|fsa|mfa|afa|pep|fq");

    private static final Pattern OBJECT_START = Pattern.compile("\\s*+(\\[\\s*+)?\\{\\s*+[\"}]");
    private static final Pattern ARRAY_START = Pattern.compile("\\[\\s*+[{\"]");

    /** How far from the end of a preview a token may start that the preview cuts in two. */
    private static final int CUT_TOKEN_CHARS = 16;

    private Detection() {}

    static Rows rowsOf(Reader text, String fileName, ValueFormat format) throws IOException {
        if (JSON_LINES_NAME.matcher(fileName).matches()) {
            return new JsonRows(text, format);
        }
        boolean isTableByName = TABLE_NAME.matcher(fileName).matches();
        boolean hasColumns = isTableByName || format.choice.wantsColumns();
        if (!hasColumns && format.encoding.isRaw()) {
            return new SeparatedRows(text, format);
        }
        // Lines may come from a terminal or a slow pipe, so no more is awaited than the first character calls for.
        Preview first = Preview.ofOpening(text);
        String opening = first.start().stripLeading();
        boolean isJsonByName = JSON_NAME.matcher(fileName).matches();
        boolean isSequenceByName = SEQUENCE_NAME.matcher(fileName).matches()
                || (startsWithAny(opening, ">@;")
                        && SHORT_SEQUENCE_NAME.matcher(fileName).matches());
        if (isSequenceByName) {
            return new SequenceRows(first.all(), opening.startsWith("@"), format);
        } else if (!hasColumns && !isJsonByName && !startsWithAny(opening, ">@[")) {
            return new SeparatedRows(first.all(), format);
        }

        Preview preview = hasColumns ? Preview.of(first.all()) : Preview.ofPage(first.all());
        String start = preview.start().stripLeading();
        boolean isFastq = SequenceRows.looksLikeFastq(start);
        if (!isTableByName && (isFastq || (start.startsWith(">") && SequenceRows.looksLikeFasta(start)))) {
            return new SequenceRows(preview.all(), isFastq, format);
        }
        boolean mayBeDocument = isJsonByName
                ? startsWithAny(start, "[{")
                : ARRAY_START.matcher(start).lookingAt();
        if ((hasColumns && OBJECT_START.matcher(start).lookingAt())
                || (mayBeDocument && isJsonDocument(start, preview.isWhole(), isJsonByName))) {
            return new JsonRows(preview.all(), format);
        }
        return hasColumns ? TableRows.ofText(preview, format) : new SeparatedRows(preview.all(), format);
    }

    /** Returns whether this is one array, or JSON spread over lines. Lines that each hold JSON are values as they are. */
    private static boolean isJsonDocument(String start, boolean isWhole, boolean isJsonByName) throws IOException {
        try (JsonParser parser = new JsonFactory().createParser(start)) {
            boolean isArray = parser.nextToken() == JsonToken.START_ARRAY;
            try {
                parser.skipChildren();
            } catch (JsonProcessingException e) {
                boolean isCut =
                        !isWhole && parser.currentLocation().getCharOffset() >= start.length() - CUT_TOKEN_CHARS;
                boolean spansLines = parser.currentLocation().getLineNr() > 1;
                return spansLines || (isArray && (isJsonByName || isCut || e instanceof JsonEOFException));
            }
            int end = (int) parser.currentLocation().getCharOffset();
            return parser.currentLocation().getLineNr() > 1
                    || (isArray && start.substring(end).isBlank());
        }
    }

    private static boolean startsWithAny(String text, String characters) {
        return !text.isEmpty() && characters.indexOf(text.charAt(0)) >= 0;
    }

    private static Pattern named(String suffixes) {
        return Pattern.compile("(?is).*\\.(" + suffixes + ")(\\.b?gz)?");
    }
}
