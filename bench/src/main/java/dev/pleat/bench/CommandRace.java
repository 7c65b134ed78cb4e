package dev.pleat.bench;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;

/**
 * Times {@code pleat gzip} and {@code gunzip} beside GNU gzip, start-up included, on the given data joined. Then pipes
 * gibibytes of it through both in small heaps.
 *
 * <pre>java [-Dpleat=./pleat] [-Drounds=5] [-Dgibibytes=5] -cp benchmarks.jar dev.pleat.bench.CommandRace DATA...</pre>
 */
public final class CommandRace {
    private static final String SMALL_HEAP = "-Xmx64m";

    private final List<String> pleat;
    private final PrintStream report;

    /** {@code pleat} is the command's words before its subcommand. */
    CommandRace(List<String> pleat, PrintStream report) {
        this.pleat = pleat;
        this.report = report;
    }

    public static void main(String[] args) throws InterruptedException {
        try {
            byte[] data = join(args);
            var race = new CommandRace(List.of(System.getProperty("pleat", "./pleat")), System.out);
            race.timeFiles(data, Integer.parseInt(System.getProperty("rounds", "5")));
            race.stream(data, (long) (Double.parseDouble(System.getProperty("gibibytes", "5")) * (1 << 30)));
        } catch (IOException | NumberFormatException e) {
            System.err.println("CommandRace: " + e.getMessage());
            System.exit(1);
        }
    }

    /** The contenders take turns, so that drift hits both alike, and both decompress GNU gzip's file. */
    void timeFiles(byte[] data, int rounds) throws IOException, InterruptedException {
        if (rounds < 1) {
            return;
        }
        Path folder = Files.createTempDirectory("pleat-race");
        Path plain = folder.resolve("plain");
        Path ours = folder.resolve("ours.gz");
        Path theirs = folder.resolve("theirs.gz");
        Path back = folder.resolve("back");
        try {
            Files.write(plain, data);
            // Untimed, since the launcher may build first.
            run(pleat("gzip"), plain, ours);
            run(List.of("gzip", "-d"), ours, back);
            requireSame(plain, back);
            report.printf(Locale.ROOT, "%,d bytes, best of %d%n", data.length, rounds);

            double[] best = {Double.MAX_VALUE, Double.MAX_VALUE, Double.MAX_VALUE, Double.MAX_VALUE};
            for (int round = 0; round < rounds; round++) {
                best[0] = Math.min(best[0], run(pleat("gzip"), plain, ours));
                best[1] = Math.min(best[1], run(List.of("gzip"), plain, theirs));
                best[2] = Math.min(best[2], run(pleat("gunzip"), theirs, back));
                requireSame(plain, back);
                best[3] = Math.min(best[3], run(List.of("gzip", "-d"), theirs, back));
            }
            reportTimes("gzip", best[0], best[1]);
            reportTimes("gunzip", best[2], best[3]);
            report.printf(
                    Locale.ROOT, "size    pleat %,d bytes, GNU %,d bytes%n", Files.size(ours), Files.size(theirs));
        } finally {
            for (Path path : List.of(plain, ours, theirs, back, folder)) {
                Files.deleteIfExists(path);
            }
        }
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

    private static byte[] join(String[] namesOrPaths) throws IOException {
        var joined = new ByteArrayOutputStream();
        for (String nameOrPath : namesOrPaths) {
            Data.load(nameOrPath, Suite.GENERATED_LENGTH).forEach(joined::writeBytes);
        }
        if (joined.size() == 0) {
            throw new IOException("no data; give files, folders or generators' names");
        }
        return joined.toByteArray();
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

    private List<String> pleat(String subcommand) {
        return Stream.concat(pleat.stream(), Stream.of(subcommand)).toList();
    }

    private ProcessBuilder inSmallHeap(String subcommand) {
        var builder = new ProcessBuilder(pleat(subcommand)).redirectError(ProcessBuilder.Redirect.INHERIT);
        builder.environment().put("JAVA_OPTS", SMALL_HEAP);
        return builder;
    }

    private void reportTimes(String what, double ours, double theirs) {
        report.printf(
                Locale.ROOT, "%-7s pleat %.3f s, GNU %.3f s, speed / GNU %.2f%n", what, ours, theirs, theirs / ours);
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
