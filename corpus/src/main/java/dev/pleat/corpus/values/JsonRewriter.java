package dev.pleat.corpus.values;

import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Changes a field of the objects in JSON Lines or an array. Only strings change, so every other value keeps its type. */
final class JsonRewriter {
    private final Splicer text;
    private final JsonParser parser;
    private final String wanted;
    private final Tally kept =
            new Tally("kept %s value that is not a string", "kept %s values that are not strings", "");
    private final List<String> firstNames = new ArrayList<>();
    private boolean wasFound;

    private record Field(String name, JsonToken token, String text, long from, long to) {}

    JsonRewriter(Splicer text, ValueFormat format) throws IOException {
        this.text = text;
        wanted = format.choice.columns().get(0);
        parser = new JsonFactoryBuilder()
                .streamReadConstraints(StreamReadConstraints.builder()
                        .maxStringLength(format.maxValueBytes)
                        .build())
                .build()
                .createParser(text);
    }

    void run(List<String> notes) throws IOException {
        try {
            for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
                String position = "line " + parser.currentTokenLocation().getLineNr();
                if (token == JsonToken.START_OBJECT) {
                    rewrite(fieldsThatFit(), position);
                    text.copyUpTo(parser.currentLocation().getCharOffset());
                } else if (token.isScalarValue() && token != JsonToken.VALUE_NULL) {
                    throw new BadInput(position + ": not an object, so it has no field " + Names.quote(wanted));
                }
            }
        } catch (JsonProcessingException e) {
            String cause = e.getOriginalMessage().split(": |, from `| \\(", 2)[0];
            throw BadInput.atLine(parser.currentLocation().getLineNr(), "not valid JSON: " + cause);
        }
        if (!wasFound && !firstNames.isEmpty()) {
            throw new BadInput("no field " + Names.quote(wanted) + "; the fields are " + Names.list(firstNames));
        }
        text.copyRest();
        kept.addNoteTo(notes);
    }

    /** The exact spelling beats those that differ in case or spaces. */
    private List<Field> fieldsThatFit() throws IOException {
        List<Field> fields = new ArrayList<>();
        boolean isFirst = firstNames.isEmpty();
        while (parser.nextToken() == JsonToken.FIELD_NAME) {
            String name = Objects.requireNonNull(parser.currentName());
            JsonToken token = parser.nextToken();
            if (isFirst && firstNames.size() <= Names.MAX_LISTED) {
                firstNames.add(name);
            }
            if (Names.fold(name).equals(Names.fold(wanted))) {
                long from = parser.currentTokenLocation().getCharOffset();
                String value = parser.getText();
                fields.add(new Field(
                        name, token, value, from, parser.currentLocation().getCharOffset()));
            }
            parser.skipChildren();
        }
        List<Field> exact =
                fields.stream().filter(field -> field.name.equals(wanted)).toList();
        return exact.isEmpty() ? fields : exact;
    }

    private void rewrite(List<Field> fields, String position) throws IOException {
        if (fields.size() > 1) {
            throw new BadInput(position + ": more than one field " + Names.quote(wanted));
        }
        for (Field field : fields) {
            wasFound = true;
            if (field.token == JsonToken.VALUE_STRING && !field.text.isEmpty()) {
                replace(field, position);
            } else if (field.token != JsonToken.VALUE_STRING && field.token != JsonToken.VALUE_NULL) {
                kept.add(1, position);
            }
        }
    }

    private void replace(Field field, String position) throws IOException {
        if (field.text.codePoints().anyMatch(point -> Character.getType(point) == Character.SURROGATE)) {
            throw new BadInput(position + ": the field holds half of a surrogate pair, which UTF-8 cannot express");
        }
        StringBuilder json = new StringBuilder("\"");
        JsonStringEncoder.getInstance().quoteAsString(text.changed(field.text, position), json);
        text.replace(field.from, field.to, json.append('"').toString());
    }
}
