package dev.pleat.bench.suites;

import dev.pleat.bench.Coder;
import dev.pleat.bench.run.Job;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** What the suites share. Each names its parameters and builds one {@link Job} from them. */
@State(Scope.Thread)
@BenchmarkMode(Mode.Throughput)
@OutputTimeUnit(TimeUnit.SECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(1)
public abstract class Suite {
    static final int DEFAULT_LEVEL = 6;
    static final int GENERATED_LENGTH = 4 << 20;

    @SuppressWarnings("NullAway.Init") // JMH calls setUp first.
    Job job;

    private byte[] output = new byte[0];

    /** Which way a suite's data goes. */
    public enum Direction {
        COMPRESS,
        DECOMPRESS;

        /** Every contender is checked by the JDK, and decompresses the same bytes: the JDK's. */
        Job rawJob(List<byte[]> plain, int level, Coder compressor, Coder decompressor) throws IOException {
            return this == COMPRESS
                    ? Job.compressing(plain, compressor, Library.JDK.decompressor())
                    : Job.decompressing(plain, Library.JDK.compressor(level), decompressor);
        }

        /** The same, with one library's coders. */
        public Job rawJob(List<byte[]> plain, int level, Library library) throws IOException {
            return rawJob(plain, level, library.compressor(level), library.decompressor());
        }
    }

    abstract Job newJob() throws IOException;

    @Setup
    public void setUp() throws IOException {
        job = newJob();
        output = new byte[job.outputLength()];
        Sizes.announce(job);
    }

    @Benchmark
    public long run() throws IOException {
        return job.run(output);
    }
}
