package dev.pleat.jackson;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Opens and closes nested objects for keys that come depth first, each as the labels on the way to it. */
final class NestedWriter {
    /** The name of a key's own value. No label is empty. */
    static final String VALUE = "";

    /** Parsers limit nesting, Jackson to 1,000, so at this depth a label is all the rest of its key. */
    private static final int MAX_DEPTH = 500;

    private final JsonGenerator json;
    private final String separator;
    private final List<String> open = new ArrayList<>();

    /** The separator joins labels into a key. */
    NestedWriter(JsonGenerator json, String separator) {
        this.json = json;
        this.separator = separator;
    }

    /** Writes all that comes before a key's value. */
    void startKey(List<String> labels) throws IOException {
        List<String> names = labels;
        if (labels.size() > MAX_DEPTH) {
            names = new ArrayList<>(labels.subList(0, MAX_DEPTH - 1));
            names.add(String.join(separator, labels.subList(MAX_DEPTH - 1, labels.size())));
        }
        int shared = 0;
        while (shared < Math.min(open.size(), names.size()) && open.get(shared).equals(names.get(shared))) {
            shared++;
        }
        closeDownTo(shared);
        for (String name : names.subList(shared, names.size())) {
            json.writeObjectFieldStart(name);
            open.add(name);
        }
        json.writeFieldName(VALUE);
    }

    void closeDownTo(int depth) throws IOException {
        while (open.size() > depth) {
            json.writeEndObject();
            open.remove(open.size() - 1);
        }
    }
}
