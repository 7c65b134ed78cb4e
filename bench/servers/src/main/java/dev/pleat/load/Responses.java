package dev.pleat.load;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.zip.GZIPInputStream;

/** Measures responses a second and their latency. A server's own gzip and Pleat take turns, so that drift hits both. */
final class Responses {
    private static final int[] SIZES = {1 << 10, 16 << 10, Bodies.MAX_SIZE};
    private static final int TURNS = 4;
    private static final int CHECKED_BODIES = 16;

    private final Bodies bodies;
    private final Duration turn;
    private final int clients;

    Responses(Bodies bodies, Duration perCase, int clients) {
        this.bodies = bodies;
        this.turn = perCase.dividedBy(TURNS);
        this.clients = clients;
    }

    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Turn(long nanos, long[] latencies) {}

    void print(Path file, PrintWriter out) throws IOException, InterruptedException, ExecutionException {
        out.println("| Server | Body, KiB | Own, responses/s | Pleat, responses/s | Pleat / own"
                + " | Own, p99 ms | Pleat, p99 ms | Size, Pleat / own |");
        out.println("|---|--:|--:|--:|--:|--:|--:|--:|");
        for (String kind : List.of("Netty", "Tomcat")) {
            try (var server = new ServerProcess(512, kind, file.toString())) {
                for (int size : SIZES) {
                    race(server, size);
                }
                for (int size : SIZES) {
                    double sizeRatio = (double) check(server.port(1), size) / check(server.port(0), size);
                    List<List<Turn>> turns = race(server, size);
                    double own = rate(turns.get(0));
                    double pleat = rate(turns.get(1));
                    out.printf(
                            Locale.ROOT,
                            "| %s | %d | %,.0f | %,.0f | %.2f | %.2f | %.2f | %.3f |%n",
                            kind,
                            size >> 10,
                            own,
                            pleat,
                            pleat / own,
                            p99Millis(turns.get(0)),
                            p99Millis(turns.get(1)),
                            sizeRatio);
                }
            }
        }
        out.println();
    }

    /** Returns the compressed size of some bodies, which the JDK must read as the text. */
    private long check(int port, int size) throws IOException {
        long total = 0;
        try (var connection = new Connection(port)) {
            for (int number = 0; number < CHECKED_BODIES; number++) {
                String path = Bodies.path(size, number);
                byte[] packed = connection.get(path);
                byte[] plain = new GZIPInputStream(new ByteArrayInputStream(packed)).readAllBytes();
                int offset = bodies.offset(path);
                if (!Arrays.equals(plain, 0, plain.length, bodies.text, offset, offset + size)) {
                    throw new IOException("the body of " + path + " is wrong");
                }
                total += packed.length;
            }
        }
        return total;
    }

    private List<List<Turn>> race(ServerProcess server, int size) throws InterruptedException, ExecutionException {
        List<List<Turn>> turns = List.of(new ArrayList<>(), new ArrayList<>());
        for (int i = 0; i < 2 * TURNS; i++) {
            int side = (i + 1) / 2 % 2; // 0, 1, 1, 0, 0, 1...
            turns.get(side).add(load(server.port(side), size));
        }
        return turns;
    }

    private Turn load(int port, int size) throws InterruptedException, ExecutionException {
        ExecutorService threads = Executors.newFixedThreadPool(clients);
        try {
            long start = System.nanoTime();
            List<Callable<long[]>> tasks = IntStream.range(0, clients)
                    .<Callable<long[]>>mapToObj(client -> () -> fetch(port, size, client, start + turn.toNanos()))
                    .toList();
            List<Future<long[]>> results = threads.invokeAll(tasks);
            long nanos = System.nanoTime() - start;
            LongStream.Builder latencies = LongStream.builder();
            for (Future<long[]> result : results) {
                LongStream.of(result.get()).forEach(latencies);
            }
            return new Turn(nanos, latencies.build().toArray());
        } finally {
            threads.shutdown();
        }
    }

    private long[] fetch(int port, int size, int firstBody, long deadline) throws IOException {
        LongStream.Builder latencies = LongStream.builder();
        try (var connection = new Connection(port)) {
            int number = firstBody;
            long now = System.nanoTime();
            do {
                long sent = now;
                connection.get(Bodies.path(size, number));
                now = System.nanoTime();
                latencies.add(now - sent);
                number += clients;
            } while (now - deadline < 0);
        }
        return latencies.build().toArray();
    }

    private static double rate(List<Turn> turns) {
        return 1e9
                * turns.stream().mapToLong(one -> one.latencies().length).sum()
                / turns.stream().mapToLong(Turn::nanos).sum();
    }

    private static double p99Millis(List<Turn> turns) {
        long[] all = turns.stream()
                .flatMapToLong(one -> LongStream.of(one.latencies()))
                .sorted()
                .toArray();
        return all[(int) Math.ceil(0.99 * all.length) - 1] / 1e6;
    }
}
