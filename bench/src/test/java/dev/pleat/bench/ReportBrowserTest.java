package dev.pleat.bench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import dev.pleat.bench.report.HtmlReport;
import dev.pleat.bench.report.Machine;
import dev.pleat.bench.report.Report;
import dev.pleat.bench.report.Row;
import dev.pleat.bench.report.Speed;
import dev.pleat.bench.report.Verdict;
import dev.pleat.bench.report.View;
import dev.pleat.corpus.Generator;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.logging.Level;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.By;
import org.openqa.selenium.Rectangle;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;

/** Uses the page as a reader would, in headless Chromium. */
class ReportBrowserTest {
    private static final String ODD_NAME = "<img src=x onerror=alert(1)><!--<script>&amp;";

    @TempDir
    static Path folder;

    private static ChromeDriver browser;
    private static JsonNode report;

    @BeforeAll
    static void writeReport() throws IOException {
        Files.write(folder.resolve("text"), Generator.PROSE.generate(30_000, 1));
        Files.write(folder.resolve(ODD_NAME), Generator.JSON.generate(10_000, 1));
        Bench bench = new Bench(folder);
        String plugin = bench.plugin(OddCodecs.Copy.class, OddCodecs.Faulty.class);
        report = bench.run(
                        "--json --html page.html --codecs pleat:1,pleat:9,commons-xz:1,copy,faulty:1 --plugin",
                        plugin,
                        "text",
                        ODD_NAME)
                .json();

        var options = new ChromeOptions()
                .setBinary(find("chromium", "chromium-browser"))
                .addArguments(
                        "--headless",
                        "--disable-gpu",
                        "--disable-quic",
                        "--disable-background-networking",
                        "--disable-component-update",
                        "--window-size=1200,1200");
        if (System.getProperty("user.name").equals("root")) {
            options.addArguments("--no-sandbox"); // Chromium refuses to start as root otherwise.
        }
        options.setCapability("goog:loggingPrefs", Map.of("browser", "ALL"));
        browser = new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(find("chromedriver"))
                        .build(),
                options);
        browser.manage().timeouts().implicitlyWait(Duration.ofSeconds(20));
    }

    @AfterAll
    static void quit() {
        if (browser != null) {
            browser.quit();
        }
    }

    @BeforeEach
    void open() {
        browser.get(folder.resolve("page.html").toUri().toString());
    }

    @AfterEach
    void nothingWasFetchedOrThrown() {
        assertEquals(0L, browser.executeScript("return performance.getEntriesByType('resource').length"));
        assertEquals(
                List.of(),
                browser.manage().logs().get("browser").getAll().stream()
                        .filter(entry -> entry.getLevel().equals(Level.SEVERE))
                        .toList());
    }

    @Test
    void eachFileHasAViewAndItsNameStaysText() {
        assertEquals(List.of("all 2 inputs", "text", ODD_NAME), texts("#view option"));
        browser.findElements(By.cssSelector("#view option")).get(2).click();
        assertEquals(List.of(ODD_NAME + ": 10,000 bytes"), texts("#summary"));
        assertEquals(
                String.format(
                        Locale.ROOT,
                        "%,d",
                        report.at("/views/2/rows/0/compressedBytes").asLong()),
                texts("td:nth-child(3)").get(0));
        List<String> problems = new ArrayList<>(List.of("faulty:1 FAILED: piece 1 does not survive the round trip"));
        if (report.at("/views/2").has("warning")) {
            problems.add(0, report.at("/views/2/warning").asText());
        }
        assertEquals(problems, texts("#problems li"));
        assertEquals(0L, browser.executeScript("return document.querySelectorAll('img, #notes b').length"));
    }

    @Test
    void theTableSortsByNumberBothWays() {
        List<String> bySize = report.at("/views/0/rows")
                .valueStream()
                .sorted(Comparator.comparingLong(
                        row -> row.get("compressedBytes").asLong()))
                .map(row -> row.get("name").asText())
                .toList();
        browser.findElement(By.xpath("//th/button[.='Bytes']")).click();
        assertEquals("copy", texts("td:first-child").get(0));
        browser.findElement(By.xpath("//th/button[.='Bytes']")).click();
        assertEquals(bySize, texts("td:first-child"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"compress", "decompress"})
    void theChartMarksTheFrontAndAPointHasATooltip(String direction) {
        WebElement chart = browser.findElement(By.id(direction));
        String series = "const chart = echarts.getInstanceByDom(arguments[0]), series = chart.getOption().series;";
        assertEquals(
                (long) report.at("/views/0/verdict/" + direction + "Front").size(),
                browser.executeScript(series + "return series.at(-1).data.length", chart));
        List<?> place = (List<?>) browser.executeScript(
                series + "return chart.convertToPixel('grid', series.find(s => s.name == 'copy').data[0].value)",
                chart);
        int x = chart.getRect().x + ((Number) place.get(0)).intValue();
        int y = chart.getRect().y + ((Number) place.get(1)).intValue();
        new Actions(browser).moveToLocation(x, y).perform();
        String tooltip = chart.findElement(By.className("tooltip")).getDomProperty("textContent");
        assertTrue(tooltip.matches("copyratio 1.000, 40,000 bytes.*=<b>mine</b> 1.0"), tooltip);
    }

    @ParameterizedTest
    @ValueSource(strings = {"compress", "decompress", "deflate-compress", "deflate-decompress"})
    void noLabelsCollideInACrowdAndPleatsAreAllThere(String chart) throws IOException {
        openCrowdedReport();
        List<WebElement> labels = browser.findElements(By.cssSelector("#" + chart + " text"));
        List<Rectangle> boxes = labels.stream().map(WebElement::getRect).toList();
        List<String> texts = labels.stream().map(WebElement::getText).toList();
        assertTrue(texts.containsAll(List.of("pleat:1", "pleat:6", "pleat:9", "pleat:12")), texts.toString());
        assertEquals(chart.startsWith("deflate"), texts.stream().noneMatch(text -> text.startsWith("zstd")));
        for (int i = 0; i < boxes.size(); i++) {
            for (int j = 0; j < i; j++) {
                assertFalse(overlap(boxes.get(i), boxes.get(j)), texts.get(i) + " and " + texts.get(j));
            }
        }
    }

    @Test
    void theWidestTableFits1200PixelsAndTiesAreNamed() throws IOException {
        openCrowdedReport();
        assertEquals(12, texts("th").size());
        assertEquals(0L, browser.executeScript("return results.scrollWidth - results.clientWidth"));
        assertEquals(1200L, browser.executeScript("return innerWidth"));
        assertTrue(texts("#verdict dt").contains("Fastest to compress: a tie"));
        assertTrue(texts("#problems li").get(0).startsWith("Speeds varied"));
    }

    /** Its rows lie close together, and have every column that a report can have. */
    private static void openCrowdedReport() throws IOException {
        var random = new Random(1);
        List<Row> rows = new ArrayList<>();
        Map<String, String> libraries = new LinkedHashMap<>();
        for (String codec : List.of("jdk", "jzlib", "libdeflate", "commons-gzip", "pleat", "zstd+dict", "zstd")) {
            libraries.put(codec, "1.0");
            for (int level : new int[] {1, 6, 9, 12}) {
                double median = 12_000.0 / level * random.nextDouble(1, 2);
                var speed = new Speed(median, median / 2, median * 2, 1_234_567_890);
                double ratio = 3 + Math.log(level) / 3 + random.nextDouble(0.1);
                List<String> changes = List.of("size +1,234,567 bytes", "compress -12%", "decompress +34%");
                rows.add(new Row(
                        codec + ":" + level,
                        codec,
                        level,
                        123_456_789,
                        ratio,
                        112_640,
                        12_345_678_901L,
                        speed,
                        speed,
                        changes));
            }
        }
        List<String> front = List.of("zstd:1", "zstd:12");
        var verdict = new Verdict("zstd:1", "zstd:1", "zstd:6", "zstd:12", front, front);
        var view = new View("crowd", 1, 1, 1, "", rows, Map.of(), verdict);
        var crowded = new Report(1, Machine.current(), "", libraries, List.of(), Map.of(), List.of(view));
        browser.get(Files.write(folder.resolve("crowd.html"), HtmlReport.of(crowded))
                .toUri()
                .toString());
    }

    private static boolean overlap(Rectangle a, Rectangle b) {
        return a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
    }

    @Test
    void followsTheSystemsThemeAndTheButton() {
        for (String scheme : List.of("dark", "light")) {
            browser.executeCdpCommand(
                    "Emulation.setEmulatedMedia",
                    Map.of("features", List.of(Map.of("name", "prefers-color-scheme", "value", scheme))));
            open();
            assertEquals(scheme.equals("light"), isWhite());
            browser.findElement(By.id("theme")).click();
            assertEquals(scheme.equals("dark"), isWhite());
        }
    }

    private static boolean isWhite() {
        return browser.findElement(By.tagName("body"))
                .getCssValue("background-color")
                .contains("255, 255, 255");
    }

    private static List<String> texts(String selector) {
        return browser.findElements(By.cssSelector(selector)).stream()
                .map(WebElement::getText)
                .toList();
    }

    private static File find(String... names) {
        Optional<File> program = Stream.of(System.getenv("PATH").split(File.pathSeparator))
                .flatMap(bin -> Stream.of(names).map(name -> new File(bin, name)))
                .filter(File::canExecute)
                .findFirst();
        assumeTrue(program.isPresent(), names[0] + " is not installed");
        return program.get();
    }
}
