package dev.pleat.cli.testing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** Runs bash scripts in a folder. {@code $PLEAT} is the launcher and {@code $JAR} a copy of the jar. */
public record Shell(Path folder) {
    private static final int HANG_MINUTES = 10;

    /** Skips the test unless all these programs are installed. */
    public static void assumeInstalled(String... programs) {
        for (String program : programs) {
            assumeTrue(
                    Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
                            .anyMatch(bin -> Files.isExecutable(Path.of(bin, program))),
                    program + " is not installed");
        }
    }

    /** Runs a script that must succeed in silence, and returns its output. */
    public String check(String script) {
        Outcome outcome = run("set -e -o pipefail\n" + script);
        assertEquals(new Outcome(0, outcome.out(), ""), outcome, script);
        return outcome.out();
    }

    public Outcome run(String script) {
        assumeInstalled("bash");
        try {
            // Through a file, so that the script's accents do not depend on this JVM's locale.
            Path file = Files.writeString(Files.createTempFile("pleat", ".sh"), script);
            Path out = Files.createTempFile("pleat", ".out");
            Path err = Files.createTempFile("pleat", ".err");
            try {
                int status = execute(file, out, err);
                return new Outcome(
                        status, Files.readString(out, ISO_8859_1), new String(Files.readAllBytes(err), UTF_8));
            } finally {
                Files.delete(file);
                Files.delete(out);
                Files.delete(err);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }

    private int execute(Path script, Path out, Path err) throws IOException, InterruptedException {
        ProcessBuilder builder = new ProcessBuilder("bash", script.toString())
                .directory(folder.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile());
        Map<String, String> variables = builder.environment();
        variables.keySet().removeIf(name -> name.matches("GZIP|LANGUAGE|JAVA_OPTS|.*JAVA.*_OPTIONS"));
        String root = System.getProperty("pleat.root");
        variables.put("ROOT", root);
        variables.put("PLEAT", root + "/pleat");
        variables.put("JAR", Jar.COPY.toString());
        variables.put("JAVA_HOME", System.getProperty("java.home"));
        variables.put("LC_ALL", "C");
        Process process = builder.start();
        try {
            process.getOutputStream().close();
            assertTrue(process.waitFor(HANG_MINUTES, TimeUnit.MINUTES), "the script hangs");
            return process.exitValue();
        } finally {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly();
        }
    }

    /** Scripts run in the C locale, where a bare JVM could not open the jar of a checkout whose path has an accent. */
    private static final class Jar {
        static final Path COPY = copy();

        private static Path copy() {
            Path built = Path.of(System.getProperty("pleat.root"), "cli/target/pleat.jar");
            try {
                Path folder = Files.createTempDirectory("pleat");
                Path copy = folder.resolve("pleat.jar");
                folder.toFile().deleteOnExit();
                copy.toFile().deleteOnExit();
                // The unit tests run before there is a jar.
                return Files.exists(built) ? Files.copy(built, copy) : copy;
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }
}
