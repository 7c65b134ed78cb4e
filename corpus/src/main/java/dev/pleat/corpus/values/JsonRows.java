package dev.pleat.corpus.values;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** JSON Lines: strings, or the chosen fields of objects. Other fields are skipped without being stored. */
final class JsonRows implements Rows {
    static final String NOT_RAW = "JSON is text, so --encoding bytes does not apply to it";

    private final JsonParser parser;
    private final List<String> fields;
    private final List<String> foldedFields;
    private final int maxValueBytes;
    private long line;

    JsonRows(Reader text, ValueFormat format) throws IOException {
        if (format.encoding.isRaw()) {
            throw new BadInput(NOT_RAW + "; give --format lines to take each line as it is");
        }
        fields = format.columns;
        foldedFields = fields.stream().map(Names::fold).toList();
        maxValueBytes = format.maxValueBytes;
        parser = new JsonFactoryBuilder()
                .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
                .streamReadConstraints(StreamReadConstraints.builder()
                        .maxStringLength(maxValueBytes)
                        .build())
                .build()
                .createParser(text);
    }

    @Override
    public @Nullable List<String> next() throws IOException {
        try {
            JsonToken token = parser.nextToken();
            if (token == null) {
                return null;
            }
            line = parser.currentTokenLocation().getLineNr();
            if (token == JsonToken.START_OBJECT) {
                return readObject();
            } else if (token == JsonToken.START_ARRAY) {
                throw fault("an array, where JSON Lines has one string or object a line; jq -c '.[]' converts it");
            } else if (!fields.isEmpty()) {
                throw fault("not an object, so it has no field " + Names.quote(fields.get(0)));
            }
            return List.of(textOf(readItem("", token), "the value"));
        } catch (JsonProcessingException e) {
            // What follows the first colon or remark is advice for programmers.
            String cause = e.getOriginalMessage().split(": |, from `| \\(for root", 2)[0];
            // An object that is left open shows only on the next line.
            boolean inObject = !parser.getParsingContext().inRoot();
            throw BadInput.atLine(inObject ? line : parser.currentLocation().getLineNr(), "not valid JSON: " + cause);
        }
    }

    @Override
    public String position() {
        return "line " + line;
    }

    private List<String> readObject() throws IOException {
        List<String> seen = new ArrayList<>();
        List<Match> matches = fields.stream().map(Match::new).toList();
        for (String name = parser.nextFieldName(); name != null; name = parser.nextFieldName()) {
            if (seen.size() <= Names.MAX_LISTED) {
                seen.add(name);
            }
            JsonToken token = parser.nextToken();
            String folded = Names.fold(name);
            for (int i = 0; i < matches.size(); i++) {
                if (folded.equals(foldedFields.get(i))) {
                    matches.get(i).offer(readItem(name, token));
                }
            }
            parser.skipChildren();
        }
        if (fields.isEmpty()) {
            throw fault("an object; give --column and one of its fields (" + Names.list(seen)
                    + "), or --format lines to take each line as it is");
        }
        List<String> values = new ArrayList<>(matches.size());
        for (Match match : matches) {
            String subject = "field " + Names.quote(match.wanted);
            if (match.best == null) {
                throw fault("no " + subject + "; the fields are " + Names.list(seen));
            } else if (match.isTied) {
                throw fault("more than one " + subject + " among " + Names.list(seen));
            }
            values.add(textOf(match.best, subject));
        }
        return values;
    }

    private Item readItem(String name, JsonToken token) throws IOException {
        try {
            return new Item(name, token, parser.getText());
        } catch (StreamConstraintsException tooLong) {
            throw fault(BadInput.overLimit(maxValueBytes));
        }
    }

    /** Numbers and booleans count as the text that spells them. */
    private String textOf(Item item, String subject) throws BadInput {
        if (item.token() == JsonToken.VALUE_NULL) {
            throw fault(subject + " is null, which is not the same as empty text; drop or fill such rows first");
        } else if (item.token().isStructStart()) {
            throw fault(subject + " holds an object or an array, not text");
        } else if (hasLoneSurrogate(item.text())) {
            throw fault(subject + " holds half of a surrogate pair, which UTF-8 cannot express");
        }
        return item.text();
    }

    private static boolean hasLoneSurrogate(String text) {
        return text.codePoints().anyMatch(c -> c >= Character.MIN_SURROGATE && c <= Character.MAX_SURROGATE);
    }

    private BadInput fault(String cause) {
        return BadInput.atLine(line, cause);
    }

    private record Item(String name, JsonToken token, String text) {}

    /** The field that fits a wanted name best. The exact spelling beats one that differs in case or spaces. */
    private static final class Match {
        private final String wanted;
        private @Nullable Item best;
        private boolean isTied;

        Match(String wanted) {
            this.wanted = wanted;
        }

        void offer(Item item) {
            if (best == null || (isExact(item) && !isExact(best))) {
                best = item;
                isTied = false;
            } else if (isExact(item) == isExact(best)) {
                isTied = true;
            }
        }

        private boolean isExact(Item item) {
            return item.name().equals(wanted);
        }
    }
}
