package dev.pleat.bench.suites;

import dev.pleat.bench.run.Commands;
import dev.pleat.bench.run.Scratch;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;

/**
 * Times {@code pleat gzip} and {@code gunzip} beside GNU gzip, pigz and bgzip, start-up included, on the given data
 * joined. Then times seeking, and pipes gibibytes of it through both in small heaps.
 *
 * <pre>java [-Dpleat=./pleat] [-Drounds=5] [-Dgibibytes=5] -cp benchmarks.jar dev.pleat.bench.suites.CommandRace DATA...</pre>
 */
public final class CommandRace {
    private static final String SMALL_HEAP = "-Xmx64m";

    /** One contender's best times, and the size of the file that it wrote. */
    public record Entry(String command, double compressSeconds, double decompressSeconds, long packedBytes) {}

    private final List<String> pleat;
    private final PrintStream report;

    /** {@code pleat} is the command's words before its subcommand. */
    public CommandRace(List<String> pleat, PrintStream report) {
        this.pleat = pleat;
        this.report = report;
    }

    public static void main(String[] args) throws InterruptedException {
        try {
            byte[] data = Data.join(args);
            var race = new CommandRace(List.of(System.getProperty("pleat", "./pleat")), System.out);
            int rounds = Integer.parseInt(System.getProperty("rounds", "5"));
            race.timeFiles(data, rounds);
            race.timeSeeks(data, rounds);
            race.stream(data, (long) (Double.parseDouble(System.getProperty("gibibytes", "5")) * (1 << 30)));
        } catch (IOException | NumberFormatException e) {
            System.err.println("CommandRace: " + e.getMessage());
            System.exit(1);
        }
    }

    /** Races each peer that is installed, with the flags that make Pleat do the same job on as many threads. */
    public List<Entry> timeFiles(byte[] data, int rounds) throws IOException, InterruptedException {
        List<Entry> entries = new ArrayList<>();
        if (rounds < 1) {
            return entries;
        }
        String cores = Integer.toString(Runtime.getRuntime().availableProcessors());
        report.printf(Locale.ROOT, "%,d bytes, best of %d, %s cores%n", data.length, rounds, cores);
        try (Scratch scratch = new Scratch()) {
            Files.write(scratch.file("plain"), data);
            entries.addAll(race(List.of("gzip"), List.of("-p1"), rounds, scratch));
            entries.addAll(race(List.of("pigz", "-p" + cores), List.of("-p" + cores), rounds, scratch));
            entries.addAll(race(List.of("bgzip", "-@" + cores), List.of("--bgzf", "-p" + cores), rounds, scratch));
        }
        return entries;
    }

    /** Times reading a few bytes from the middle of the data, and of ten times the data, with each kind of index. */
    void timeSeeks(byte[] data, int rounds) throws IOException, InterruptedException {
        if (rounds < 1) {
            return;
        }
        try (Scratch scratch = new Scratch()) {
            Path plain = Files.write(scratch.file("plain"), data);
            Path back = scratch.file("back");
            for (String kind : List.of("-6", "--bgzf")) {
                run(pleat("gzip", kind), plain, scratch.file("member"));
                byte[] member = Files.readAllBytes(scratch.file("member"));
                for (int copies : new int[] {1, 10}) {
                    Path file = scratch.file(copies + kind + ".gz");
                    feed(member, copies, Files.newOutputStream(file));
                    run(pleat("gzip", "--index-only", file.toString()), plain, back);
                    int from = data.length / 2;
                    int length = Math.min(100, data.length - from);
                    long offset = (copies - 1L) * data.length + from;
                    double best = Double.MAX_VALUE;
                    for (int round = 0; round < rounds; round++) {
                        best = Math.min(
                                best,
                                run(
                                        pleat("zcat", "--offset=" + offset, "--length=" + length, file.toString()),
                                        plain,
                                        back));
                    }
                    requireSame(
                            Files.write(scratch.file("excerpt"), Arrays.copyOfRange(data, from, from + length)), back);
                    report.printf(
                            Locale.ROOT,
                            "seek    %-6s in %,d bytes: %.3f s%n",
                            kind,
                            (long) copies * data.length,
                            best);
                }
            }
        }
    }

