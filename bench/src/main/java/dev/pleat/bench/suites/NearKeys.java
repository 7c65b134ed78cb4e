package dev.pleat.bench.suites;

import dev.pleat.trie.CompactTrie;
import dev.pleat.trie.Trie;
import dev.pleat.trie.TrieSet;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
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

/** The data's lines as keys: finding those near one of them, as for a spelling suggestion. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(1)
@SuppressWarnings("NullAway.Init") // JMH calls setUp first.
public class NearKeys {
    @Param("logs")
    String data = "";

    @Param({"true", "false"})
    boolean compact;

    @Param({"1", "2"})
    int edits;

    private List<String> keys;
    private Trie<?> trie;
    private int next;

    @Setup
    public void setUp() throws IOException {
        keys = new ArrayList<>(Data.lines(data));
        Collections.shuffle(keys, new Random(1));
        trie = compact ? CompactTrie.of(keys) : new TrieSet(keys);
        if (near() == 0) {
            throw new IOException("a key is not near itself");
        }
    }

    @Benchmark
    public int near() {
        next = (next + 1) % keys.size();
        return trie.near(keys.get(next), edits).size();
    }
}
