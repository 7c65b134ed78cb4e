package dev.pleat.trie;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

class TextTest {
    @Provide
    Arbitrary<Set<String>> words() {
        return Arbitraries.oneOf(Words.upTo(3), Words.over("ab", 5)).set().ofMaxSize(25);
    }

    @Provide
    Arbitrary<String> text() {
        return Arbitraries.oneOf(Words.upTo(60), Words.over("aab ", 60));
    }

    @Provide
    Arbitrary<String> shortText() {
        return Words.over("ab", 10);
    }

    @Property(seed = "1", tries = 500)
    void searchAgreesWithRegularExpressions(
            @ForAll("words") Set<String> words,
            @ForAll("text") String text,
            @ForAll boolean whole,
            @ForAll boolean blind) {
        TrieSet trie = blind ? new TrieSet(words, TrieOption.CASE_BLIND, TrieOption.REVERSED) : new TrieSet(words);
        TextSearch<Boolean> search = whole ? TextSearch.of(trie).wholeWords() : TextSearch.of(trie);
        List<String> longestFirst = trie.stream()
                .filter(word -> !word.isEmpty())
                .sorted(Comparator.comparing(String::length).reversed())
                .toList();
        String template = (blind ? "(?iu)" : "") + (whole ? "(?<!\\p{L})(?:%s)(?!\\p{L})" : "%s");

        List<Match<Boolean>> all = new ArrayList<>();
        for (String word : longestFirst) {
            Pattern.compile("(?=" + template.formatted(Pattern.quote(word)) + ")")
                    .matcher(text)
                    .results()
                    .forEach(found -> all.add(new Match<>(found.start(), found.start() + word.length(), word, true)));
        }
        all.sort(Comparator.comparing(Match::end));
        assertEquals(all, search.findAll(text).toList());
        assertEquals(!all.isEmpty(), search.occursIn(text));

        String any = longestFirst.stream()
                .map(word -> "|" + Pattern.quote(word))
                .collect(Collectors.joining("", "(?!)", ""));
        assertEquals(
                Pattern.compile(template.formatted(any))
                        .matcher(text)
                        .results()
                        .map(found -> found.start() + "-" + found.end())
                        .toList(),
                search.findLeftmostLongest(text)
                        .map(found -> found.start() + "-" + found.end())
                        .toList());
    }

    @Property(seed = "2", tries = 300)
    void splitsAreThoseOfTryingEveryCut(@ForAll("words") Set<String> words, @ForAll("shortText") String text) {
        List<List<String>> expected = splits(words, text);
        Segmenter<?> segmenter = Segmenter.of(CompactTrie.of(words));
        assertEquals(expected, segmenter.all(text).toList());
        assertEquals(expected.stream().min(Comparator.comparing(List::size)), segmenter.best(text));
        assertEquals(
                Set.copyOf(expected),
                Segmenter.of(new TrieSet(words, TrieOption.REVERSED)).all(text).collect(Collectors.toSet()));
    }

    @Test
    void costsChooseTheSplitAndUnknownStretchesAreKept() {
        Segmenter<Integer> segmenter = Segmenter.of(new TrieMap<>(Map.of("now", 1, "here", 1, "nowhere", 5)));
        assertEquals(Optional.of(List.of("nowhere")), segmenter.best("nowhere"));
        assertEquals(
                Optional.of(List.of("now", "here")),
                segmenter.withCost(Match::value).best("nowhere"));
        assertEquals(List.of("😀x", "now", "!"), segmenter.bestWithUnknown("😀xnow!"));
    }

    @Test
    void splitsComeLazilyAndDeadEndsCostNothing() {
        Segmenter<?> segmenter = Segmenter.of(new TrieSet(List.of("a", "aa")));
        assertEquals(
                List.of(50_000, 50_001),
                segmenter.all("a".repeat(100_000)).limit(2).map(List::size).toList());
        assertEquals(0, segmenter.all("a".repeat(100_000) + "b").count());
    }

    private static List<List<String>> splits(Set<String> words, String text) {
        List<List<String>> splits = new ArrayList<>(text.isEmpty() ? List.of(List.of()) : List.of());
        for (int end = text.length(); end > 0; end--) {
            for (List<String> rest : words.contains(text.substring(0, end))
                    ? splits(words, text.substring(end))
                    : List.<List<String>>of()) {
                List<String> split = new ArrayList<>(rest);
                split.add(0, text.substring(0, end));
                splits.add(split);
            }
        }
        return splits;
    }
}
