package dev.pleat.examples;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Compiles and runs every whole program in the manual, and compares its output with the block that follows it. */
class ManualExamplesTest {
    private static final Pattern PROGRAM = Pattern.compile(
            "```java\n(import[^`]*?public class (\\w+)[^`]*?void main[^`]*)```\n[^`]*```text\n([^`]*)```");

    /** By the names of their jars. */
    private static final List<String> JPA_PROVIDERS = List.of("hibernate", "eclipselink");

    /** The module server-examples runs this test for these pages, and this module for the others. */
    private static final List<String> SERVER_PAGES = List.of("grpc.md", "http.md", "netty.md", "servlet.md");

    @TestFactory
    List<DynamicTest> examples(@TempDir Path folder) throws IOException {
        List<DynamicTest> tests = new ArrayList<>();
        try (Stream<Path> files = Files.list(Path.of(System.getProperty("pleat.root"), "docs"))) {
            for (Path page : files.filter(file -> file.toString().endsWith(".md"))
                    .filter(file -> SERVER_PAGES.contains(file.getFileName().toString())
                            == Boolean.getBoolean("pleat.serverPages"))
                    .sorted()
                    .toList()) {
                for (MatchResult found :
                        PROGRAM.matcher(Files.readString(page)).results().toList()) {
                    boolean usesJpa = found.group(1).contains("jakarta.persistence");
                    for (String provider : usesJpa ? JPA_PROVIDERS : List.of("")) {
                        Path place = folder.resolve(provider).resolve(found.group(2));
                        tests.add(DynamicTest.dynamicTest(
                                (found.group(2) + " " + provider).strip(),
                                () -> assertEquals(found.group(3), run(place, found.group(1), classPath(provider)))));
                    }
                }
            }
        }
        assertTrue(tests.size() >= 5, "each integration has an example");
        return tests;
    }

    /** Returns the tests' class path, with no JPA provider but this one. */
    private static String classPath(String provider) {
        List<String> jars = List.of(System.getProperty("java.class.path").split(File.pathSeparator));
        assumeTrue(jars.stream().anyMatch(jar -> isOf(provider, jar)), "needs the databases profile");
        return jars.stream()
                .filter(jar -> JPA_PROVIDERS.stream().noneMatch(other -> !other.equals(provider) && isOf(other, jar)))
                .collect(Collectors.joining(File.pathSeparator));
    }

    private static boolean isOf(String provider, String jar) {
        return new File(jar).getName().startsWith(provider);
    }

    private static String run(Path folder, String source, String classPath) throws IOException, InterruptedException {
        String name = folder.getFileName().toString();
        assumeTrue(!source.contains("apache.spark") || classPath.contains("spark-core"), "needs the spark profile");
        Path file = Files.writeString(Files.createDirectories(folder).resolve(name + ".java"), source);
        assertEquals(
                0,
                ToolProvider.getSystemJavaCompiler()
                        .run(null, null, null, "-proc:none", "-cp", classPath, file.toString()));
        var java = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        name)
                .directory(folder.toFile())
                .redirectError(folder.resolve("errors").toFile());
        java.environment()
                .putAll(Map.of("CLASSPATH", folder + File.pathSeparator + classPath, "SPARK_LOCAL_IP", "127.0.0.1"));
        Process process = java.start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertEquals(0, process.waitFor(), Files.readString(folder.resolve("errors")));
        // EclipseLink logs to standard output.
        return output.replace("\r\n", "\n").replaceAll("(?m)^\\[EL Info].*\n", "");
    }
}
