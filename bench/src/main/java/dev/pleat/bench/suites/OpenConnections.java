package dev.pleat.bench.suites;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pleat.bench.run.Commands;
import dev.pleat.bench.run.Job;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.zip.DataFormatException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Prints the resident memory of a process with many open {@link Connection}s, since no heap figure shows zlib's. */
@Command(
        name = "OpenConnections",
        description =
                "Prints the memory of connections whose windows are full both ways. Each contender gets a JVM of its"
                        + " own, with this one's options. It needs Linux.")
public final class OpenConnections implements Callable<Integer> {
    static final Path STATUS = Path.of("/proc/self/status");

    /** Together they are longer than the window. */
    private static final int MESSAGES = 40;

    private static final int MESSAGE_LENGTH = 1024;
    private static final int KIB = 1024;

    /** Without the last two, a JVM keeps up to three times the heap that it uses. */
    private static final List<String> JVM_OPTIONS =
            List.of("-XX:MaxRAMPercentage=75", "-XX:MinHeapFreeRatio=5", "-XX:MaxHeapFreeRatio=10");

    /** The collector gives memory back in the background. */
    private static final int SETTLING_MILLIS = 300;

    enum Contender {
        PLEAT_BUSY,
        PLEAT_TRIMMED,
        JDK
    }

    @Parameters(paramLabel = "CONTENDER", description = "Any of ${COMPLETION-CANDIDATES}. The default is all.")
    private List<Contender> contenders = List.of(Contender.values());

    @Option(names = "--connections", description = "How many to open. The default is ${DEFAULT-VALUE}.")
    private int count = 10_000;

    public static void main(String[] args) {
        System.exit(new CommandLine(new OpenConnections()).execute(args));
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
        if (count < 1 || !Files.isReadable(STATUS)) {
            System.err.println(count < 1 ? "--connections must be at least 1" : "this needs Linux, for " + STATUS);
            return CommandLine.ExitCode.USAGE;
        }
        System.out.printf(Locale.ROOT, "%,d connections on JDK %s, with %s%n", count, Runtime.version(), jvmOptions());
        System.out.println("Contender      Resident, MiB  Peak, MiB  Heap in use, MiB  Resident KiB for each");
        for (Contender contender : contenders) {
            System.out.print(inOwnJvm(contender, count));
        }
        return CommandLine.ExitCode.OK;
    }

    /** Returns a row of the table. */
    static String inOwnJvm(Contender contender, int count) throws IOException, InterruptedException {
        List<String> command = Commands.java(jvmOptions(), Child.class, contender.name(), Integer.toString(count));
        Process child = new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        String row = new String(child.getInputStream().readAllBytes(), UTF_8);
        if (child.waitFor() != 0) {
            throw new IOException("the JVM for " + contender + " failed with exit code " + child.exitValue());
        }
        return row;
    }

    /** Each connection receives what it has sent, which checks both directions. */
    static List<Connection> open(Contender contender, int count, List<byte[]> messages) throws DataFormatException {
        ByteBuffer wire = ByteBuffer.allocate(Job.roomToCompress(MESSAGE_LENGTH));
        ByteBuffer received = ByteBuffer.allocate(2 * MESSAGE_LENGTH);
        List<Connection> connections = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            Connection connection = contender == Contender.JDK ? new Connection.OfJdk() : new Connection.OfPleat();
            for (int sent = 0; sent < MESSAGES; sent++) {
                ByteBuffer message = ByteBuffer.wrap(messages.get((i + sent) % messages.size()));
                connection.send(message, wire.clear());
                connection.receive(wire.flip(), received.clear());
                if (!received.flip().equals(message.rewind())) {
                    throw new DataFormatException("a message does not survive the round trip");
                }
            }
            if (contender == Contender.PLEAT_TRIMMED) {
                connection.trim();
            }
            connections.add(connection);
        }
        return connections;
    }

    static List<byte[]> messages() throws IOException {
        return Data.messages(Data.load("json", Suite.GENERATED_LENGTH / 4), MESSAGE_LENGTH);
    }

    private static List<String> jvmOptions() {
        List<String> options = new ArrayList<>(JVM_OPTIONS);
        options.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
        return options;
    }

    /** The JVM of one contender. Its arguments are that and the number of connections. */
    static final class Child {
        private Child() {}

        public static void main(String[] args) throws IOException, InterruptedException, DataFormatException {
            Contender contender = Contender.valueOf(args[0]);
            int count = Integer.parseInt(args[1]);
            List<byte[]> messages = messages();
            long before = settledKib();
            List<Connection> connections = open(contender, count, messages);
            long after = settledKib();
            long heap = ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
            System.out.printf(
                    Locale.ROOT,
                    "%-13s  %,13d  %,9d  %,16d  %,21d%n",
                    contender,
                    after / KIB,
                    statusKib("VmHWM:") / KIB,
                    heap / KIB / KIB,
                    (after - before) / connections.size()); // This use keeps them from being collected earlier.
        }

        private static long settledKib() throws IOException, InterruptedException {
            System.gc();
            long resident = Long.MAX_VALUE;
            for (long earlier = 0; Math.abs(resident - earlier) > KIB; resident = statusKib("VmRSS:")) {
                earlier = resident;
                Thread.sleep(SETTLING_MILLIS);
            }
            return resident;
        }

        private static long statusKib(String field) throws IOException {
            return Files.readAllLines(STATUS, ISO_8859_1).stream()
                    .filter(line -> line.startsWith(field))
                    .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")))
                    .findFirst()
                    .orElseThrow(() -> new IOException(STATUS + " has no " + field));
        }
    }
}
