package dev.pleat.trie;

import static dev.pleat.dictionaries.StoredFiles.sealed;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pleat.CorruptDataException;
import dev.pleat.CorruptDataException.Reason;
import dev.pleat.corpus.Generator;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CompactTrieTest {
    @Provide
    Arbitrary<List<byte[]>> byteKeys() {
        Arbitrary<Byte> edges = Arbitraries.of((byte) 0, (byte) 1, (byte) 0x7F, (byte) 0x80, (byte) 0xFF);
        return Arbitraries.oneOf(
                        edges.array(byte[].class).ofMaxSize(6),
                        Arbitraries.bytes().array(byte[].class).ofMaxSize(2))
                .list()
                .ofMaxSize(600);
    }

    @Property(seed = "1", tries = 100)
    void idsAreRanksInUnsignedOrder(@ForAll("byteKeys") List<byte[]> keys, @ForAll("byteKeys") List<byte[]> queries) {
        TreeSet<byte[]> sorted = new TreeSet<>(Arrays::compareUnsigned);
        sorted.addAll(keys);
        CompactTrie.Builder builder = CompactTrie.builder();
        keys.forEach(builder::add);
        CompactTrie trie = CompactTrie.fromBytes(builder.build().toBytes());
        int id = 0;
        for (byte[] key : sorted) {
            assertEquals(id, trie.id(key));
            assertArrayEquals(key, trie.keyBytes(id++));
        }
        for (byte[] query : queries) {
            assertEquals(sorted.contains(query), trie.contains(query));
            assertArrayEquals(
                    sorted.stream().filter(key -> startsWith(key, query)).toArray(),
                    trie.keysWithPrefix(query).toArray());
            List<byte[]> prefixes =
                    sorted.stream().filter(key -> startsWith(query, key)).toList();
            assertArrayEquals(prefixes.toArray(), trie.prefixesOf(query).toArray());
            assertArrayEquals(
                    prefixes.isEmpty() ? null : prefixes.get(prefixes.size() - 1),
                    trie.longestPrefixOf(query).orElse(null));
        }
    }

    @Test
    void aNodeMayBranchOnEveryByte() {
        CompactTrie.Builder builder = CompactTrie.builder();
        IntStream.range(0, 1 << 16).forEach(key -> builder.add(new byte[] {(byte) (key >> 8), (byte) key}));
        CompactTrie trie = builder.build();
        IntStream.range(0, 1 << 16)
                .forEach(key -> assertEquals(key, trie.id(new byte[] {(byte) (key >> 8), (byte) key})));
    }

    /** The unpacked top of a trie has bounded room for nodes and for labels, and the file serves for the rest. */
    @Test
    void keysAreFoundPastTheUnpackedNodes() {
        Random random = new Random(1);
        TreeSet<String> keys = new TreeSet<>();
        for (int group = 0; group < 600; group++) {
            String label = group + "/" + "ab".repeat(random.nextInt(70));
            IntStream.range(0, 9).forEach(last -> keys.add(label + last));
        }
        IntStream.range(0, 5000).forEach(length -> keys.add("\0".repeat(length)));
        CompactTrie trie = CompactTrie.of(keys);
        int id = 0;
        for (String key : keys) {
            assertEquals(id++, trie.id(key));
            String cut = key.substring(0, random.nextInt(key.length() + 1));
            for (String query : List.of(cut, cut + "a", cut + "\0")) {
                assertEquals(keys.ceiling(query), trie.ceilingKey(query).orElse(null));
            }
        }
    }

    @Test
    void theFileDependsOnTheKeysAloneAndCanBeMapped(@TempDir Path folder) throws IOException {
        List<String> lines = new ArrayList<>(
                new String(Generator.LOGS.generate(300_000, 1), UTF_8).lines().toList());
        byte[] file = CompactTrie.of(lines).toBytes();
        assertTrue(file.length < 300_000 / 4);
        Collections.shuffle(lines, new Random(1));
        try (OutputStream out = Files.newOutputStream(folder.resolve("trie"))) {
            CompactTrie.of(lines).writeTo(out);
        }
        CompactTrie mapped = CompactTrie.open(folder.resolve("trie"));
        assertArrayEquals(file, mapped.toBytes());
        lines.parallelStream().forEach(line -> assertEquals(line, mapped.key(mapped.id(line))));
        assertEquals(
                List.copyOf(new TreeSet<>(lines)),
                mapped.keysWithPrefix("").parallel().toList());
    }

    @Test
    void aMultimapKeepsEachListAndStoresAValueOnce() {
        Map<String, List<String>> expected = multimap();
        CompactTrie trie = CompactTrie.fromBytes(build(expected).toBytes());
        assertHolds(expected, trie);
        assertEquals(List.of(), trie.values("absent"));
        TrieStats stats = trie.stats();
        assertEquals(expected.values().stream().mapToInt(List::size).sum(), stats.values());
        assertEquals(expected.values().stream().flatMap(List::stream).distinct().count(), stats.distinctValues());
        assertEquals(
                trie.toBytes().length,
                stats.parts().values().stream().mapToInt(part -> part).sum());
        assertEquals(
                List.of("", ""),
                CompactTrie.builder().add("", "").add("", "").build().values(""));
    }

    @Test
    void theGoldenFileOpensWhole() throws IOException {
        try (InputStream file = getClass().getResourceAsStream("version-1.trie")) {
            assertHolds(multimap(), CompactTrie.fromBytes(file.readAllBytes()));
        }
    }

    @Test
    void damageIsNamed() {
        byte[] file = CompactTrie.of(List.of("one", "two")).toBytes();
        for (int at = 0; at < file.length; at++) {
            byte[] flipped = file.clone();
            flipped[at] ^= 4;
            assertEquals(at < 4 ? Reason.WRONG_FORMAT : Reason.CHECKSUM_MISMATCH, reasonFor(flipped));
            assertEquals(at < 9 ? Reason.TRUNCATED : Reason.CHECKSUM_MISMATCH, reasonFor(Arrays.copyOf(file, at)));
        }
        assertEquals(
                Reason.BAD_HEADER,
                reasonFor(sealed(ByteBuffer.wrap(file.clone()).put(4, (byte) 3).array())));
        assertEquals(
                Reason.BAD_CONTENT,
                reasonFor(
                        sealed(ByteBuffer.wrap(file.clone()).putInt(5, 1 << 27).array())));
    }

    @Test
    void damageUnderARightChecksumThrowsNothingElse() {
        byte[] file = build(multimap()).toBytes();
        Random random = new Random(1);
        int refused = 0;
        for (int at = 5; at < file.length - 4; at++) {
            byte[] changed = file.clone();
            changed[at] ^= (byte) (1 + random.nextInt(255));
            try {
                CompactTrie trie = CompactTrie.fromBytes(sealed(changed));
                trie.entriesWithPrefix(new byte[0]).forEach(entry -> {
                    entry.getValue().stream().limit(3).forEach(trie::prefixesOf);
                    assertTrue(trie.id(entry.getKey()) < trie.size());
                });
            } catch (CorruptDataException e) {
                refused++;
            }
        }
        assertTrue(refused > 100);
    }

    @Test
    void bytesAfterTheValuesAreRefused() {
        byte[] file = build(multimap()).toBytes();
        assertEquals(Reason.BAD_CONTENT, reasonFor(sealed(Arrays.copyOf(file, file.length + 1))));
    }

    @Test
    void everyPartOfTheFileIsCounted() {
        CompactTrie trie = build(multimap());
        Map<String, Integer> parts = trie.stats().parts();
        assertEquals(
                "key phrases, key branches, key text, value phrases, value branches, value text, value lists, headers",
                String.join(", ", parts.keySet()));
        assertTrue(parts.get("headers") >= 9 && parts.get("headers") < 64, parts.toString());
    }

    @Test
    void whatCannotBeKeptIsRefused() {
        assertThrows(IllegalArgumentException.class, () -> CompactTrie.of(List.of("\uD800")));
        assertThrows(IllegalArgumentException.class, () -> CompactTrie.builder().add(new byte[1 << 24]));
        CompactTrie binary = CompactTrie.builder().add(new byte[] {-1}).build();
        assertEquals(
                Reason.NOT_UTF8,
                assertThrows(CorruptDataException.class, () -> binary.key(0)).reason());
        assertThrows(IndexOutOfBoundsException.class, () -> binary.keyBytes(1));
    }

    /** The golden file holds this, so it must not change. */
    static Map<String, List<String>> multimap() {
        Map<String, List<String>> map = new TreeMap<>();
        for (int i = 0; i < 200; i++) {
            int key = i;
            map.put(
                    "key/" + Integer.toString(i * 7919, 5),
                    IntStream.range(0, i == 70 ? 100 : i % 4)
                            .mapToObj(n -> "v\0" + (key * n) % 17)
                            .toList());
        }
        map.put("", List.of("", "é"));
        map.put("z".repeat(300) + "a", List.of());
        map.put("z".repeat(300) + "b", List.of());
        return map;
    }

    static CompactTrie build(Map<String, List<String>> map) {
        return new TrieMap<>(map).freeze(values -> values);
    }

    private static void assertHolds(Map<String, List<String>> expected, CompactTrie trie) {
        assertEquals(
                List.copyOf(expected.entrySet()), trie.entriesWithPrefix("").toList());
        expected.forEach((key, values) -> assertEquals(values, trie.values(key)));
    }

    private static boolean startsWith(byte[] text, byte[] prefix) {
        return text.length >= prefix.length && Arrays.equals(text, 0, prefix.length, prefix, 0, prefix.length);
    }

    private static Reason reasonFor(byte[] file) {
        return assertThrows(CorruptDataException.class, () -> CompactTrie.fromBytes(file))
                .reason();
    }
}
