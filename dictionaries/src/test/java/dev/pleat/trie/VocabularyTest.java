package dev.pleat.trie;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Every kind of trie answers as String's own methods do. */
class VocabularyTest {
    enum Kind {
        COMPACT,
        SET;

        Trie<?> of(Collection<String> keys) {
            return this == COMPACT ? CompactTrie.of(keys) : new TrieSet(keys);
        }

        Comparator<String> order() {
            return this == COMPACT ? Words.BY_CODE_POINTS : Comparator.naturalOrder();
        }
    }

    @Provide
    Arbitrary<List<String>> words() {
        return Words.lists();
    }

    @Property(seed = "1", tries = 200)
    void queriesAgreeWithAScan(
            @ForAll Kind kind, @ForAll("words") List<String> words, @ForAll("words") List<String> more) {
        TreeSet<String> keys = new TreeSet<>(kind.order());
        keys.addAll(words);
        Trie<?> trie = kind.of(words);
        assertEquals(keys.size(), trie.size());
        List<String> queries = new ArrayList<>(more);
        queries.addAll(words);
        for (String query : queries) {
            List<String> under =
                    keys.stream().filter(key -> key.startsWith(query)).toList();
            assertEquals(keys.contains(query), trie.contains(query));
            assertEquals(!under.isEmpty(), trie.hasPrefix(query));
            assertEquals(under, trie.keysWithPrefix(query).toList());
            assertEquals(
                    under,
                    trie.completions(query).map(entry -> query + entry.getKey()).toList());
            List<String> prefixes = keys.stream().filter(query::startsWith).toList();
            assertEquals(prefixes, keysOf(trie.prefixesOf("xy" + query, 2)));
            assertEquals(
                    prefixes.stream().reduce((first, last) -> last),
                    trie.longestPrefixOf(query).map(Match::key));
            assertEquals(
                    longestPrefix(query, start -> keys.stream().anyMatch(key -> key.startsWith(start))),
                    trie.longestKnownPrefix(query));
        }
        String common = longestPrefix(
                keys.isEmpty() ? "" : keys.first(), start -> keys.stream().allMatch(key -> key.startsWith(start)));
        assertEquals(common, trie.commonPrefix());
    }

    @Property(seed = "2", tries = 200)
    void thePatternMatchesTheKeysAloneAndFindsTheLongest(
            @ForAll("words") List<String> words, @ForAll("words") List<String> queries, @ForAll boolean isCaseBlind) {
        TrieSet trie = isCaseBlind ? new TrieSet(words, TrieOption.CASE_BLIND) : new TrieSet(words);
        Pattern pattern = trie.toPattern();
        words.forEach(word -> assertTrue(pattern.matcher(word).matches(), word));
        for (String query : queries) {
            Matcher matcher = pattern.matcher(query);
            assertEquals(
                    words.stream().anyMatch(isCaseBlind ? query::equalsIgnoreCase : query::equals), matcher.matches());
            assertEquals(
                    trie.longestPrefixOf(query).map(Match::end),
                    matcher.lookingAt() ? Optional.of(matcher.end()) : Optional.empty());
        }
    }

    @ParameterizedTest
    @EnumSource
    void thePatternIsCompactAndEscaped(Kind kind) {
        assertEquals(
                "(?:(?:[b-dh]ats?|x\\.\\*\\x{a}))",
                kind.of(List.of("bat", "bats", "cat", "cats", "dat", "dats", "hat", "hats", "x.*\n"))
                        .toPattern()
                        .pattern());
        List<String> ascii =
                IntStream.range(0, 128).mapToObj(Character::toString).toList();
        for (int left = 0; left < 3; left++) {
            int skipped = left;
            Trie<?> trie = kind.of(
                    ascii.stream().filter(key -> key.charAt(0) % 3 != skipped).toList());
            ascii.forEach(key -> assertEquals(
                    trie.contains(key), trie.toPattern().matcher(key).matches(), key));
        }
    }

    @ParameterizedTest
    @EnumSource
    void separatorsEndKeys(Kind kind) {
        Prefixes<?> found = kind.of(List.of("/a", "/a/b", "/a/bc", "/a/bc/d")).prefixesOf("/a/bc/d");
        assertEquals(List.of("/a", "/a/bc", "/a/bc/d"), keysOf(found.endingAt(next -> next == '/')));
        assertEquals("/a", found.shortest().orElseThrow().key());
        assertThrows(IndexOutOfBoundsException.class, () -> kind.of(List.of()).prefixesOf("a", 2));
    }

    @ParameterizedTest
    @EnumSource
    void noResultSplitsASurrogatePair(Kind kind) {
        Trie<?> trie = kind.of(List.of("a😀", "a😁", "a?"));
        assertEquals("a", kind.of(List.of("a😀", "a😁")).commonPrefix());
        assertEquals("a", trie.longestKnownPrefix("a😂"));
        assertFalse(trie.hasPrefix("a\uD83D"));
        assertFalse(trie.contains("a\uD83D"));
        assertEquals(0, trie.completions("a\uD83D").count());
        assertEquals(List.of(), kind.of(List.of("")).prefixesOf("😀", 1).all());
    }

    @ParameterizedTest
    @EnumSource
    void longKeysAndDeepTriesOverflowNoStack(Kind kind) {
        String million = "ab".repeat(500_000);
        Trie<?> trie = kind.of(List.of(million, million + "c", million + "d", "a"));
        assertEquals(List.of("a", million, million + "d"), keysOf(trie.prefixesOf(million + "de")));
        assertEquals(
                List.of("", "c", "d"),
                trie.completions(million).map(Map.Entry::getKey).toList());
        assertTrue(trie.toPattern().matcher(million + "c").matches());
        assertEquals(
                million.length() + 2,
                TextSearch.of(trie)
                        .findLeftmostLongest("x" + million + "c")
                        .findFirst()
                        .orElseThrow()
                        .end());

        List<String> nested = IntStream.range(1, 4000).mapToObj("a"::repeat).toList();
        Trie<?> deep = kind.of(nested);
        assertEquals(nested, deep.keysWithPrefix("").toList());
        assertEquals(nested, keysOf(deep.prefixesOf("a".repeat(5000))));
        assertTrue(deep.toPattern().matcher("a".repeat(3999)).matches());
    }

    private static String longestPrefix(String text, Predicate<String> holds) {
        int end = text.length();
        while (end > 0 && !holds.test(text.substring(0, end))) {
            end = text.offsetByCodePoints(end, -1);
        }
        return text.substring(0, end);
    }

    private static List<String> keysOf(Prefixes<?> prefixes) {
        return prefixes.all().stream().map(Match::key).toList();
    }
}
