package dev.pleat.load;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A server in a JVM of its own. It prints its ports, answers each line of input with its memory, and ends with its input, so
 * that it never outlives the command.
 */
final class ServerProcess implements AutoCloseable {
    /** In bytes. With a heap that is all resident from the start, a growth of {@code resident} is outside the heap. */
    record Memory(long heap, long resident) {}

    private final Process process;
    private final BufferedReader answers;
    private final long[] ports;

    ServerProcess(int heapMebibytes, String kind, String argument) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xms" + heapMebibytes + "m",
                "-Xmx" + heapMebibytes + "m",
                "-XX:+AlwaysPreTouch",
                "-XX:+UseParallelGC"));
        command.addAll(
                List.of("-cp", System.getProperty("java.class.path"), getClass().getName(), kind, argument));
        process = new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        answers = process.inputReader(UTF_8);
        ports = readNumbers();
    }

    int port(int index) {
        return (int) ports[index];
    }

    Memory memory() throws IOException {
        process.getOutputStream().write('\n');
        process.getOutputStream().flush();
        long[] numbers = readNumbers();
        return new Memory(numbers[0], numbers[1]);
    }

    @Override
    public void close() throws IOException {
        process.getOutputStream().close();
        process.onExit().join();
    }

    private long[] readNumbers() throws IOException {
        String line = answers.readLine();
        if (line == null) {
            throw new IOException("the server has stopped");
        }
        return Arrays.stream(line.split(" ", -1)).mapToLong(Long::parseLong).toArray();
    }

    public static void main(String[] args) {
        try {
            serve(args[0], args[1]);
            System.exit(0);
        } catch (Exception e) {
            System.err.println(args[0] + ": " + e);
            System.exit(1);
        }
    }

    private static void serve(String kind, String argument) throws Exception {
        switch (kind) {
            case "Netty" -> {
                Bodies bodies = Bodies.read(Path.of(argument));
                System.out.println(NettyServers.http(bodies, false) + " " + NettyServers.http(bodies, true));
                reportMemory();
            }
            case "Tomcat" -> {
                try (var tomcat = new TomcatServer(Bodies.read(Path.of(argument)))) {
                    System.out.println(tomcat.ownPort() + " " + tomcat.pleatPort());
                    reportMemory();
                }
            }
            default -> {
                System.out.println(NettyServers.webSocket(argument.equals("Pleat")));
                reportMemory();
            }
        }
    }

    private static void reportMemory() throws IOException {
        var questions = new BufferedReader(new InputStreamReader(System.in, UTF_8));
        while (questions.readLine() != null) {
            System.gc();
            long heap =
                    Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
            String resident = Files.readAllLines(Path.of("/proc/self/status")).stream()
                    .filter(line -> line.startsWith("VmRSS:"))
                    .findFirst()
                    .orElseThrow();
            System.out.println(heap + " " + 1024 * Long.parseLong(resident.replaceAll("\\D", "")));
        }
    }
}
