package dev.pleat.bench.suites;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pleat.ncd.Ncd;
import dev.pleat.ncd.Neighbour;
import dev.pleat.ncd.NeighbourIndex;
import java.io.IOException;
import java.util.ArrayList;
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

/** Finds the line of the data that a query stands for, on one thread. A query is a line less two of its characters. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(1)
public class NcdMatch {
    private static final int QUERIES = 1000;

    @Param("logs")
    String data = "";

    private final Ncd ncd = Ncd.text().threads(1);
    private final List<byte[]> queries = new ArrayList<>();
    private List<byte[]> candidates = List.of();
    private NeighbourIndex index = ncd.index(List.of());
    private int asked;

    @Setup
    public void setUp() throws IOException {
        List<String> lines = Data.lines(data);
        candidates = lines.stream().map(line -> line.getBytes(UTF_8)).toList();
        index = ncd.index(candidates);
        Random random = new Random(1);
        while (queries.size() < QUERIES) {
            StringBuilder query = new StringBuilder(lines.get(random.nextInt(lines.size())));
            for (int slips = 0; slips < 2 && !query.isEmpty(); slips++) {
                query.deleteCharAt(random.nextInt(query.length()));
            }
            queries.add(query.toString().getBytes(UTF_8));
        }
    }

    @Benchmark
    public NeighbourIndex build() {
        return ncd.index(candidates);
    }

    @Benchmark
    public List<Neighbour> query() {
        asked = (asked + 1) % QUERIES;
        return index.nearest(queries.get(asked), 1);
    }
}
