package dev.pleat.bench.suites;

import dev.pleat.bench.Coder;
import dev.pleat.bench.run.Job;
import dev.pleat.ncd.Ncd;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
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

/** The distances of up to 40 lines of the data to up to 1,000 others, on one thread. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(1)
public class NcdMatrix {
    /** {@code JDK} is the usual way: one reused {@code Deflater} compresses each joined pair. */
    public enum Measure {
        LZ,
        CONTEXT,
        TEXT,
        JDK
    }

    @Param("prose")
    String data = "";

    @Param
    Measure measure = Measure.LZ;

    private Ncd ncd = Ncd.lz();
    private List<byte[]> rows = List.of();
    private List<byte[]> columns = List.of();

    @Setup
    public void setUp() throws IOException {
        List<byte[]> files = Data.load(data, Suite.GENERATED_LENGTH / 4);
        rows = Data.alternateLines(files, 0).stream().limit(40).toList();
        columns = Data.alternateLines(files, 1).stream().limit(1000).toList();
        Coder deflater = Library.JDK.compressor(Suite.DEFAULT_LEVEL);
        byte[] out = new byte
                [Job.roomToCompress(
                        2 * files.stream().mapToInt(file -> file.length).max().orElseThrow())];
        Ncd chosen =
                switch (measure) {
                    case LZ -> Ncd.lz();
                    case CONTEXT -> Ncd.context();
                    case TEXT -> Ncd.text();
                    case JDK ->
                        Ncd.of(input -> {
                            try {
                                return deflater.apply(input, out, out.length);
                            } catch (IOException e) {
                                throw new UncheckedIOException(e);
                            }
                        });
                };
        ncd = chosen.threads(1);
    }

    @Benchmark
    public double[][] run() {
        return ncd.matrix(rows, columns);
    }
}
