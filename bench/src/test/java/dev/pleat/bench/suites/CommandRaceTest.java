package dev.pleat.bench.suites;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.pleat.corpus.Generator;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Shell commands stand in for the launcher, to show that the race passes honest work and no other. */
class CommandRaceTest {
    private static final byte[] DATA = Generator.LOGS.generate(50_000, 1);

    private final ByteArrayOutputStream report = new ByteArrayOutputStream();

    @BeforeAll
    static void needsShellAndGzip() {
        assumeTrue(
                Files.isExecutable(Path.of("/bin/sh")) && Files.isExecutable(Path.of("/usr/bin/gzip")),
                "needs sh and gzip");
    }

    @Test
    void honestCommandIsReported() throws IOException, InterruptedException {
        race("if [ \"$1$0\" = --bgzfgzip ]; then bgzip; else \"$0\"; fi").timeFiles(DATA, 1);
        race("[ \"$JAVA_OPTS\" = -Xmx64m ] && \"$0\"").stream(DATA, 120_000);
        String text = report.toString(StandardCharsets.UTF_8);
        assertTrue(text.contains("gunzip  pleat") && text.contains("150,000 bytes through"), text);
    }

    @Test
    void aSeekThatGivesOtherBytesIsRefused() {
        assertThrows(IOException.class, () -> race("echo other").timeSeeks(DATA, 1));
    }

    @ParameterizedTest
    @ValueSource(strings = {"tr G g | \"$0\" 2>/dev/null", "\"$0\"; exit 1", "\"$0\"; [ \"$0\" = gzip ] || echo more"})
    void commandThatChangesDataOrFailsIsRefused(String script) {
        assertThrows(IOException.class, () -> race(script).timeFiles(DATA, 1));
        assertThrows(IOException.class, () -> race(script).stream(DATA, 120_000));
    }

    /** The script gets the subcommand as {@code $0}. */
    private CommandRace race(String script) {
        return new CommandRace(List.of("/bin/sh", "-c", script), new PrintStream(report, true, StandardCharsets.UTF_8));
    }
}
