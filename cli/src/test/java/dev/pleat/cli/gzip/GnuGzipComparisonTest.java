package dev.pleat.cli.gzip;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.pleat.cli.testing.InProcess;
import dev.pleat.cli.testing.Outcome;
import dev.pleat.cli.testing.Shell;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/** Runs each command line with GNU gzip and with Pleat, on two copies of one folder, and compares all they leave. */
@Tag("slow")
class GnuGzipComparisonTest {
    /** {@code c.gz} stores the name {@code orig} and a time other than its own. */
    private static final String FILES = """
            seq 300 >a; seq 2000 >b; seq 1000 >orig
            touch -t 200109080706.05 orig; gzip -c orig >c.gz; rm orig; chmod 640 a c.gz
            """;

    private static final String FIX_TIMES = """
            find . -type f -newer ../started -exec touch -d '2020-01-02 03:04:05.123456789' {} +
            """;

    private static boolean isGnu;

    @TempDir
    Path temp;

    @BeforeAll
    static void findGnuGzip(@TempDir Path folder) {
        isGnu = new Shell(folder).run("gzip --version").out().matches("(?s)gzip 1\\.(1[2-9]|[2-9]\\d).*");
    }

    @ParameterizedTest(name = "{0} after: {1}")
    @CsvFileSource(resources = "same-files.txt", delimiterString = "::", quoteCharacter = '`')
    void leavesTheSameFilesOutputAndStatus(String command, String setup) throws IOException {
        List<Outcome> both = compare(command, setup);
        assertEquals(both.get(0).err().isEmpty(), both.get(1).err().isEmpty(), both.toString());
    }

    @ParameterizedTest(name = "{0} after: {1}")
    @CsvFileSource(resources = "same-messages.txt", delimiterString = "::", quoteCharacter = '`')
    void alsoSaysTheSame(String command, String setup) throws IOException {
        List<Outcome> both = compare(command, setup);
        String expected = both.get(0).err().replaceAll("(?m)^\n?gzip: ", "pleat: ");
        assertEquals(expected, both.get(1).err());
    }

    private List<Outcome> compare(String command, String setup) throws IOException {
        assumeTrue(isGnu, "GNU gzip 1.12 or later is not installed");
        // A header stores its file's time, which must not depend on the second in which each copy was made.
        String timelessGzip = "gzip() { " + FIX_TIMES + "command gzip \"$@\"; }\n";
        String prepare = FILES + timelessGzip + (setup == null ? "" : setup) + "\n" + FIX_TIMES;
        new Shell(temp)
                .check("touch -t 202101010000 started; for copy in gnu pleat; do (mkdir $copy; cd $copy\n" + prepare
                        + ") done");
        Outcome expected = new Shell(temp.resolve("gnu")).run(command);

        String[] parts = command.split(" <", -1);
        InProcess pleat = new InProcess(temp.resolve("pleat"));
        if (parts.length > 1) {
            pleat.redirectedFrom(parts[1]);
        }
        Outcome actual = pleat.run(Arrays.stream(parts[0].split(" "))
                .map(word -> word.replace("'", ""))
                .toArray(String[]::new));

        assertEquals(expected.status(), actual.status(), expected.err() + actual.err());
        assertEquals(meaning(expected.outBytes()), meaning(actual.outBytes()));
        assertEquals(snapshot(temp.resolve("gnu")), snapshot(temp.resolve("pleat")));
        return List.of(expected, actual);
    }

    private static Map<String, String> snapshot(Path folder) throws IOException {
        Map<String, String> files = new TreeMap<>();
        try (Stream<Path> paths = Files.walk(folder)) {
            for (Path path : paths.toList()) {
                String facts =
                        new TreeMap<>(Files.readAttributes(path, "unix:mode,uid,gid,nlink", NOFOLLOW_LINKS)).toString();
                if (Files.isRegularFile(path, NOFOLLOW_LINKS)) {
                    facts += Files.getLastModifiedTime(path) + meaning(Files.readAllBytes(path));
                }
                // A URI tells apart names that are not valid in the locale.
                files.put(folder.toUri().relativize(path.toUri()).toString(), facts);
            }
        }
        return files;
    }

    /** Two encoders' data differs, so gzip data is compared by its header and what the JDK inflates it to. */
    private static String meaning(byte[] bytes) {
        if (bytes.length == 0 || bytes[0] != 0x1F) {
            return new String(bytes, ISO_8859_1);
        }
        try (GZIPInputStream in = new GZIPInputStream(new ByteArrayInputStream(bytes))) {
            String inflated = meaning(in.readAllBytes());
            int end = 10;
            while (bytes[3] != 0 && bytes[end] != 0) {
                end++;
            }
            return "gzip " + HexFormat.of().formatHex(bytes, 0, end) + " of " + inflated;
        } catch (IOException damaged) {
            return new String(bytes, ISO_8859_1);
        }
    }
}
