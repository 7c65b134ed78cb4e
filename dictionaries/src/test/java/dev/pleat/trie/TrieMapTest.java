package dev.pleat.trie;

import static dev.pleat.trie.TrieOption.CASE_BLIND;
import static dev.pleat.trie.TrieOption.INSERTION_ORDER;
import static dev.pleat.trie.TrieOption.REVERSED;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

class TrieMapTest {
    enum Kind {
        PLAIN,
        BLIND,
        BACKWARDS,
        INSERTED;

        TrieMap<Integer> trie() {
            return switch (this) {
                case PLAIN -> new TrieMap<>();
                case BLIND -> new TrieMap<>(CASE_BLIND);
                case BACKWARDS -> new TrieMap<>(REVERSED);
                case INSERTED -> new TrieMap<>(INSERTION_ORDER);
            };
        }

        Map<String, Integer> oracle() {
            return switch (this) {
                case PLAIN -> new TreeMap<>();
                case BLIND -> new TreeMap<>(Comparator.comparing(key -> key.toLowerCase(Locale.ROOT)));
                case BACKWARDS -> new TreeMap<>(Comparator.comparing(Words::reversed));
                case INSERTED -> new LinkedHashMap<>();
            };
        }

        boolean startsWith(String key, String prefix) {
            return this == BACKWARDS
                    ? key.endsWith(prefix)
                    : key.regionMatches(this == BLIND, 0, prefix, 0, prefix.length());
        }
    }

    @Provide
    Arbitrary<List<String>> words() {
        return Words.lists();
    }

    @Property(seed = "1", tries = 300)
    void behavesAsTheJdksMapsAndLeavesVersionsAlone(
            @ForAll Kind kind, @ForAll("words") List<String> keys, @ForAll long seed) {
        Random random = new Random(seed);
        TrieMap<Integer> trie = kind.trie();
        Map<String, Integer> oracle = kind.oracle();
        List<Map.Entry<TrieMap<Integer>, String>> versions = new ArrayList<>();
        for (String key : keys) {
            int value = random.nextInt(1000);
            switch (random.nextInt(14)) {
                case 0, 1, 2 -> assertEquals(oracle.remove(key), trie.remove(key));
                case 3 -> {
                    int size = oracle.size();
                    oracle.keySet().removeIf(known -> kind.startsWith(known, key + key));
                    assertEquals(size - oracle.size(), trie.removePrefix(key + key));
                }
                case 4 -> versions.add(Map.entry(trie.snapshot(), oracle.toString()));
                case 5 -> {
                    oracle.put(key, value);
                    versions.add(Map.entry(trie.with(key, value), oracle.toString()));
                    trie.put(key, value);
                }
                case 6 -> {
                    oracle.remove(key);
                    trie = trie.without(key).mutableCopy();
                }
                case 7 ->
                    assertEquals(
                            oracle.values().removeIf(old -> old % 7 == 0),
                            trie.values().removeIf(old -> old % 7 == 0));
                default -> assertEquals(oracle.put(key, value), trie.put(key, value));
            }
            assertEquals(
                    oracle.keySet().stream()
                            .filter(known -> kind.startsWith(known, key))
                            .toList(),
                    trie.keysWithPrefix(key).toList());
            assertEquals(trie.keysWithPrefix(key).count(), trie.countWithPrefix(key));
        }
        assertEquals(oracle.toString(), trie.toString());
        List<Map.Entry<String, Integer>> backwards = new ArrayList<>();
        trie.descendingIterator().forEachRemaining(backwards::add);
        Collections.reverse(backwards);
        assertEquals(List.copyOf(oracle.entrySet()), backwards);
        assertEquals(oracle.size(), countKeys(trie.cursor()));
        versions.forEach(version -> {
            TrieMap<Integer> old = version.getKey();
            assertEquals(version.getValue(), old.toString());
            old.forEach((key, value) -> assertEquals(value, old.get(key)));
            assertEquals(old.size(), old.countWithPrefix(""));
        });
    }

