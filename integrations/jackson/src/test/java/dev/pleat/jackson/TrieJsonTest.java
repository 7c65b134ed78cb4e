package dev.pleat.jackson;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.pleat.trie.CompactTrie;
import dev.pleat.trie.Trie;
import dev.pleat.trie.TrieMap;
import dev.pleat.trie.TrieOption;
import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.util.List;
import java.util.Map;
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

    private String text(Trie<?> trie) throws IOException {
        StringWriter out = new StringWriter();
        json.write(trie, out);
        return out.toString();
    }
}
