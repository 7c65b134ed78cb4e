package dev.pleat.trie;

import static dev.pleat.trie.TrieOption.CASE_BLIND;
import static dev.pleat.trie.TrieOption.REVERSED;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.ConcurrentModificationException;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

/** Floors, ranges, counts and near keys, in every kind of trie and with any options. */
class OrderTest {
    @Provide
    Arbitrary<List<String>> words() {
        return Words.lists();
    }

    @Provide
    Arbitrary<List<String>> queries() {
        return Words.lists().map(words -> words.subList(0, Math.min(12, words.size())));
    }

    @Property(seed = "1", tries = 120)
    void queriesAgreeWithATreeSet(
            @ForAll("words") List<String> words,
            @ForAll("queries") List<String> queries,
            @ForAll Set<TrieOption> options,
            @ForAll boolean isCompact) {
        Function<String, String> asRead = word -> {
            String folded = options.contains(CASE_BLIND) ? word.toLowerCase(Locale.ROOT) : word;
            return options.contains(REVERSED) ? Words.reversed(folded) : folded;
        };
        Comparator<String> order =
                Comparator.comparing(asRead, isCompact ? Words.BY_CODE_POINTS : Comparator.<String>naturalOrder());
        TreeSet<String> keys = new TreeSet<>(order);
        keys.addAll(words);
        TrieSet set = new TrieSet(words, options.toArray(TrieOption[]::new));
        Trie<?> trie = isCompact ? set.freezeWithOptions() : set;
        String previous = "";
        for (String query : queries) {
            assertEquals(Optional.ofNullable(keys.floor(query)), trie.floorKey(query));
            assertEquals(Optional.ofNullable(keys.ceiling(query)), trie.ceilingKey(query));
            assertEquals(
                    List.copyOf(keys.tailSet(query)),
                    trie.keysBetween(query, null).toList());
            assertEquals(
                    order.compare(previous, query) > 0 ? List.of() : List.copyOf(keys.subSet(previous, query)),
                    trie.keysBetween(previous, query).toList());
            assertEquals(
                    keys.stream()
                            .map(asRead)
                            .filter(key -> key.startsWith(asRead.apply(query)))
                            .count(),
                    trie.countWithPrefix(query));
            int limit = previous.length() % 4;
            assertEquals(
                    keys.stream()
                            .map(key -> Map.entry(key, distance(asRead.apply(key), asRead.apply(query))))
                            .filter(near -> near.getValue() <= limit)
                            .sorted(Map.Entry.comparingByValue())
                            .toList(),
                    trie.near(query, limit).stream()
                            .map(near -> Map.entry(near.key(), near.edits()))
                            .toList());
            previous = query;
        }
    }

    @Test
    void resultsCarryTheirValues() {
        TrieMap<String> map = new TrieMap<>(Map.of("the", "1", "then", "2", "tea", "3", "other", "4"));
        assertEquals(
                List.of(new NearKey<>("tea", "3", 1), new NearKey<>("the", "1", 1), new NearKey<>("then", "2", 2)),
                map.near("teh", 2));
        CompactTrie frozen = map.freezeWithOptions(List::of);
        assertEquals(List.of(new NearKey<>("other", List.of("4"), 1)), frozen.near("otter", 1));
        assertEquals(Optional.of(Map.entry("tea", "3")), map.floorEntry("teh"));
        assertEquals(Optional.of(Map.entry("the", List.of("1"))), frozen.ceilingEntry("teh"));
        assertThrows(IllegalArgumentException.class, () -> map.near("a", -1));
        assertThrows(IllegalArgumentException.class, () -> frozen.near("a", 9));
    }

    @Test
    void aBoundNeedNotBeAValidKey() {
        CompactTrie trie = CompactTrie.of(List.of("a", "a\uD7FF", "a\uE000", "a?"));
        assertEquals(Optional.of("a\uD7FF"), trie.floorKey("a\uD83D"));
        assertEquals(Optional.of("a\uE000"), trie.ceilingKey("a\uD83D"));
        assertEquals(0, trie.countWithPrefix("a\uD83D"));
    }

    @Test
    void aRangeFailsFast() {
        TrieSet set = new TrieSet(List.of("a", "b", "c"));
        Iterator<String> range = set.keysBetween("a", "z").iterator();
        assertEquals("a", range.next());
        set.add("bb");
        assertThrows(ConcurrentModificationException.class, range::next);
    }

    @Test
    void longKeysAreNearInLinearTime() {
        String key = "ab".repeat(100_000);
        List<String> keys = new ArrayList<>(List.of(key, key + "xyz"));
        for (Trie<?> trie : List.<Trie<?>>of(new TrieSet(keys), CompactTrie.of(keys))) {
            assertEquals(
                    List.of(2),
                    trie.near("b" + key + "a", 2).stream().map(NearKey::edits).toList());
        }
    }

    /** The optimal string alignment distance, from the textbook's whole table. */
    private static int distance(String one, String other) {
        int[] a = one.codePoints().toArray();
        int[] b = other.codePoints().toArray();
        int[][] table = new int[a.length + 1][b.length + 1];
        for (int i = 0; i <= a.length; i++) {
            for (int j = 0; j <= b.length; j++) {
                table[i][j] = i + j;
                if (i > 0 && j > 0) {
                    int replacing = table[i - 1][j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1);
                    table[i][j] = Math.min(replacing, 1 + Math.min(table[i - 1][j], table[i][j - 1]));
                }
                if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1]) {
                    table[i][j] = Math.min(table[i][j], table[i - 2][j - 2] + 1);
                }
            }
        }
        return table[a.length][b.length];
    }
}
