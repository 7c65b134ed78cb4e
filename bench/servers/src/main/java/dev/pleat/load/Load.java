package dev.pleat.load;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Prints a table of responses, and one of WebSocket memory. */
@Command(name = "bench/load", description = "Loads Netty and Tomcat on 127.0.0.1, with Pleat and with their own gzip.")
public final class Load implements Callable<Integer> {
    @Parameters(
            paramLabel = "TEXT",
            description = "The file that bodies are cut from, of at least 256 KiB. It may be zipped.")
    private Path file = Path.of("");

    @Option(
            names = "--seconds",
            description = "The time of each of the 12 cases, after as much to warm up (default: 3; 0 skips them).")
    private double seconds = 3;

    @Option(names = "--clients", description = "The connections that each wait for one response (default: 4).")
    private int clients = 4;

    @Option(names = "--sockets", description = "The WebSocket connections (default: 5000; 0 skips them). Needs Linux.")
    private int sockets = 5000;

    @Option(names = "--help", usageHelp = true, description = "Prints this.")
    boolean wantsHelp;

    private final PrintWriter out;

    private Load(PrintWriter out) {
        this.out = out;
    }

    /** Runs the command. */
    public static void main(String[] args) {
        System.exit(run(new PrintWriter(System.out, true, Charset.defaultCharset()), args));
    }

    static int run(PrintWriter out, String... args) {
        return new CommandLine(new Load(out))
                .setExecutionExceptionHandler((failure, command, parsed) -> {
                    command.getErr().println("bench/load: " + failure);
                    return 1;
                })
                .execute(args);
    }

    @Override
    public Integer call() throws IOException, InterruptedException, ExecutionException {
        requireBetween(0, 60, seconds, "--seconds");
        requireBetween(1, 200, clients, "--clients");
        requireBetween(0, 10_000, sockets, "--sockets");
        Bodies bodies = Bodies.read(file);
        if (seconds > 0) {
            new Responses(bodies, Duration.ofNanos((long) (seconds * 1e9)), clients).print(file, out);
        }
        if (sockets > 0) {
            new SocketMemory(bodies, sockets).print(out);
        }
        return 0;
    }

    private static void requireBetween(int min, int max, double value, String flag) {
        if (!(value >= min && value <= max)) {
            throw new IllegalArgumentException(flag + " must be from " + min + " to " + max);
        }
    }
}
