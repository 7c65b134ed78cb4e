package dev.pleat.trie;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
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

    @Test
    void aSpaceMatchesAnyRunOfWhiteSpace() {
        TextSearch<Boolean> search = TextSearch.of(new TrieSet(List.of("sea shells", "sea  shells")));
        String text = "😀 sea \r\n\u00a0shells, sea  shells";
        assertEquals(1, search.findAll(text).count());
        assertEquals(4, search.anyWhiteSpace().findAll(text).count());
        assertEquals(
                List.of(new Match<>(3, 16, "sea  shells", true), new Match<>(18, 29, "sea  shells", true)),
                search.anyWhiteSpace().wholeWords().findLeftmostLongest(text).toList());
        assertEquals(
                List.of("sea shells"),
                search.anyWhiteSpace()
                        .findLeftmostLongest("sea shells")
                        .map(Match::key)
                        .toList());
    }

    @Test
    void accentsMatchInEitherFormButStillCount() {
        TextSearch<Boolean> search = TextSearch.of(
                        new TrieSet(List.of("caf\u00e9", "cafe", "\ud558"), TrieOption.CASE_BLIND))
                .canonicalEquivalence();
        assertEquals(
                List.of(
                        new Match<>(0, 5, "caf\u00e9", true),
                        new Match<>(6, 10, "caf\u00e9", true),
                        new Match<>(16, 18, "\ud558", true)),
                search.findAll("CAFE\u0301 caf\u00e9 \ud55c\u1112\u1161\u11ab \u1112\u1161")
                        .toList());
        assertEquals(0, search.findAll("cafe" + "\u0301\u0323".repeat(200_000)).count());
    }

    /** The oracle normalizes every stretch between two of the text's pieces, each of which is a whole letter. */
    @Property(seed = "3", tries = 200)
    void looseSearchAgreesWithNormalizingEveryStretch(
            @ForAll long seed, @ForAll boolean spaces, @ForAll boolean accents) {
        Random random = new Random(seed);
        List<String> letters = List.of(
                "e",
                "e",
                " ",
                " ",
                "\n",
                "\u00e9",
                "e\u0301",
                "\u1ec7",
                "e\u0302\u0323",
                "\u00ea\u0323",
                "\u1f82",
                "😀");
        IntFunction<List<String>> pieces = most -> random.ints(1 + random.nextInt(most), 0, letters.size())
                .mapToObj(letters::get)
                .toList();
        TrieSet keys = new TrieSet();
        IntStream.range(0, 20).forEach(i -> keys.add(String.join("", pieces.apply(3))));
        String text = String.join("", pieces.apply(25));
        UnaryOperator<String> normal = stretch -> {
            String joined = spaces ? stretch.replaceAll("\\s+", " ") : stretch;
            return accents ? Normalizer.normalize(joined, Normalizer.Form.NFC) : joined;
        };
        String inside =
                "(?=[\\x{DC00}-\\x{DFFF}])" + (spaces ? "|(?<=\\s)(?=\\s)" : "") + (accents ? "|(?=\\p{M})" : "");
        Matcher isInside = Pattern.compile(inside).matcher(text).useTransparentBounds(true);
        int[] cuts = IntStream.rangeClosed(0, text.length())
                .filter(at -> !isInside.region(at, text.length()).lookingAt())
                .toArray();
        Map<String, List<String>> byNormalForm = keys.stream().collect(Collectors.groupingBy(normal));
        List<Match<Boolean>> all = new ArrayList<>();
        for (int end : cuts) {
            for (int i = 0; cuts[i] < end; i++) {
                for (String key : byNormalForm.getOrDefault(normal.apply(text.substring(cuts[i], end)), List.of())) {
                    all.add(new Match<>(cuts[i], end, key, true));
                }
            }
        }
        TextSearch<Boolean> search = spaces ? TextSearch.of(keys).anyWhiteSpace() : TextSearch.of(keys);
        search = accents ? search.canonicalEquivalence() : search;
        assertEquals(all, search.findAll(text).toList());

        all.sort(Comparator.<Match<Boolean>>comparingInt(Match::start).thenComparing(match -> -match.end()));
        List<List<Integer>> leftmost = new ArrayList<>();
        for (Match<Boolean> match : all) {
            if (leftmost.isEmpty()
                    || match.start() >= leftmost.get(leftmost.size() - 1).get(1)) {
                leftmost.add(List.of(match.start(), match.end()));
            }
        }
        assertEquals(
                leftmost,
                search.findLeftmostLongest(text)
                        .map(match -> List.of(match.start(), match.end()))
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
