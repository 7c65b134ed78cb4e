package dev.pleat.trie;

import static dev.pleat.trie.KeyPath.parse;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import com.google.common.testing.GcFinalization;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.WeakHashMap;
import java.util.function.BiFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PathTrieTest {
    @Property(seed = "1", tries = 100)
    void behavesAsAMultimapOfLists(@ForAll long seed) {
        Random random = new Random(seed);
        PathTrie<Integer, Integer> trie = new PathTrie<>();
        ListMultimap<List<Integer>, Integer> oracle = ArrayListMultimap.create();
        for (int step = 0; step < 100; step++) {
            List<Integer> key = random.ints(random.nextInt(4), 0, 2).boxed().toList();
            KeyPath<Integer> path = KeyPath.copyOf(key);
            Integer value = random.nextInt(3);
            int size = trie.size();
            switch (random.nextInt(8)) {
                case 0 -> assertEquals(oracle.replaceValues(key, List.of(value)), trie.put(path, value));
                case 1 -> assertEquals(oracle.removeAll(key), trie.remove(path));
                case 2 -> assertEquals(oracle.remove(key, value), trie.remove(path, value));
                case 3 -> {
                    oracle.keySet().removeIf(known -> Collections.indexOfSubList(known, key) == 0);
                    assertEquals(size - oracle.keySet().size(), trie.removePrefix(path));
                }
                default -> {
                    oracle.put(key, value);
                    trie.add(path, value);
                }
            }
            Map<List<Integer>, Object> under = new HashMap<>(oracle.asMap());
            under.keySet().removeIf(known -> Collections.indexOfSubList(known, key) != 0);
            assertEquals(
                    under,
                    trie.entriesWithPrefix(path)
                            .collect(Collectors.toMap(entry -> entry.getKey().toList(), Map.Entry::getValue)));
            assertEquals(!under.isEmpty(), trie.hasPrefix(path));
            assertEquals(under.size(), trie.countWithPrefix(path));
            assertEquals(
                    trie.keysWithPrefix(path).toList(),
                    trie.completions(path)
                            .map(entry -> path.thenAll(entry.getKey()))
                            .toList());
            List<Integer> start = key;
            while (!start.isEmpty() && !trie.hasPrefix(KeyPath.copyOf(start))) {
                start = start.subList(0, start.size() - 1);
            }
            assertEquals(start, trie.longestKnownPrefix(key));
            assertEquals(KeyPath.copyOf(start), trie.longestKnownPrefix(path));
            assertEquals(oracle.containsKey(key), trie.contains(path));
            assertEquals(oracle.keySet().size(), trie.size());
        }
    }

    @Test
    void matchesComeLiteralFirstWithTheirBindings() {
        List<String> fitting = List.of(
                "users/7", "users/7/**", "users/:id(\\d+)", "users/:name", "users/*", "users/**", ":kind/7", "**");
        PathTrie<String, String> routes = new PathTrie<>();
        for (int i = fitting.size() - 1; i >= 0; i--) {
            routes.add(parse(fitting.get(i)), fitting.get(i));
        }
        List.of("users", "users/:id([a-z])", "users/7/*", "users/\\*")
                .forEach(other -> routes.add(parse(other), other));
        List<PathMatch<String, String>> matches = routes.match(List.of("users", "7"));
        assertEquals(
                fitting, matches.stream().map(match -> match.values().get(0)).toList());
        assertEquals(Map.of("id", "7"), matches.get(2).bindings());
        assertEquals(
                List.of("users", "7"),
                matches.get(2).template().fill(matches.get(2).bindings()));
        assertEquals(List.of("7"), matches.get(5).rest());
        assertEquals(
                List.of("users/:id(\\d+)"),
                routes.remove(KeyPath.of("users").thenParameter("id", Pattern.compile("\\d+"))));
        assertEquals(fitting.size() - 1, routes.match(List.of("users", "7")).size());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "a/:b/*/**",
                ":x([/)]|(a\\)))/b",
                "\\:a/\\*/b\\/c\\\\",
                "",
                ":a?/:b(x)*/:c+",
                ":a.:b(x)?-\\?",
                "::v:n\\x/::/a:b"
            })
    void aTemplatePrintsAsItIsParsed(String template) {
        assertEquals(template, parse("/" + template + "/").toString());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {":", ":a(b", ":a(*)", ":a:b", ":a.:b*", ":a+b", ":a??", ":a.:a", ":a)", ":a/:a", "**/a", "a\\"})
    void malformedTemplatesAreRefused(String template) {
        assertThrows(IllegalArgumentException.class, () -> parse(template));
    }

    @ParameterizedTest
    @ValueSource(strings = {":other", ":id(\\d)", "*", "**", ":other+", ":id(\\d)*", ":id.:other", ":id(\\d)?"})
    void fillingNeedsAFittingBinding(String template) {
        assertThrows(IllegalArgumentException.class, () -> parse(template).fill(Map.of("id", "x")));
    }

    @Test
    void triesMergeAndNest() {
        PathTrie<String, Integer> trie = new PathTrie<>();
        trie.add(parse("a"), 1);
        trie.nest(parse("v/:n"), trie);
        trie.merge(trie);
        assertEquals("[a=[1, 1], v/:n/a=[1, 1]]", trie.toString());
        trie.merge(trie, (ours, theirs) -> List.of(ours.size() + theirs.size()));
        assertThrows(IllegalArgumentException.class, () -> trie.nest(parse(":n"), trie));
        assertEquals("[a=[4], v/:n/a=[4]]", trie.toString());
    }

    @Test
    void aLongPathOverflowsNoStack() {
        List<Integer> parts = Collections.nCopies(200_000, 1);
        PathTrie<Integer, String> trie = new PathTrie<>();
        trie.put(KeyPath.copyOf(parts), "deep");
        assertEquals(parts, trie.match(parts).get(0).template().toList());
        assertEquals(1, trie.removePrefix(KeyPath.of(1, 1)));
        assertFalse(trie.hasPrefix(KeyPath.of(1)));
    }

    @Test
    void aMemoizerCallsOnceForEachListOfArguments() {
        List<List<String>> calls = new ArrayList<>();
        Memoizer<String, String> memoizer = Memoizer.of(
                arguments -> calls.add(arguments) && arguments.size() == 1 ? null : arguments.toString(), HashMap::new);
        List<List<String>> lists = List.of(List.of(), List.of("a"), List.of("a", "b"), Arrays.asList("a", null));
        for (int round = 0; round < 2; round++) {
            assertEquals(
                    Arrays.asList("[]", null, "[a, b]", "[a, null]"),
                    lists.stream().map(memoizer).toList());
        }
        assertEquals(lists, calls);
        memoizer.clear();
        assertEquals("[]", memoizer.apply(List.of()));
        assertEquals(lists.size() + 1, calls.size());
    }

    @Test
    void eachLevelHasItsOwnKindOfMap() {
        BiFunction<Object, List<String>, Object> fresh =
                Memoizer.ofTwo((a, b) -> new Object(), WeakHashMap::new, IdentityHashMap::new);
        List<String> second = new ArrayList<>();
        assertTrue(fresh.apply("a", second) == fresh.apply("a", second));
        assertTrue(fresh.apply("a", second) != fresh.apply("a", new ArrayList<>()));

        Object first = new Object();
        WeakReference<Object> weak = new WeakReference<>(first);
        assertTrue(fresh.apply(first, second) == fresh.apply(first, second));
        first = null;
        GcFinalization.awaitClear(weak);
    }
}
