package dev.pleat.trie;

import static dev.pleat.trie.KeyPath.parse;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Matching paths against templates, and filling templates in. */
class TemplateTest {
    /** A segment, and a regular expression for the one-letter segments that it stands for. */
    private static final String[][] SEGMENTS = {
        {"a", "a"},
        {"b", "b"},
        {"*", "."},
        {":%s", "(?<%s>.)"},
        {":%s?", "(?<%s>.?)"},
        {":%s*", "(?<%s>.*)"},
        {":%s+", "(?<%s>.+)"},
        {":%s(a)?", "(?<%s>a?)"},
        {":%s(a)*", "(?<%s>a*)"},
        {":%s(b)+", "(?<%s>b+)"}
    };

    @Property(seed = "1", tries = 300)
    void matchesAndPrefixesAreThoseOfRegularExpressions(@ForAll long seed) {
        Random random = new Random(seed);
        PathTrie<String, String> trie = new PathTrie<>();
        for (int i = 0; i < 15; i++) {
            StringBuilder template = new StringBuilder();
            StringBuilder regex = new StringBuilder();
            for (int name = random.nextInt(5); name > 0; name--) {
                String[] segment = SEGMENTS[random.nextInt(SEGMENTS.length)];
                template.append('/').append(segment[0].replace("%s", "p" + name));
                regex.append(segment[1].replace("%s", "p" + name));
            }
            trie.put(parse(template.toString()), regex.toString());
        }
        List<String> path = random.ints(random.nextInt(6), 'a', 'c')
                .mapToObj(Character::toString)
                .toList();
        String text = String.join("", path);
        Map<String, Integer> longest = new HashMap<>();
        trie.entriesWithPrefix(KeyPath.of()).forEach(entry -> IntStream.rangeClosed(0, text.length())
                .filter(length ->
                        text.substring(0, length).matches(entry.getValue().get(0)))
                .forEach(length -> longest.put(entry.getValue().get(0), length)));

        List<PathMatch<String, String>> prefixes = trie.prefixesOf(path);
        assertEquals(longest.size(), prefixes.size());
        int shortest = 0;
        for (PathMatch<String, String> match : prefixes) {
            String regex = match.values().get(0);
            int length = longest.get(regex);
            assertTrue(length >= shortest);
            shortest = length;
            assertEquals(path.subList(length, path.size()), match.rest());
            Matcher oracle = Pattern.compile(regex).matcher(text.substring(0, length));
            assertTrue(oracle.matches());
            for (String name : List.of("p1", "p2", "p3", "p4")) {
                if (regex.contains(name)) {
                    assertEquals(oracle.group(name), String.join("", match.segments(name)), regex + " on " + text);
                }
            }
            if (!match.template().format(literal -> literal).contains("*")) {
                assertEquals(path.subList(0, length), match.template().fill(match.bindings()));
            }
        }
        assertEquals(prefixes.stream().filter(match -> match.rest().isEmpty()).toList(), trie.match(path));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            users/:id?           | users          | {}
            users/:id?           | users 7        | {id=7}
            users/:id?           | users 7 8      |
            files/:rest*         | files          | {}
            files/:rest*         | files a b      | {rest=a/b}
            files/:rest+         | files          |
            files/:rest+/raw     | files raw raw  | {rest=raw}
            :name.:ext           | a.tar.gz       | {name=a.tar, ext=gz}
            :name.:ext           | .profile       |
            :name.:ext           | a.             |
            :name.:ext?          | a.txt          | {name=a, ext=txt}
            :name.:ext?          | README         | {name=README}
            :name.:ext(tar.gz)   | a.b.tar.gz     | {name=a.b, ext=tar.gz}
            :name.json           | a.json         | {name=a}
            :name.json           | a.jsonl        |
            :n(\\d+):unit        | 12px           | {n=12, unit=px}
            :a(.+):b             | 😀😁           | {a=😀, b=😁}
            ::v:major.:minor     | v1.20          | {major=1, minor=20}
            :from-:to\\:go       | a-b:go         | {from=a, to=b}
            urn:isbn             | urn:isbn       | {}
            urn:isbn             | urnx           |
            """)
    void matchesAndFillsBackIn(String template, String segments, String bindings) {
        List<String> path = List.of(segments.split(" "));
        Optional<PathMatch<String, String>> match =
                trieOf(template).match(path).stream().findFirst();
        assertEquals(Optional.ofNullable(bindings), match.map(found -> found.bindings()
                .toString()));
        match.ifPresent(found -> assertEquals(path, parse(template).fill(found.bindings())));
        assertEquals(parse(template), parse(parse(template).toString()));
    }

    @Test
    void repeatedSegmentsKeepTheirOwnSlashes() {
        List<String> path = List.of("a/b", "", "c\\", "\\/");
        PathMatch<String, String> match = trieOf(":rest+").match(path).get(0);
        assertEquals(path, match.segments("rest"));
        assertEquals(path, match.template().fill(match.bindings()));
        assertEquals(path, match.template().fill(Map.of(), Map.of("rest", path)));
        assertEquals(List.of("f"), parse("f/:rest*").fill(Map.of("rest", "")));
        assertThrows(IllegalArgumentException.class, () -> match.segments("other"));
        assertThrows(IllegalArgumentException.class, () -> parse("users/:id?").toList());
    }

    @Test
    void theMoreExactTemplateComesFirst() {
        List<String> inOrder = List.of("a.b", ":x.:y", ":x(.*)", ":x", "*", ":x(.*)?", ":x?", ":x(.*)+", ":x+", "**");
        List<String> backwards = new ArrayList<>(inOrder);
        Collections.reverse(backwards);
        assertEquals(inOrder, values(trieOf(backwards.toArray(String[]::new)).match(List.of("a.b"))));
    }

    @Test
    void prefixesComeShortestFirstWithWildcards() {
        PathTrie<String, String> trie = trieOf("path/with/*", "path/with/x/z", "path", "other");
        List<String> query = List.of("path", "with", "x", "y");
        assertEquals(List.of("path", "path/with/*"), values(trie.prefixesOf(query)));
        assertEquals(List.of("y"), trie.longestPrefixOf(query).orElseThrow().rest());
        assertEquals(List.of("path", "with", "q"), trie.longestKnownPrefix(List.of("path", "with", "q", "z")));
        assertEquals(parse("path/with"), trie.longestKnownPrefix(parse("path/with/q/z")));
        assertEquals(
                "[*, x/z]",
                trie.completions(parse("path/with"))
                        .map(Map.Entry::getKey)
                        .toList()
                        .toString());
        assertEquals(Optional.empty(), trie.longestPrefixOf(List.of("none")));

        trie.merge(trieOf("**", "path/with/x"));
        assertEquals(List.of("**", "path", "path/with/x", "path/with/*"), values(trie.prefixesOf(query)));
        assertEquals(
                List.of("path/with/x"),
                trie.longestPrefixOf(query).orElseThrow().values());
        assertEquals(query, trie.longestKnownPrefix(query));
    }

    /** Backtracking would not end on any of these. */
    @Test
    void noTemplateTakesExponentialTime() {
        for (String modifier : List.of("?", "*", "+")) {
            PathTrie<String, String> trie = trieOf(parameters(60, modifier + "/") + "end");
            assertEquals(List.of(), trie.match(Collections.nCopies(modifier.equals("?") ? 40 : 2000, "x")));
        }
        assertEquals(List.of(), trieOf(parameters(40, "-") + ":y.:z").match(List.of("-".repeat(20_000))));
        assertEquals(
                List.of(), trieOf(":x(x)-" + parameters(30, "(-+)-") + ":z").match(List.of("-".repeat(120))));

        PathTrie<String, String> careless = trieOf(":x((a+)+\\1b)");
        IllegalArgumentException e =
                assertThrows(IllegalArgumentException.class, () -> careless.match(List.of("a".repeat(80))));
        assertTrue(e.getMessage().contains("backtracks"), e.getMessage());
    }

    private static String parameters(int count, String after) {
        return IntStream.range(0, count).mapToObj(i -> ":p" + i + after).collect(Collectors.joining());
    }

    private static PathTrie<String, String> trieOf(String... templates) {
        PathTrie<String, String> trie = new PathTrie<>();
        List.of(templates).forEach(template -> trie.add(parse(template), template));
        return trie;
    }

    private static List<String> values(List<PathMatch<String, String>> matches) {
        return matches.stream().map(match -> match.values().get(0)).toList();
    }
}
