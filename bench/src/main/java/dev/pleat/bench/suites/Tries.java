package dev.pleat.bench.suites;

import dev.pleat.trie.CompactTrie;
import dev.pleat.trie.Trie;
import dev.pleat.trie.TrieSet;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.TreeSet;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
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

/** The data's lines as keys: storing them, looking each up in random order, and listing those under prefixes. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(1)
@SuppressWarnings("NullAway.Init") // JMH calls setUp first.
public class Tries {
    private static final int PREFIXES = 1000;
    private static final int COMPLETIONS = 10;

    /** Who holds the keys. */
    public enum Store {
        COMPACT_TRIE,
        TRIE_SET,
        TREE_SET
    }

    /** A filled store. */
    public record Queries(Predicate<String> contains, ToLongFunction<String> completions) {}

    @Param("logs")
    String data = "";

    @Param
    Store store = Store.COMPACT_TRIE;

    private List<String> keys;

    /** Equal to the keys but other objects, so that no store can compare by identity. */
    private List<String> copies;

    private Queries queries;

    @Setup
    public void setUp() throws IOException {
        keys = new ArrayList<>(Data.lines(data));
        Collections.shuffle(keys, new Random(1));
        copies = keys.stream().map(key -> String.valueOf(key.toCharArray())).toList();
        queries = build();
        if (lookUp() != keys.size()) {
            throw new IOException(store + " lost a key");
        }
    }

    @Benchmark
    public Queries build() {
        if (store == Store.TREE_SET) {
            TreeSet<String> set = new TreeSet<>(keys);
            return new Queries(
                    set::contains, prefix -> Stream.iterate(set.ceiling(prefix), Objects::nonNull, set::higher)
                            .takeWhile(key -> key.startsWith(prefix))
                            .limit(COMPLETIONS)
                            .count());
        }
        Trie<?> trie = store == Store.COMPACT_TRIE ? CompactTrie.of(keys) : new TrieSet(keys);
        return new Queries(
                trie::contains,
                prefix -> trie.keysWithPrefix(prefix).limit(COMPLETIONS).count());
    }

    @Benchmark
    public long lookUp() {
        return copies.stream().filter(queries.contains()).count();
    }

    @Benchmark
    public long complete() {
        return keys.stream()
                .limit(PREFIXES)
                .map(key -> key.substring(0, key.offsetByCodePoints(0, key.codePointCount(0, key.length()) / 2)))
                .mapToLong(queries.completions())
                .sum();
    }
}
