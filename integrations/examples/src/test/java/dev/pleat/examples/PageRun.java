package dev.pleat.examples;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pleat.corpus.Generator;
import java.io.File;
import java.io.IOException;
import java.io.PrintStream;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The programs of one page, run in order in a JVM and a working folder of their own. */
final class PageRun {
    private static final int TIMEOUT_MINUTES = 5;
    private static final int LOG_LENGTH = 400_000;
    private static final Pattern REQUESTED_PATH = Pattern.compile(" (/\\S+) HTTP");
    private static final List<String> SITES =
            List.of("https://example.org", "https://www.example.com", "https://docs.example.org", "http://example.net");

    private final Path results;
    private final boolean ended;

    /** Runs the main classes, and keeps what they leave under {@code folder}. */
    PageRun(Path folder, List<String> mainClasses, List<String> classPath) throws IOException, InterruptedException {
        results = folder;
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-Dfile.encoding=UTF-8",
                Child.class.getName(),
                results.toString()));
        command.addAll(mainClasses);
        var java = new ProcessBuilder(command)
                .directory(withSampleFiles(folder.resolve("work")).toFile())
                .redirectErrorStream(true)
                .redirectOutput(results.resolve("log").toFile());
        java.environment().put("CLASSPATH", String.join(File.pathSeparator, classPath));
        java.environment().put("SPARK_LOCAL_IP", "127.0.0.1");
        Process process = java.start();
        try {
            ended = process.waitFor(TIMEOUT_MINUTES, TimeUnit.MINUTES);
        } finally {
            process.destroyForcibly();
        }
    }

    /** Returns what the example printed, and fails if it did not run to its end. */
    String outputOf(Example example) throws IOException {
        String name = example.mainClass().orElseThrow();
        Path trace = results.resolve(name + ".trace");
        if (!Files.exists(trace) || !ended) {
            throw new AssertionError(example + ": the page's JVM " + (ended ? "ended early" : "did not end") + "\n"
                    + textOf(results.resolve("log")));
        }
        if (Files.size(trace) > 0) {
            throw new AssertionError(example + " threw " + textOf(trace));
        }
        // EclipseLink logs to standard output.
        return textOf(results.resolve(name + ".out")).replaceAll("(?m)^\\[EL Info].*\n", "");
    }

    private static String textOf(Path file) throws IOException {
        return new String(Files.readAllBytes(file), UTF_8).replace("\r\n", "\n");
    }

    /** Makes the files that any example may read: access.log, urls.txt, and a copy of docs. */
    private static Path withSampleFiles(Path folder) throws IOException {
        Path docs = Files.createDirectories(folder.resolve("docs"));
        try (Stream<Path> files = Files.list(Page.ROOT.resolve("docs"))) {
            for (Path file : files.toList()) {
                Files.copy(file, docs.resolve(file.getFileName()));
            }
        }
        String text = new String(Generator.LOGS.generate(LOG_LENGTH, 1), UTF_8);
        String log = text.substring(0, text.lastIndexOf('\n') + 1);
        Files.writeString(folder.resolve("access.log"), log);
        var urls = new StringBuilder();
        REQUESTED_PATH.matcher(log).results().forEach(path -> {
            urls.append(SITES.get(path.start() % SITES.size()))
                    .append(path.group(1))
                    .append('\n');
        });
        Files.writeString(folder.resolve("urls.txt"), urls);
        return folder;
    }

    /** Leaves each program's output, and then its stack trace, which is empty if it threw nothing. */
    static final class Child {
        private Child() {}

        public static void main(String[] args) throws IOException, ReflectiveOperationException {
            for (String name : List.of(args).subList(1, args.length)) {
                Throwable failure = null;
                try (var out = new PrintStream(new File(args[0], name + ".out"), UTF_8)) {
                    System.setOut(out);
                    Method main = Class.forName(name).getMethod("main", String[].class);
                    main.setAccessible(true);
                    main.invoke(null, (Object) new String[0]);
                } catch (InvocationTargetException e) {
                    failure = e.getCause();
                }
                try (var trace = new PrintStream(new File(args[0], name + ".trace"), UTF_8)) {
                    if (failure != null) {
                        failure.printStackTrace(trace);
                    }
                }
            }
        }
    }
}
