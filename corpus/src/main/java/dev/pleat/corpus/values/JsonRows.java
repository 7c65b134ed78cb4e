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
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** JSON Lines, or one array: strings, or the chosen fields of objects. Other fields are skipped without being stored. */
final class JsonRows implements Rows {
    static final String NOT_RAW = "JSON is text, so --encoding bytes does not apply to it";
    private static final String SKIP_ADVICE = "; give --skip-missing to leave out such rows";
    private static final int MAX_FIELDS = 1000;

    private final JsonParser parser;
    private final List<String> fields;
    private final List<String> foldedFields;
    private final int maxValueBytes;
    private final Choice choice;
    private final Map<String, Integer> placesOfFields = new LinkedHashMap<>();
    private final Tally skipped = Tally.ofSkippedRows();
    private long line;
    private long items;
    private boolean isArray;

    /** Why the first row was skipped. It is the error if no row has the field at all, as when its name is misspelt. */
    private @Nullable BadInput neverFound;

    private boolean wasFound;

    JsonRows(Reader text, ValueFormat format) throws IOException {
        if (format.encoding.isRaw()) {
            throw new BadInput(NOT_RAW + "; give --format lines to take each line as it is");
        }
        choice = format.choice;
        fields = choice.columns();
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
            for (JsonToken token = nextItem(); token != null; token = nextItem()) {
                List<String> values = read(token);
                if (values != null) {
                    return values;
                }
                skipped.add(1, position());
            }
            if (neverFound != null && !wasFound) {
                throw neverFound;
            }
            return null;
        } catch (JsonProcessingException e) {
            // What follows the first colon or remark is advice for programmers.
            String cause =
                    e.getOriginalMessage().split(": |, from `| \\((for root|start marker|for Array|for Object)", 2)[0];
            // An object that is left open shows only on the next line.
            boolean inObject = !isArray && !parser.getParsingContext().inRoot();
            throw BadInput.atLine(inObject ? line : parser.currentLocation().getLineNr(), "not valid JSON: " + cause);
        }
    }

    @Override
    public String position() {
        // A whole array is often on one line.
        return isArray ? "line " + line + ", item " + items : "line " + line;
    }

    @Override
    public List<String> headings() {
        return List.copyOf(placesOfFields.keySet());
    }

    @Override
    public void addNotesTo(List<String> notes) {
        skipped.addNoteTo(notes);
    }

    /** Returns the first token of the next line or element, or null at the end. */
    private @Nullable JsonToken nextItem() throws IOException {
        JsonToken token = parser.nextToken();
        if (token == JsonToken.START_ARRAY && items == 0 && !isArray) {
            isArray = true;
            token = parser.nextToken();
        }
        if (token == JsonToken.END_ARRAY) {
            token = parser.nextToken();
            if (token != null) {
                throw BadInput.atLine(
                        parser.currentTokenLocation().getLineNr(),
                        "more follows the array; a file is one array, or has one string or object a line");
            }
        }
        if (token != null) {
            line = parser.currentTokenLocation().getLineNr();
            items++;
        }
        return token;
    }

    /** Returns the values of an item, or null if it is to be skipped. */
    private @Nullable List<String> read(JsonToken token) throws IOException {
        if (token == JsonToken.START_OBJECT) {
            return choice.isEveryColumn() ? readEveryField() : readObject();
        } else if (token == JsonToken.START_ARRAY) {
            throw fault("an array, where a string or an object should be");
        } else if (token == JsonToken.VALUE_NULL && choice.skipsMissing()) {
            return null;
        } else if (!fields.isEmpty() && token != JsonToken.VALUE_NULL) {
            throw fault("not an object, so it has no field " + Names.quote(fields.get(0)));
        }
        return List.of(textOf(readItem("", token), "the value"));
    }

    private List<String> readEveryField() throws IOException {
        List<String> values = new ArrayList<>(Collections.nCopies(placesOfFields.size(), ""));
        for (String name = parser.nextFieldName(); name != null; name = parser.nextFieldName()) {
            JsonToken token = parser.nextToken();
            if (placesOfFields.size() < MAX_FIELDS && placesOfFields.putIfAbsent(name, values.size()) == null) {
                values.add("");
            }
            Integer place = placesOfFields.get(name);
            if (place != null && token.isScalarValue() && token != JsonToken.VALUE_NULL) {
                values.set(place, readItem(name, token).text());
            }
            parser.skipChildren();
        }
        return values.isEmpty() ? List.of("") : values;
    }

    private @Nullable List<String> readObject() throws IOException {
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
        wasFound |= matches.stream().allMatch(match -> match.best != null);
        List<String> values = new ArrayList<>(matches.size());
        for (Match match : matches) {
            String subject = "field " + Names.quote(match.wanted);
            if (match.best == null) {
                String cause = "no " + subject + "; the fields are " + Names.list(seen);
                if (!choice.skipsMissing()) {
                    throw fault(
                            wasFound ? cause + SKIP_ADVICE : cause + "; if later rows have it, give --skip-missing");
                }
                neverFound = neverFound == null ? fault(cause) : neverFound;
                return null;
            } else if (match.isTied) {
                throw fault("more than one " + subject + " among " + Names.list(seen));
            } else if (match.best.token() == JsonToken.VALUE_NULL && choice.skipsMissing()) {
                return null;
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
            throw fault(subject + " is null, which is not the same as empty text" + SKIP_ADVICE);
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
        return new BadInput(position() + ": " + cause);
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