    /** The contenders take turns, so that drift hits both alike, and both decompress the peer's file. */
    private List<Entry> race(List<String> peer, List<String> flags, int rounds, Scratch scratch)
            throws IOException, InterruptedException {
        if (Commands.find(peer.get(0)).isEmpty()) {
            report.printf(Locale.ROOT, "%s is not installed%n", peer.get(0));
            return List.of();
        }
        Path plain = scratch.file("plain");
        Path ours = scratch.file("ours.gz");
        Path theirs = scratch.file("theirs.gz");
        Path back = scratch.file("back");
        List<String> peerReading = joined(peer, List.of("-d"));
        // Untimed, since the launcher may build first.
        run(joined(pleat("gzip"), flags), plain, ours);
        run(peerReading, ours, back);
        requireSame(plain, back);

        double[] best = {Double.MAX_VALUE, Double.MAX_VALUE, Double.MAX_VALUE, Double.MAX_VALUE};
        for (int round = 0; round < rounds; round++) {
            best[0] = Math.min(best[0], run(joined(pleat("gzip"), flags), plain, ours));
            best[1] = Math.min(best[1], run(peer, plain, theirs));
            best[2] = Math.min(best[2], run(joined(pleat("gunzip"), flags), theirs, back));
            requireSame(plain, back);
            best[3] = Math.min(best[3], run(peerReading, theirs, back));
        }
        report.printf(Locale.ROOT, "pleat %s beside %s%n", String.join(" ", flags), String.join(" ", peer));
        reportTimes("gzip", best[0], best[1]);
        reportTimes("gunzip", best[2], best[3]);
        report.printf(Locale.ROOT, "size    pleat %,d bytes, peer %,d bytes%n", Files.size(ours), Files.size(theirs));
        return List.of(
                new Entry("pleat gzip " + String.join(" ", flags), best[0], best[2], Files.size(ours)),
                new Entry(String.join(" ", peer), best[1], best[3], Files.size(theirs)));
    }

    /** Sends whole copies of the data, at least {@code minBytes} in all, and compares every byte that comes back. */
    void stream(byte[] data, long minBytes) throws IOException, InterruptedException {
        long copies = (minBytes + data.length - 1) / data.length;
        if (copies < 1) {
            return;
        }
        long start = System.nanoTime();
        List<Process> pipeline = ProcessBuilder.startPipeline(List.of(inSmallHeap("gzip"), inSmallHeap("gunzip")));
        try (InputStream in = pipeline.get(1).getInputStream()) {
            FutureTask<Long> feeder =
                    new FutureTask<>(() -> feed(data, copies, pipeline.get(0).getOutputStream()));
            new Thread(feeder).start();
            requireCopies(data, copies, in);
            for (Process process : pipeline) {
                requireSuccess(process, pleat);
            }
            report.printf(
                    Locale.ROOT,
                    "stream  %,d bytes through gzip | gunzip with %s each, unchanged, in %.1f s%n",
                    feeder.get(),
                    SMALL_HEAP,
                    secondsSince(start));
        } catch (ExecutionException e) {
            throw new IOException("cannot feed the pipeline", e);
        } finally {
            pipeline.forEach(Process::destroy);
        }
    }

    private static long feed(byte[] data, long copies, OutputStream out) throws IOException {
        try (out) {
            for (long i = 0; i < copies; i++) {
                out.write(data);
            }
        }
        return copies * data.length;
    }

    private static void requireCopies(byte[] data, long copies, InputStream in) throws IOException {
        byte[] copy = new byte[data.length];
        for (long i = 1; i <= copies; i++) {
            if (in.readNBytes(copy, 0, copy.length) < copy.length || !Arrays.equals(data, copy)) {
                throw new IOException("copy " + i + " of " + copies + " came back changed or cut");
            }
        }
        if (in.read() >= 0) {
            throw new IOException("more bytes came back than were sent");
        }
    }

    private List<String> pleat(String... arguments) {
        return joined(pleat, List.of(arguments));
    }

    private static List<String> joined(List<String> first, List<String> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }

    private ProcessBuilder inSmallHeap(String subcommand) {
        var builder = new ProcessBuilder(pleat(subcommand)).redirectError(ProcessBuilder.Redirect.INHERIT);
        builder.environment().put("JAVA_OPTS", SMALL_HEAP);
        return builder;
    }

    private void reportTimes(String what, double ours, double theirs) {
        report.printf(
                Locale.ROOT, "%-7s pleat %.3f s, peer %.3f s, speed / peer %.2f%n", what, ours, theirs, theirs / ours);
    }

    /** Returns the seconds taken. */
    private static double run(List<String> command, Path input, Path output) throws IOException, InterruptedException {
        Files.deleteIfExists(output); // Truncating it would count as the command's time.
        ProcessBuilder builder = new ProcessBuilder(command)
                .redirectInput(input.toFile())
                .redirectOutput(output.toFile())
                .redirectError(ProcessBuilder.Redirect.INHERIT);
        long start = System.nanoTime();
        requireSuccess(builder.start(), command);
        return secondsSince(start);
    }

    private static void requireSuccess(Process process, List<String> command) throws IOException, InterruptedException {
        if (process.waitFor() != 0) {
            throw new IOException(String.join(" ", command) + " ended with exit code " + process.exitValue());
        }
    }

    private static void requireSame(Path expected, Path actual) throws IOException {
        long at = Files.mismatch(expected, actual);
        if (at >= 0) {
            throw new IOException("the data came back changed at byte " + at);
        }
    }

    private static double secondsSince(long startNanos) {
        return (double) (System.nanoTime() - startNanos) / 1e9;
    }
}
