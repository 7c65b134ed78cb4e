package dev.pleat.jackson;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.pleat.trie.CompactTrie;
import dev.pleat.trie.KeyPath;
import dev.pleat.trie.PathTrie;
import dev.pleat.trie.Trie;
import dev.pleat.trie.TrieMap;
import dev.pleat.trie.TrieOption;
import dev.pleat.trie.TrieSet;
import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TrieJsonTest {
    record Point(int x, int y) {}

    private final TrieJson json = new TrieJson();

    @Test
    void keepsOddKeysNullsAndOrder() throws IOException {
        TrieMap<Point> map = new TrieMap<>(TrieOption.INSERTION_ORDER);
        map.put("z\"\n\0", new Point(1, 2));
        map.put("", null);
        map.put("😀".repeat(500_000), new Point(3, 4));
        TrieMap<Point> back = json.read(new StringReader(text(map)), Point.class, TrieOption.INSERTION_ORDER);
        assertEquals(List.copyOf(map.entrySet()), List.copyOf(back.entrySet()));
    }

    @Test
    void writesACompactTriesValuesAsArrays() throws IOException {
        CompactTrie trie =
                CompactTrie.builder().add("b").add("a", "1").add("a", "2").build();
        assertEquals("{\"a\":[\"1\",\"2\"],\"b\":[]}", text(trie));
        assertEquals(
                Map.of("a", List.of(1, 2), "b", List.of()),
                json.read(new StringReader(text(trie)), new TypeReference<List<Integer>>() {}));
    }

    @Test
    void aTrieMapIsAnOrdinaryMapToJackson() throws IOException {
        ObjectMapper mapper = new ObjectMapper();
        TrieMap<Integer> map = mapper.readValue("{\"b\":1,\"a\":2}", new TypeReference<TrieMap<Integer>>() {});
        assertEquals("{\"a\":2,\"b\":1}", mapper.writeValueAsString(map));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            [1]             | is a JSON object
            {"a":1,"A":2}   | occurs twice
            {"a":1} {}      | more follows
            {"a":1          | end-of-input
            """)
    void refusesWhatWouldLoseData(String text, String cause) {
        IOException e = assertThrows(
                IOException.class, () -> json.read(new StringReader(text), Integer.class, TrieOption.CASE_BLIND));
        assertTrue(e.getMessage().contains(cause), e.getMessage());
    }

    @Test
    void nestsStringsWhereTheirSpellingsPart() throws IOException {
        TrieMap<Integer> map =
                new TrieMap<>(Map.of("", 0, "car", 1, "cart", 2, "cab", 3, "CAP", 4), TrieOption.CASE_BLIND);
        assertEquals(quoted("{'':0,'CAP':{'':4},'ca':{'b':{'':3},'r':{'':1,'t':{'':2}}}}"), text(json.nested(), map));
        assertEquals(quoted("{'a':{'':[]}}"), text(json.nested(), CompactTrie.of(List.of("a"))));
        assertEquals("{}", text(json.nested(), new TrieSet()));
    }

    @Test
    void nestedStringsComeBackAtAnyDepth() throws IOException {
        TrieMap<Point> map = new TrieMap<>();
        IntStream.range(0, 1200).forEach(length -> map.put("a".repeat(length), new Point(length, 0)));
        List.of("😀", "😁", "a".repeat(700) + "b").forEach(key -> map.put(key, null));
        assertEquals(map, json.nested().read(new StringReader(text(json.nested(), map)), Point.class));
    }

    @Test
    void writesPathsAsTemplates() throws IOException {
        PathTrie<String, Integer> routes = new PathTrie<>();
        routes.add(KeyPath.parse("users"), 1);
        routes.add(KeyPath.parse("users/:id?"), 2);
        routes.add(KeyPath.parse("users/:id?"), 3);
        assertEquals(quoted("{'users':[1],'users/:id?':[2,3]}"), text(json, routes));
        assertEquals(quoted("{'users':{'':[1],':id?':{'':[2,3]}}}"), text(json.nested(), routes));
    }

    @Test
    void everyKindOfPathComesBack() throws IOException {
        PathTrie<String, List<Point>> routes = new PathTrie<>();
        Stream.of("z/*", "", "z/**", ":x([/]+)/:rest*", ":name.:ext?", "::v:n/:more+")
                .forEach(template -> routes.add(KeyPath.parse(template), List.of(new Point(1, 2))));
        routes.add(KeyPath.of("", "*", ":a", "b/c\\", "::", ""), List.of());
        routes.add(KeyPath.copyOf(Collections.nCopies(1200, "deep")), List.of());
        PathTrie<Integer, String> numbered = new PathTrie<>();
        numbered.add(KeyPath.of(1, -2).thenParameter("n").thenRest(), "x");
        numbered.add(KeyPath.parse("3/:n?", Integer::valueOf), "y");
        for (TrieJson form : List.of(json, json.nested())) {
            assertEquals(
                    entries(routes),
                    entries(form.readPaths(
                            new StringReader(text(form, routes)), String.class, new TypeReference<List<Point>>() {})));
            assertEquals(
                    entries(numbered),
                    entries(form.readPaths(new StringReader(text(form, numbered)), Integer.class, String.class)));
        }
    }

    @Test
    void aPathThatWouldNotComeBackIsNotWritten() {
        for (KeyPath<Object> path : List.of(
                KeyPath.<Object>of(1, "1"),
                KeyPath.of().thenParameter("a/b"),
                KeyPath.of().thenParameter("a", Pattern.compile("x", Pattern.CASE_INSENSITIVE)))) {
            PathTrie<Object, Integer> trie = new PathTrie<>();
            trie.add(path, 1);
            IOException e = assertThrows(IOException.class, () -> text(json, trie));
            assertTrue(e.getMessage().contains("cannot write the path"), e.getMessage());
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            false | {"1":[1],"/1":[2]}                    | occurs twice
            true  | {"1":{"2":{"":[1]}},"1/2":{"":[2]}}   | occurs twice
            false | {"1":1}                               | needs an array
            false | {"1":[null]}                          | has a null
            false | {"x":[1]}                             | is not a path
            false | {":":[1]}                             | is not a path
            false | {":a+":[1]}                           | only a path of strings
            true  | {"1":[1]}                             | needs an object
            true  | {"1":{"":[1]}                         | end-of-input
            """)
    void refusesWhatIsNoPathTrie(boolean isNested, String text, String cause) {
        TrieJson form = isNested ? json.nested() : json;
        IOException e = assertThrows(
                IOException.class, () -> form.readPaths(new StringReader(text), Integer.class, Integer.class));
        assertTrue(e.getMessage().contains(cause), e.getMessage());
    }

    private static <K, V> List<Map.Entry<KeyPath<K>, List<V>>> entries(PathTrie<K, V> trie) {
        return trie.entriesWithPrefix(KeyPath.of()).toList();
    }

    private static String quoted(String text) {
        return text.replace('\'', '"');
    }

    private String text(Trie<?> trie) throws IOException {
        return text(json, trie);
    }

    private static String text(TrieJson form, Trie<?> trie) throws IOException {
        StringWriter out = new StringWriter();
        form.write(trie, out);
        return out.toString();
    }

    private static String text(TrieJson form, PathTrie<?, ?> trie) throws IOException {
        StringWriter out = new StringWriter();
        form.write(trie, out);
        return out.toString();
    }
}
