package dev.pleat.examples;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;
import static org.junit.jupiter.api.Assumptions.abort;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/**
 * Compiles and runs every {@link Example} of the manual, and compares its output with the page's. {@code
 * -Dpleat.pages=README.md,zip.md} chooses some pages.
 */
class ManualExamplesTest {
    private static final List<String> CLASS_PATH =
            List.of(System.getProperty("java.class.path").split(File.pathSeparator));

    /** By the names of their jars. A page that uses JPA runs once with each. */
    private static final List<String> JPA_PROVIDERS = List.of("hibernate", "eclipselink");

    /** Only the module server-examples has the libraries for these pages. */
    private static final List<String> SERVER_PAGES = List.of("grpc.md", "http.md", "netty.md", "servlet.md");

    /** "only" in the module server-examples, "elsewhere" beside it, and "skipped" in a build without it. */
    private static final String SERVERS = System.getProperty("pleat.serverPages", "skipped");

    private final ExecutorService jvms = Executors.newFixedThreadPool(2);
    private final Map<Example, String> errors = new HashMap<>();

    @TempDir
    private Path folder;

    @TestFactory
    List<DynamicTest> examples() throws IOException {
        List<Page> pages = chosenPages();
        List<Example> examples =
                pages.stream().flatMap(page -> page.examples().stream()).toList();
        assertFalse(examples.isEmpty() && System.getProperty("pleat.pages") == null, "the manual has examples");
        for (Example example : examples) {
            example.fault().ifPresent(fault -> errors.put(example, example + ": " + fault));
        }
        Path classes = Files.createDirectory(folder.resolve("classes"));
        errors.putAll(
                ExampleCompiler.compile(examples.stream().filter(this::isUsable).toList(), classes));

        List<DynamicTest> tests = new ArrayList<>();
        for (Page page : pages) {
            boolean usesJpa = page.examples().stream().anyMatch(example -> example.uses("jakarta.persistence"));
            for (String provider : usesJpa ? JPA_PROVIDERS : List.of("")) {
                tests.addAll(testsOf(page, provider, classes));
            }
        }
        return tests;
    }

    @AfterEach
    void stopJvms() {
        jvms.shutdownNow();
    }

    private static List<Page> chosenPages() throws IOException {
        List<Page> pages = Page.all();
        List<String> names = pages.stream().map(Page::name).toList();
        List<String> chosen = List.of(
                System.getProperty("pleat.pages", String.join(",", names)).split(","));
        assertTrue(names.containsAll(chosen), () -> "pleat.pages is " + chosen + ", but the pages are " + names);
        return pages.stream()
                .filter(page -> chosen.contains(page.name()))
                .filter(page ->
                        SERVERS.equals("skipped") || SERVER_PAGES.contains(page.name()) == SERVERS.equals("only"))
                .toList();
    }

    /** Starts the page's programs, and returns a test for each of its examples. */
    private List<DynamicTest> testsOf(Page page, String provider, Path classes) {
        List<String> programs = page.examples().stream()
                .filter(example -> isUsable(example) && hasJar(provider))
                .flatMap(example -> example.mainClass().stream())
                .toList();
        Future<PageRun> run = jvms.submit(() -> programs.isEmpty()
                ? null
                : new PageRun(folder.resolve(page.name() + provider), programs, classPath(classes, provider)));
        return page.examples().stream()
                .map(example -> dynamicTest((example + " " + provider).strip(), () -> check(example, provider, run)))
                .toList();
    }

    private void check(Example example, String provider, Future<PageRun> run) throws Exception {
        if (errors.containsKey(example)) {
            fail(errors.get(example));
        }
        missingProfile(example, provider).ifPresent(profile -> abort(example + " needs the " + profile + " profile"));
        if (example.mainClass().isPresent()) {
            String output = run.get().outputOf(example);
            example.output().ifPresent(expected -> assertEquals(expected, output, example + " printed something else"));
        }
    }

    private boolean isUsable(Example example) {
        return !errors.containsKey(example) && missingProfile(example, "").isEmpty();
    }

    private static Optional<String> missingProfile(Example example, String provider) {
        if (SERVER_PAGES.contains(example.page()) && SERVERS.equals("skipped")) {
            return Optional.of("servers");
        }
        if ((example.uses("org.apache.spark") || example.uses("dev.pleat.spark")) && !hasJar("spark-core")) {
            return Optional.of("spark");
        }
        return provider.equals("eclipselink") && !hasJar(provider) ? Optional.of("databases") : Optional.empty();
    }

    /** Returns the tests' class path and the examples' classes, with no JPA provider but this one. */
    private static List<String> classPath(Path classes, String provider) {
        Stream<String> jars = CLASS_PATH.stream()
                .filter(jar -> JPA_PROVIDERS.stream().noneMatch(other -> !other.equals(provider) && isOf(other, jar)));
        return Stream.concat(Stream.of(classes.toString()), jars).toList();
    }

    private static boolean hasJar(String prefix) {
        return CLASS_PATH.stream().anyMatch(jar -> isOf(prefix, jar));
    }

    private static boolean isOf(String prefix, String jar) {
        return new File(jar).getName().startsWith(prefix);
    }
}
