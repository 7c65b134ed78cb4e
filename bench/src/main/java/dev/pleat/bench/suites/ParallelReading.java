package dev.pleat.bench.suites;

import dev.pleat.Deflate;
import dev.pleat.GzipIndex;
import dev.pleat.SeekableGzip;
import dev.pleat.bench.run.Scratch;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.concurrent.Executor;
import java.util.function.IntFunction;
import java.util.zip.Deflater;
import java.util.zip.GZIPOutputStream;

/**
 * Times reading the JDK's gzip of the given data on two threads and on one, and the share of it that stays serial.
 *
 * <pre>java [-Drounds=30] -cp benchmarks.jar dev.pleat.bench.suites.ParallelReading DATA...</pre>
 */
public final class ParallelReading {
    /** Messages this short get fixed codes, whose blocks a worker cannot find. */
    private static final int SHORT_MESSAGE = 48;

    private static final int MANY_THREADS = 32;

    /** Many workers set up many buffers. A stream must be long for its steady state to show. */
    private static final int COPIES = 5;

    private final byte[] data;
    private final int rounds;
    private final PrintStream report;

    private interface Reading {
        InputStream open() throws IOException;
    }

    ParallelReading(byte[] data, int rounds, PrintStream report) {
        this.data = data;
        this.rounds = rounds;
        this.report = report;
    }

    public static void main(String[] args) {
        try {
            new ParallelReading(Data.join(args), Math.max(1, Integer.getInteger("rounds", 30)), System.out).run();
        } catch (IOException e) {
            System.err.println("ParallelReading: " + e.getMessage());
            System.exit(1);
        }
    }

    void run() throws IOException {
        byte[] ordinary = gzip(Deflater.DEFAULT_COMPRESSION, data.length);
        race("ordinary", threads -> plainly(ordinary, threads));
        raceWithIndex(ordinary);
        byte[] fixed = gzip(Deflater.DEFAULT_COMPRESSION, SHORT_MESSAGE);
        race("fixed blocks", threads -> plainly(fixed, threads));
        byte[] stored = gzip(Deflater.NO_COMPRESSION, data.length);
        race("stored blocks", threads -> plainly(stored, threads));
        project(ordinary);
    }

    private void raceWithIndex(byte[] gzip) throws IOException {
        try (Scratch scratch = new Scratch()) {
            Path file = Files.write(scratch.file("data.gz"), gzip);
            Path index = scratch.file("data.gz.pgi");
            try (SeekableByteChannel in = Files.newByteChannel(file);
                    OutputStream out = Files.newOutputStream(index)) {
                GzipIndex.CHECKPOINTS.write(in, out);
            }
            try (var seekable = SeekableGzip.open(Files.newByteChannel(file), Files.newByteChannel(index))) {
                race("with an index", threads -> () -> seekable.newInputStream(0, threads));
            }
        }
    }

    /** The two take turns, so that drift hits both alike. */
    private void race(String kind, IntFunction<Reading> onThreads) throws IOException {
        Reading alone = checked(onThreads.apply(1));
        Reading together = checked(onThreads.apply(2));
        double one = Double.MAX_VALUE;
        double two = Double.MAX_VALUE;
        for (int round = 0; round < rounds; round++) {
            one = Math.min(one, nanos(alone));
            two = Math.min(two, nanos(together));
        }
        report.printf(
                Locale.ROOT,
                "%-13s  1 thread %,.0f MB/s, 2 threads %,.0f MB/s, 2 / 1 %.2f%n",
                kind,
                data.length * 1e3 / one,
                data.length * 1e3 / two,
                one / two);
    }

    /** Runs the tasks of many workers in the caller's thread. What is left of the time is the caller's own. */
    private void project(byte[] gzip) throws IOException {
        double[] inTasks = {0};
        Executor timing = task -> {
            long start = System.nanoTime();
            task.run();
            inTasks[0] += (double) (System.nanoTime() - start);
        };
        Deflate many = Deflate.gzip().threads(MANY_THREADS).executor(timing);
        checked(() -> many.newInputStream(new ByteArrayInputStream(gzip)));
        var copies = new ByteArrayOutputStream();
        for (int copy = 0; copy < COPIES; copy++) {
            copies.write(gzip);
        }
        byte[] joined = copies.toByteArray();
        Reading shared = () -> many.newInputStream(new ByteArrayInputStream(joined));
        double one = Double.MAX_VALUE;
        double serial = Double.MAX_VALUE;
        double parallel = Double.MAX_VALUE;
        for (int round = 0; round < rounds; round += COPIES) {
            one = Math.min(one, nanos(plainly(joined, 1)));
            inTasks[0] = 0;
            serial = Math.min(serial, nanos(shared) - inTasks[0]);
            parallel = Math.min(parallel, inTasks[0]);
        }
        report.printf(Locale.ROOT, "Of one thread's time: serial %.3f, workers %.3f%n", serial / one, parallel / one);
        for (int cores : new int[] {8, MANY_THREADS}) {
            double speedUp = one / (serial + parallel / cores);
            report.printf(Locale.ROOT, "Projected for %d cores by Amdahl's law: %.1f%n", cores, speedUp);
        }
    }

    private static Reading plainly(byte[] gzip, int threads) {
        return () -> Deflate.gzip().threads(threads).newInputStream(new ByteArrayInputStream(gzip));
    }

    private Reading checked(Reading reading) throws IOException {
        try (InputStream in = reading.open()) {
            if (!Arrays.equals(data, in.readAllBytes())) {
                throw new IOException("the data does not survive the round trip");
            }
        }
        return reading;
    }

    private static double nanos(Reading reading) throws IOException {
        long start = System.nanoTime();
        try (InputStream in = reading.open()) {
            in.transferTo(OutputStream.nullOutputStream());
        }
        return (double) (System.nanoTime() - start);
    }

    private byte[] gzip(int level, int flushEvery) throws IOException {
        var bytes = new ByteArrayOutputStream();
        try (var out = new LevelledGzip(bytes, level)) {
            for (int from = 0; from < data.length; from += flushEvery) {
                out.write(data, from, Math.min(flushEvery, data.length - from));
                out.flush();
            }
        }
        return bytes.toByteArray();
    }

    private static final class LevelledGzip extends GZIPOutputStream {
        LevelledGzip(OutputStream sink, int level) throws IOException {
            super(sink, true);
            def.setLevel(level);
        }
    }
}
