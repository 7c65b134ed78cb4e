package dev.pleat.bench.run;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.pleat.bench.BenchCodec;
import dev.pleat.bench.Coders;
import dev.pleat.bench.codecs.Catalog;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** A {@link Case} in a JVM that {@link JmhRace} forked. It comes through a file, so it has the very same data. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.SECONDS)
public class ForkedCase {
    @Param("")
    String file = "";

    @Param("true")
    boolean compressing;

    @SuppressWarnings("NullAway.Init") // JMH calls setUp first.
    private Job job;

    private byte[] output = new byte[0];

    static void save(Path file, Case source, List<byte[]> samples, List<Path> plugins) throws IOException {
        try (DataOutputStream out = new DataOutputStream(new BufferedOutputStream(Files.newOutputStream(file)))) {
            write(
                    out,
                    plugins.stream()
                            .map(jar -> jar.toUri().toString().getBytes(UTF_8))
                            .toList());
            out.writeUTF(source.contender().codec().name());
            out.writeInt(Objects.requireNonNullElse(source.contender().level(), 0));
            write(out, samples);
            write(out, source.input().pieces());
        }
    }

    @Setup
    public void setUp() throws IOException {
        try (DataInputStream in = new DataInputStream(new BufferedInputStream(Files.newInputStream(Path.of(file))))) {
            List<Path> plugins = read(in).stream()
                    .map(jar -> Path.of(URI.create(new String(jar, UTF_8))))
                    .toList();
            BenchCodec codec = requireNonNull(new Catalog(plugins).byName().get(in.readUTF()));
            Contender contender = new Contender(codec, in.readInt());
            List<byte[]> samples = read(in);
            List<byte[]> pieces = read(in);
            Coders coders = contender.open(samples, pieces);
            Job checked = contender.compressing(coders, pieces);
            job = compressing ? checked : checked.undoneBy(coders.decompressor());
            output = new byte[checked.outputLength()];
        }
    }

    @Benchmark
    public long run() throws IOException {
        return job.run(output);
    }

    private static void write(DataOutputStream out, List<byte[]> arrays) throws IOException {
        out.writeInt(arrays.size());
        for (byte[] array : arrays) {
            out.writeInt(array.length);
            out.write(array);
        }
    }

    private static List<byte[]> read(DataInputStream in) throws IOException {
        List<byte[]> arrays = new ArrayList<>();
        for (int count = in.readInt(); count > 0; count--) {
            arrays.add(in.readNBytes(in.readInt()));
        }
        return arrays;
    }
}
