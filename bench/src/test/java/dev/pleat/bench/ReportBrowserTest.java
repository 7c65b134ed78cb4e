package dev.pleat.bench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import dev.pleat.corpus.Generator;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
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
                        "--window-size=1400,1200");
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
        assertEquals(List.of("faulty:1 FAILED: piece 1 does not survive the round trip"), texts("#problems li"));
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
