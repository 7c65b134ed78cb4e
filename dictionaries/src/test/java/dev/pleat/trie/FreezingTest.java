package dev.pleat.trie;

import static dev.pleat.dictionaries.StoredFiles.sealed;
import static dev.pleat.trie.TrieOption.CASE_BLIND;
import static dev.pleat.trie.TrieOption.REVERSED;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pleat.CorruptDataException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

/** A compact trie with options answers as the map that it was made from. */
class FreezingTest {
    /** Some letters fold to ones of another length in UTF-8. */
    @Provide
    Arbitrary<List<String>> words() {
        return Arbitraries.of("a", "a", "A", "k", "\u212A", "é", "É", "\u023A", "\u2C65", "𐐀", "𐐨", "\0")
                .list()
                .ofMaxSize(5)
                .map(letters -> String.join("", letters))
                .list()
                .ofMaxSize(80);
    }

    @Property(seed = "1", tries = 100)
    void freezingKeepsOptionsSpellingsAndValues(
            @ForAll("words") List<String> keys,
            @ForAll("words") List<String> queries,
            @ForAll Set<TrieOption> options) {
        TrieMap<List<String>> map = new TrieMap<>(options.toArray(TrieOption[]::new));
        keys.forEach(key -> map.put(key, List.of(key, "x").subList(0, key.length() % 3)));
        CompactTrie trie =
                CompactTrie.fromBytes(map.freezeWithOptions(values -> values).toBytes());
        assertEquals(options, trie.options());
        assertEquals(map.commonPrefix(), trie.commonPrefix());
        map.keySet().forEach(key -> assertEquals(key, trie.key(trie.id(key))));
        for (String query : Stream.concat(Stream.of(""), queries.stream()).toList()) {
            assertEquals(map.getOrDefault(query, List.of()), trie.values(query));
            assertEquals(map.hasPrefix(query), trie.hasPrefix(query));
            assertEquals(
                    map.entriesWithPrefix(query).toList(),
                    trie.entriesWithPrefix(query).toList());
            assertEquals(
                    map.completions(query).toList(), trie.completions(query).toList());
            assertEquals(map.longestKnownPrefix(query), trie.longestKnownPrefix(query));
            assertEquals(
                    map.prefixesOf(query, query.length() / 2).all(),
                    trie.prefixesOf(query, query.length() / 2).all());

            byte[] bytes = query.getBytes(UTF_8);
            assertEquals(map.contains(query), trie.contains(bytes));
            assertEquals(map.keysWithPrefix(query).toList(), texts(trie.keysWithPrefix(bytes)));
            assertEquals(
                    map.prefixesOf(query).all().stream().map(Match::key).toList(),
                    texts(trie.prefixesOf(bytes).stream()));
            assertEquals(
                    map.longestPrefixOf(query).map(Match::key).stream().toList(),
                    texts(trie.longestPrefixOf(bytes).stream()));
        }
    }

    @Test
    void onlyTheNewFormKeepsTheManualsExample() {
        TrieMap<String> types = new TrieMap<>(Map.of("gz", "gzip", "tar.gz", "tarball"), REVERSED, CASE_BLIND);
        assertEquals(
                Optional.of(new Match<>(2, 8, "tar.gz", List.of("tarball"))),
                types.freezeWithOptions(List::of).longestPrefixOf("X.TAR.GZ"));
        assertEquals(Set.of(), types.freeze().options());
        assertEquals(1, types.freeze().toBytes()[4], "without options the file is of version 1");
    }

    @Test
    void aLongTextIsReadFromItsEnd() {
        String key = "😀é".repeat(100);
        CompactTrie trie = new TrieSet(List.of(key), REVERSED, CASE_BLIND).freezeWithOptions();
        assertEquals(
                Optional.of(1),
                trie.longestPrefixOf("\uD83D" + "😀É".repeat(100)).map(Match::start));
    }

    @Test
    void whatIsNotTextIsNoKey() {
        CompactTrie.Builder builder = CompactTrie.builder(CASE_BLIND).add("a").add("A\uFFFD");
        assertThrows(IllegalArgumentException.class, () -> builder.add(new byte[] {-1}));
        CompactTrie trie = builder.build();
        assertFalse(trie.contains(new byte[] {'a', -1}));
        assertArrayEquals(
                new byte[] {'a'}, trie.longestPrefixOf(new byte[] {'A', -1}).orElseThrow());
    }

    @Test
    void theGoldenFileOfVersion2OpensWhole() throws IOException {
        try (InputStream file = getClass().getResourceAsStream("version-2.trie")) {
            CompactTrie trie = CompactTrie.fromBytes(file.readAllBytes());
            assertEquals(Set.of(TrieOption.values()), trie.options());
            assertEquals(
                    List.copyOf(golden().entrySet()), trie.entriesWithPrefix("").toList());
            golden().forEach((key, values) -> assertEquals(values, trie.values(key)));
            assertEquals(List.of("273"), trie.values("KELVIN😀"));
            Map<String, Integer> parts = trie.stats().parts();
            assertTrue(parts.get("key spellings") > 0 && parts.get("key order") > 0 && parts.get("headers") < 128);
        }
    }

    @Test
    void anUnknownOptionNeedsALaterRelease() {
        byte[] file = ByteBuffer.wrap(CompactTrie.builder(REVERSED).build().toBytes())
                .putInt(5, 18)
                .array();
        CorruptDataException e = assertThrows(CorruptDataException.class, () -> CompactTrie.fromBytes(sealed(file)));
        assertTrue(e.getMessage().contains("later release"), e.getMessage());
    }

    /** The golden file holds this, so it must not change. */
    static TrieMap<List<String>> golden() {
        TrieMap<List<String>> map = new TrieMap<>(TrieOption.values());
        for (int i = 0; i < 150; i++) {
            map.put(
                    (i % 3 == 0 ? "Key/" : i % 3 == 1 ? "KÉY/" : "key/") + Integer.toString(i * 7919, 5),
                    IntStream.range(0, i % 4).mapToObj(n -> "v" + n).collect(Collectors.toList()));
        }
        map.put("\u212Aelvin😀", List.of("273"));
        map.put("", List.of(""));
        return map;
    }

    private static List<String> texts(Stream<byte[]> keys) {
        return keys.map(key -> new String(key, UTF_8)).toList();
    }
}
