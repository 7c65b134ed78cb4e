package dev.pleat.jackson;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.ObjectReader;
import com.fasterxml.jackson.databind.ObjectWriter;
import com.fasterxml.jackson.databind.SerializationFeature;
import dev.pleat.trie.Trie;
import dev.pleat.trie.TrieMap;
import dev.pleat.trie.TrieOption;
import java.io.IOException;
import java.io.Reader;
import java.io.Writer;
import java.util.Iterator;
import java.util.Map;

/**
 * Writes any trie as one JSON object, with a member for each key, and reads such an object into a {@link TrieMap}.
 * Both stream, and leave their reader or writer open. Thread-safe.
 */
public final class TrieJson {
    /** Jackson's own limit on a name is 50,000 characters. This is its limit on a string. */
    private static final int MAX_KEY_LENGTH = StreamReadConstraints.DEFAULT_MAX_STRING_LEN;

    private final ObjectMapper mapper;
    private final JsonFactory factory = JsonFactory.builder()
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNameLength(MAX_KEY_LENGTH)
                    .build())
            .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
            .build()
            .disable(JsonParser.Feature.AUTO_CLOSE_SOURCE)
            .disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET)
            // Or a failed write would end as a whole object, with keys missing.
            .disable(JsonGenerator.Feature.AUTO_CLOSE_JSON_CONTENT);

    /** Converts values as Jackson does by default. */
    public TrieJson() {
        this(new ObjectMapper());
    }

    /** Converts values with this mapper. */
    public TrieJson(ObjectMapper mapper) {
        this.mapper = mapper;
    }

    /** Writes the entries in the trie's order. */
    public <V> void write(Trie<V> trie, Writer out) throws IOException {
        ObjectWriter values = mapper.writer().without(SerializationFeature.FLUSH_AFTER_WRITE_VALUE);
        try (JsonGenerator json = factory.createGenerator(out)) {
            json.writeStartObject();
            for (Iterator<Map.Entry<String, V>> entries =
                            trie.entriesWithPrefix("").iterator();
                    entries.hasNext(); ) {
                Map.Entry<String, V> entry = entries.next();
                json.writeFieldName(entry.getKey());
                values.writeValue(json, entry.getValue());
            }
            json.writeEndObject();
        }
    }

    /**
     * Reads an object whose values have one class.
     *
     * @throws IOException also if the text is not one such object, or has two keys that the options make equal
     */
    public <V> TrieMap<V> read(Reader in, Class<V> valueType, TrieOption... options) throws IOException {
        return read(in, mapper.readerFor(valueType), new TrieMap<>(options));
    }

    /** As {@link #read(Reader, Class, TrieOption...)}, for values of a generic type. */
    public <V> TrieMap<V> read(Reader in, TypeReference<V> valueType, TrieOption... options) throws IOException {
        return read(in, mapper.readerFor(valueType), new TrieMap<>(options));
    }

    private <V> TrieMap<V> read(Reader in, ObjectReader values, TrieMap<V> map) throws IOException {
        ObjectReader oneValue = values.without(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);
        try (JsonParser json = factory.createParser(in)) {
            json.setCodec(mapper);
            if (json.nextToken() != JsonToken.START_OBJECT) {
                throw JsonMappingException.from(json, "a trie is a JSON object");
            }
            for (String key = json.nextFieldName(); key != null; key = json.nextFieldName()) {
                if (map.contains(key)) {
                    throw JsonMappingException.from(json, "the key '" + key + "' occurs twice");
                }
                json.nextToken();
                map.put(key, oneValue.readValue(json));
            }
            if (json.nextToken() != null) {
                throw JsonMappingException.from(json, "more follows the trie's object");
            }
        }
        return map;
    }
}
