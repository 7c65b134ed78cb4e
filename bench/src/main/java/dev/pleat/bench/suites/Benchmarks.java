package dev.pleat.bench.suites;

import dev.pleat.bench.run.ForkedCase;
import java.io.IOException;
import java.util.Arrays;
import java.util.stream.Stream;

/** JMH's own command line, with {@link Sizes} always on, and without the case that only {@code pleat bench} can set up. */
public final class Benchmarks {
    private Benchmarks() {}

    public static void main(String[] args) throws IOException {
        Stream<String> profiler = Stream.of("-prof", Sizes.class.getName(), "-e", ForkedCase.class.getName());
        org.openjdk.jmh.Main.main(Stream.concat(Arrays.stream(args), profiler).toArray(String[]::new));
    }
}
