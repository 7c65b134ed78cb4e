package dev.pleat.bench.suites;

import dev.pleat.trie.TextSearch;
import dev.pleat.trie.TrieSet;
import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;
import java.util.regex.Pattern;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Finds the data's first thousand long words in all of it, leftmost and longest. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(1)
public class WordSearch {
    private static final int WORDS = 1000;

    /** The automaton, the trie's pattern, and a pattern that lists the words. */
    public enum Method {
        TEXT_SEARCH,
        TRIE_PATTERN,
        PLAIN_PATTERN
    }

    @Param("prose")
    String data = "";

    @Param
    Method method = Method.TEXT_SEARCH;

    private LongSupplier search = () -> 0;

    @Setup
    public void setUp() throws IOException {
        String text = String.join("\n", Data.lines(data));
        List<String> words = Pattern.compile("\\w{5,}")
                .matcher(text)
                .results()
                .map(word -> word.group())
                .distinct()
                .limit(WORDS)
                .sorted(Comparator.comparing(String::length).reversed())
                .toList();
        TrieSet trie = new TrieSet(words);
        TextSearch<Boolean> automaton = TextSearch.of(trie);
        Pattern pattern = method == Method.PLAIN_PATTERN ? Pattern.compile(String.join("|", words)) : trie.toPattern();
        search = method == Method.TEXT_SEARCH
                ? () -> automaton.findLeftmostLongest(text).count()
                : () -> pattern.matcher(text).results().count();
    }

    @Benchmark
    public long run() {
        return search.getAsLong();
    }
}