    @Test
    void keysWithOneHashStayApartInEveryVersion() {
        List<String> clashing = List.of("AaAa", "AaBB", "BBAa", "BBBB");
        TrieMap<Integer> map = new TrieMap<>(Map.of("AaAa", 0));
        TrieMap<Integer> before = map.snapshot();
        assertEquals(null, map.get("BBBB"));
        clashing.forEach(key -> map.put(key, clashing.indexOf(key) + 1));
        map.remove("AaBB");
        assertEquals(
                Arrays.asList(1, null, 3, 4), clashing.stream().map(map::get).toList());
        assertEquals(
                Arrays.asList(0, null, null, null),
                clashing.stream().map(before::get).toList());
    }

    @Test
    void reversedKeysFindTheLongestEnding() {
        TrieMap<String> types =
                new TrieMap<>(Map.of("gz", "gzip", "tar.gz", "tarball", "r.gz", "odd"), REVERSED, CASE_BLIND);
        assertEquals(Optional.of(new Match<>(2, 8, "tar.gz", "tarball")), types.longestPrefixOf("x.TAR.gz"));
        assertEquals(
                "gz",
                types.prefixesOf("bar.gz")
                        .endingAt(next -> next == '.')
                        .longest()
                        .orElseThrow()
                        .key());
        assertEquals(
                List.of("r", "tar"),
                types.completions(".gz").map(Map.Entry::getKey).toList());
        assertEquals("ar.gz", types.longestKnownPrefix("bar.gz"));
        assertEquals("gz", types.commonPrefix());
    }

    @Test
    void caseBlindnessIsThatOfEqualsIgnoreCase() {
        TrieSet set = new TrieSet(List.of("TITLE", "ΟΔΟΣ", "𐐀"), CASE_BLIND);
        assertTrue(set.containsAll(List.of("title", "tıtle", "οδος", "οδοσ", "𐐨")));
        for (int letter = 0; letter <= Character.MAX_CODE_POINT; letter++) {
            assertEquals(Character.charCount(letter), Character.charCount(new Reading(true, false).fold(letter)));
        }
    }

    @Test
    void unpairedSurrogatesAreKeysOfTheirOwn() {
        List<String> keys = List.of("\uD83D", "\uDE00", "😀", "\uDE00\uD83D", "\uD83D\uD83D\uDE00");
        for (TrieSet set : List.of(new TrieSet(keys), new TrieSet(keys, REVERSED))) {
            assertEquals(keys.size(), set.size());
            assertTrue(set.containsAll(keys));
            assertEquals(
                    List.of("😀"),
                    set.prefixesOf("😀").all().stream().map(Match::key).toList());
        }
    }

    @Test
    void anIteratorSeesValuesPutAfterItRemoved() {
        TrieMap<Integer> map = new TrieMap<>(Map.of("a", 1, "ab", 2, "b", 3));
        Iterator<Integer> values = map.values().iterator();
        values.next();
        values.remove();
        map.put("b", 30);
        assertEquals(List.of(2, 30), List.of(values.next(), values.next()));
    }

    @Test
    void buildsFromObjectsAndMerges() {
        TrieMap<Integer> map = TrieMap.of(List.of(1, 12), String::valueOf);
        map.merge(Map.of("1", 10, "2", 20), (ours, theirs) -> ours - theirs);
        assertEquals(Map.of("1", -9, "12", 12, "2", 20), map);
        assertThrows(IllegalArgumentException.class, () -> TrieMap.of(List.of("a", "A"), key -> key, CASE_BLIND));
        assertThrows(UnsupportedOperationException.class, () -> map.snapshot().removePrefix("absent"));
    }

    @Test
    void aCursorKeepsTheTrieAsItWas() {
        TrieSet set = new TrieSet(List.of("team", "test"));
        TrieCursor<Boolean> fork = set.cursor().child('t').orElseThrow();
        set.add("ten");
        assertEquals(
                List.of("am", "st"),
                fork.children().stream().map(TrieCursor::label).toList());
        assertEquals("", fork.parent().orElseThrow().prefix());
    }

    /** Also checks that the trie is as small as it can be. */
    private static int countKeys(TrieCursor<Integer> node) {
        assertTrue(node.parent().isEmpty()
                || node.entry().isPresent()
                || node.children().size() > 1);
        return (node.entry().isPresent() ? 1 : 0)
                + node.children().stream().mapToInt(TrieMapTest::countKeys).sum();
    }
}
