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
import dev.pleat.trie.KeyPath;
import dev.pleat.trie.PathTrie;
import dev.pleat.trie.Trie;
import dev.pleat.trie.TrieCursor;
import dev.pleat.trie.TrieMap;
import dev.pleat.trie.TrieOption;
import java.io.IOException;
import java.io.Reader;
import java.io.Writer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Writes any trie as one JSON object, with a member for each key, and reads such an object into a {@link TrieMap} or a
 * {@link PathTrie}. Both stream, and leave their reader or writer open. Immutable and thread-safe.
 */
public final class TrieJson {
    /** Jackson's own limit on a name is 50,000 characters. This is its limit on a string. */
    private static final int MAX_KEY_LENGTH = StreamReadConstraints.DEFAULT_MAX_STRING_LEN;

    private static final String SLASH = "/";

    private interface Members {
        void write(JsonGenerator json, ObjectWriter values) throws IOException;
    }

    /** Gets a key, with the parser at the start of its value. */
    private interface Member {
        void read(String key, JsonParser json) throws IOException;
    }

    private final ObjectMapper mapper;
    private final boolean isNested;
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
        this(mapper, false);
    }

    private TrieJson(ObjectMapper mapper, boolean isNested) {
        this.mapper = mapper;
        this.isNested = isNested;
    }

    /**
     * Writes and reads nested objects in the shape of the trie. An object has a member for each branch, and under the
     * empty name the value of the key that ends there: {@code {"car": {"": 1, "t": {"": 2}}}}. A path branches at each
     * segment. Strings branch where their spellings part, from the start and in key order, whatever the trie's options.
     * To write them so, they are copied onto the heap.
     */
    public TrieJson nested() {
        return new TrieJson(mapper, true);
    }

    /** Writes the entries, in the trie's order unless they are {@link #nested}. */
    public <V> void write(Trie<V> trie, Writer out) throws IOException {
        writeObject(out, (json, values) -> {
            if (isNested) {
                writeNested(trie, json, values);
                return;
            }
            for (Map.Entry<String, V> entry : once(trie.entriesWithPrefix(""))) {
                json.writeFieldName(entry.getKey());
                values.writeValue(json, entry.getValue());
            }
        });
    }

    /**
     * Writes each path as its {@linkplain KeyPath#parse template}, with an array of its values. A literal that is not a
     * string is written as the mapper writes the key of a map.
     *
     * @throws IOException also if a path's text would be read as another path
     */
    public <K, V> void write(PathTrie<K, V> trie, Writer out) throws IOException {
        PathText<K> text = new PathText<>(mapper);
        writeObject(out, (json, values) -> {
            NestedWriter nest = new NestedWriter(json, SLASH);
            for (Map.Entry<KeyPath<K>, List<V>> entry : once(trie.entriesWithPrefix(KeyPath.of()))) {
                List<String> segments;
                try {
                    segments = text.format(entry.getKey());
                } catch (IllegalArgumentException e) {
                    throw JsonMappingException.from(
                            json, "cannot write the path '" + entry.getKey() + "': " + e.getMessage(), e);
                }
                if (isNested) {
                    nest.startKey(segments);
                } else {
                    json.writeFieldName(String.join(SLASH, segments));
                }
                json.writeStartArray();
                for (V value : entry.getValue()) {
                    values.writeValue(json, value);
                }
                json.writeEndArray();
            }
            nest.closeDownTo(0);
        });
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

    /**
     * Reads what {@link #write(PathTrie, Writer)} wrote. Segments are {@code String}s, or of a class that the mapper
     * reads as the key of a map.
     *
     * @throws IOException also if the text is not one such object, or has a malformed template, a path twice or a null
     */
    public <K, V> PathTrie<K, V> readPaths(Reader in, Class<K> segmentType, Class<V> valueType) throws IOException {
        return readPaths(in, segmentType, mapper.readerFor(valueType));
    }

    /** As {@link #readPaths(Reader, Class, Class)}, for values of a generic type. */
    public <K, V> PathTrie<K, V> readPaths(Reader in, Class<K> segmentType, TypeReference<V> valueType)
            throws IOException {
        return readPaths(in, segmentType, mapper.readerFor(valueType));
    }

    private <V> TrieMap<V> read(Reader in, ObjectReader values, TrieMap<V> map) throws IOException {
        ObjectReader oneValue = values.without(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);
        readObject(in, "", (key, json) -> {
            require(!map.contains(key), json, key, "occurs twice");
            map.put(key, oneValue.readValue(json));
        });
        return map;
    }

    private <K, V> PathTrie<K, V> readPaths(Reader in, Class<K> segmentType, ObjectReader values) throws IOException {
        ObjectReader oneValue = values.without(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);
        PathText<K> text = new PathText<>(mapper);
        PathTrie<K, V> trie = new PathTrie<>();
        readObject(in, SLASH, (key, json) -> {
            KeyPath<K> path;
            try {
                path = text.parse(key, segmentType);
            } catch (IllegalArgumentException e) {
                throw JsonMappingException.from(json, "the key '" + key + "' is not a path: " + e.getMessage(), e);
            }
            require(!trie.contains(path), json, key, "occurs twice");
            require(json.isExpectedStartArrayToken(), json, key, "needs an array of values");
            while (json.nextToken() != JsonToken.END_ARRAY) {
                V value = oneValue.readValue(json);
                require(value != null, json, key, "has a null, which a PathTrie cannot hold");
                trie.add(path, value);
            }
        });
        return trie;
    }

    private void readObject(Reader in, String separator, Member member) throws IOException {
        try (JsonParser json = factory.createParser(in)) {
            json.setCodec(mapper);
            if (json.nextToken() != JsonToken.START_OBJECT) {
                throw JsonMappingException.from(json, "a trie is a JSON object");
            }
            List<String> labels = new ArrayList<>();
            for (String name = json.nextFieldName(); name != null || !labels.isEmpty(); name = json.nextFieldName()) {
                if (name == null) {
                    labels.remove(labels.size() - 1);
                    continue;
                }
                JsonToken first = json.nextToken();
                if (!isNested || name.equals(NestedWriter.VALUE)) {
                    member.read(isNested ? String.join(separator, labels) : name, json);
                } else {
                    require(first == JsonToken.START_OBJECT, json, name, "needs an object, in the nested form");
                    labels.add(name);
                }
            }
            if (json.nextToken() != null) {
                throw JsonMappingException.from(json, "more follows the trie's object");
            }
        }
    }

    private void writeObject(Writer out, Members members) throws IOException {
        try (JsonGenerator json = factory.createGenerator(out)) {
            json.writeStartObject();
            members.write(json, mapper.writer().without(SerializationFeature.FLUSH_AFTER_WRITE_VALUE));
            json.writeEndObject();
        }
    }

    private static <V> void writeNested(Trie<V> trie, JsonGenerator json, ObjectWriter values) throws IOException {
        TrieMap<V> bySpelling = new TrieMap<>();
        trie.entriesWithPrefix("").forEach(entry -> bySpelling.put(entry.getKey(), entry.getValue()));
        NestedWriter nest = new NestedWriter(json, "");
        List<String> labels = new ArrayList<>();
        Deque<Iterator<TrieCursor<V>>> pending = new ArrayDeque<>();
        pending.push(List.of(bySpelling.cursor()).iterator());
        while (!pending.isEmpty()) {
            if (!pending.element().hasNext()) {
                pending.pop();
                continue;
            }
            TrieCursor<V> node = pending.element().next();
            labels.subList(pending.size() - 1, labels.size()).clear();
            labels.add(node.label());
            if (node.entry().isPresent()) {
                nest.startKey(labels.subList(1, labels.size())); // The root's label is empty.
                values.writeValue(json, node.entry().orElseThrow().getValue());
            }
            pending.push(node.children().iterator());
        }
        nest.closeDownTo(0);
    }

    private static void require(boolean holds, JsonParser json, String key, String fault) throws IOException {
        if (!holds) {
            throw JsonMappingException.from(json, "the key '" + key + "' " + fault);
        }
    }

    @SuppressWarnings("StreamToIterable") // Each is used for one loop.
    private static <T> Iterable<T> once(Stream<T> items) {
        return items::iterator;
    }
}
