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
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Compiles and runs every whole program in the manual, and compares its output with the block that follows it. */
class ManualExamplesTest {
    private static final Pattern PROGRAM = Pattern.compile(
            "```java\n(import[^`]*?public class (\\w+)[^`]*?void main[^`]*)```\n[^`]*```text\n([^`]*)```");

    @TestFactory
    List<DynamicTest> examples(@TempDir Path folder) throws IOException {
        List<DynamicTest> tests = new ArrayList<>();
        try (Stream<Path> files = Files.list(Path.of(System.getProperty("pleat.root"), "docs"))) {
            for (Path page : files.filter(file -> file.toString().endsWith(".md"))
                    .sorted()
                    .toList()) {
                PROGRAM.matcher(Files.readString(page))
                        .results()
                        .forEach(found -> tests.add(DynamicTest.dynamicTest(
                                found.group(2),
                                () -> assertEquals(
                                        found.group(3), run(folder.resolve(found.group(2)), found.group(1))))));
            }
        }
        assertTrue(tests.size() >= 5, "each integration has an example");
        return tests;
    }

    private static String run(Path folder, String source) throws IOException, InterruptedException {
        String name = folder.getFileName().toString();
        String classPath = System.getProperty("java.class.path");
        assumeTrue(!source.contains("apache.spark") || classPath.contains("spark-core"), "needs the spark profile");
        Path file = Files.writeString(Files.createDirectory(folder).resolve(name + ".java"), source);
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
        return output.replace("\r\n", "\n");
    }
}
