package dev.pleat.bench.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.pleat.bench.codecs.Versions;
import java.io.IOException;
import java.io.InputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The report as one page that needs no network. The page's script builds it from the JSON, and sets only text. */
public final class HtmlReport {
    private static final Pattern SLOT = Pattern.compile("\\{\\{(\\w+)}}");

    private HtmlReport() {}

    /** Returns the page in UTF-8. */
    public static byte[] of(Report report) throws IOException {
        String charts =
                resource("/META-INF/resources/webjars/echarts/" + Versions.of("echarts") + "/dist/echarts.min.js");
        String script = resource("labels.js") + resource("chart.js") + resource("report.js");
        Map<String, String> parts = Map.of(
                "style",
                resource("report.css"),
                "charts",
                charts,
                "script",
                script,
                "hashes",
                hash(charts) + " " + hash(script),
                // With no "<" in it, a name cannot end the element that holds the data.
                "data",
                report.toJson().replace("<", "\\u003c"));
        return SLOT.matcher(resource("report.html"))
                .replaceAll(slot -> Matcher.quoteReplacement(requireNonNull(parts.get(slot.group(1)))))
                .getBytes(UTF_8);
    }

    /** Line ends are changed as a browser changes them before it takes a script's hash. */
    private static String resource(String name) throws IOException {
        try (InputStream in = requireNonNull(HtmlReport.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), UTF_8).replace("\r\n", "\n");
        }
    }

    private static String hash(String script) {
        try {
            byte[] digest = MessageDigest.getInstance("SHA-256").digest(script.getBytes(UTF_8));
            return "'sha256-" + Base64.getEncoder().encodeToString(digest) + "'";
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every JDK has SHA-256", e);
        }
    }
}
