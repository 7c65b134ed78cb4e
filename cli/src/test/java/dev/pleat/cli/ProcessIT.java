package dev.pleat.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.pleat.cli.testing.Outcome;
import dev.pleat.cli.testing.Shell;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What only a real process shows: pipes, signals, terminals, limits and the C locale. */
@EnabledOnOs(OS.LINUX)
class ProcessIT {
    private Shell shell;

    @BeforeEach
    void enter(@TempDir Path folder) {
        Shell.assumeInstalled("gzip");
        shell = new Shell(folder);
    }

    @Test
    void servesTar() {
        Shell.assumeInstalled("tar");
        shell.check("""
                mkdir tree ours theirs; seq 100000 >tree/numbers; : >tree/empty; ln -s "$PLEAT" pleat
                tar -I './pleat gzip -9' -cf ours.tgz tree; tar -xzf ours.tgz -C ours; diff -r tree ours/tree
                tar -czf theirs.tgz tree; tar -I './pleat gzip' -xf theirs.tgz -C theirs; diff -r tree theirs/tree
                """);
    }

    @Test
    void jarAloneKeepsAnyNameInTheCLocale() {
        shell.check("""
                mkdir dépôt; cd dépôt
                names=(café $'caf\\xe9' $'caf\\xe8' 'caf?' $'caf\\xef\\xbf\\xbd')
                for name in "${names[@]}"; do echo "$name" >"$name"; done
                "$JAVA_HOME/bin/java" -jar "$JAR" gzip "${names[@]}"
                for name in "${names[@]}"; do
                    mv "$name.gz" x.gz; gunzip -N x.gz; [ "$(cat "$name")" = "$name" ]
                done
                """);
    }

    @Test
    void messagesKeepAccents() {
        assertEquals(new Outcome(1, "", "pleat: été: No such file or directory\n"), shell.run("\"$PLEAT\" gzip été"));
    }

    @Test
    void readsPipesByName() {
        assertEquals("1\n2\n3\n", shell.check("seq 3 | \"$PLEAT\" gzip -c /dev/stdin | \"$PLEAT\" zcat <(cat)"));
    }

    @Test
    void gzipLoadsNothingOfTheValueCommands() {
        String loaded = shell.check("""
                seq 9 | "$JAVA_HOME/bin/java" -Xlog:class+load:file=classes -jar "$JAR" gzip >out.gz
                grep -oE 'cli.gzip.GzipCommand |commons|jackson|pleat.(corpus|dictionaries|strings)' classes
                """);
        assertEquals("cli.gzip.GzipCommand \n", loaded);
    }

    @Test
    void readsGzippedTablesAndWritesJson() {
        assertEquals("\"a\\nb\"\n", shell.check("""
                printf 'id;name\\n1;"a\\nb"\\n' | gzip | "$PLEAT" strings compress --column name |
                    "$PLEAT" strings decompress --json
                """));
    }

    @Test
    void closedPipeEndsQuietly() {
        assertEquals(
                new Outcome(141, "1\n", ""),
                shell.run("seq 1000000 | gzip -1 >a.gz; \"$PLEAT\" zcat a.gz | head -1; exit ${PIPESTATUS[0]}"));
    }

    @Test
    void closedPipeIsAWarningForACallerThatIgnoresItsSignal() {
        assertEquals(new Outcome(2, "1\n", "pleat: stdout: Broken pipe\n"), shell.run("""
                seq 1000000 | gzip -1 >a.gz; trap '' PIPE
                "$PLEAT" zcat a.gz | head -1; exit ${PIPESTATUS[0]}
                """));
    }

    @Test
    void servesZgrep() {
        Shell.assumeInstalled("zgrep");
        assertEquals("1\n2\n", shell.check("""
                seq 1000000 | gzip -1 >a.gz; mkdir bin; ln -s "$PLEAT" bin/gzip
                PATH=$PWD/bin:$PATH zgrep -q 7 a.gz
                "$PLEAT" zcat -q a.gz | head -1 || echo $?
                """));
    }

    /** dd sets the flag on the pipes that it shares. Small blocks keep the input empty and the output full. */
    @Test
    void waitsForNonBlockingPipes() {
        shell.check("""
                seq 100000 >data; gzip -k data
                dd bs=16 status=none <data.gz |
                    { dd iflag=nonblock oflag=nonblock count=0 status=none; "$PLEAT" zcat; } |
                    dd bs=64 status=none | cmp - data
                """);
    }

    @Test
    void closedOutputIsAnErrorAndClosedErrorsSpoilNoFile() {
        assertEquals(new Outcome(0, "1\n2\ndata\n", "pleat: stdout: Bad file descriptor\n"), shell.run("""
                echo data >a; touch -d @0 a
                "$PLEAT" gzip -nc a >&-; echo $?
                "$PLEAT" gzip a <&- >&- 2>&-; echo $?; gzip -dc a.gz
                """));
    }

    @Test
    void fullOutputIsAnError() {
        assumeTrue(Files.exists(Path.of("/dev/full")), "there is no /dev/full");
        assertEquals(
                new Outcome(1, "", "pleat: stdout: No space left on device\n"),
                shell.run("echo x | \"$PLEAT\" gzip >/dev/full"));
    }

    @Test
    void closedInputIsAnError() {
        assertEquals(new Outcome(1, "", "pleat: stdin: Bad file descriptor\n"), shell.run("\"$PLEAT\" gzip <&-"));
    }

    @Test
    void outputThatDoesNotFitLosesNothing() {
        assertEquals(new Outcome(0, "1\na.gz\n", "pleat: a: File too large\n"), shell.run("""
                seq 100000 | gzip >a.gz
                (ulimit -f 100; "$JAVA_HOME/bin/java" -jar "$JAR" gunzip a.gz); echo $?; ls -A; gzip -t a.gz
                """));
    }

    @ParameterizedTest
    @CsvSource({"INT, 130, 0", "TERM, 143, 0", "KILL, 137, 1"})
    void signalInMidWriteLosesNothing(String signal, int status, int leftovers) {
        assumeTrue(
                shell.run("sh -c 'kill -" + signal + " $$'").status() != 0,
                "these tests were started with the signal ignored");
        // Without job control, a background command would ignore SIGINT.
        Outcome outcome = shell.run("""
                set -m; truncate -s 100G big
                "$PLEAT" gzip big & pid=$!
                until [ -s .pleat-*.tmp ] || ! kill -0 $pid; do sleep 0.02; done
                kill -SIGNAL $pid; wait $pid; echo $? $(ls) $(stat -c %s big) $(ls -A | grep -c '^.pleat-')
                """.replace("SIGNAL", signal));
        assertEquals(status + " big " + (100L << 30) + " " + leftovers + "\n", outcome.out(), outcome.err());
    }

    @Test
    void bothWaysOfStartingKnowATerminal() {
        Shell.assumeInstalled("script");
        Outcome outcome = shell.run("""
                script -qec '"$PLEAT" gzip </dev/null; "$JAVA_HOME/bin/java" -jar "$JAR" gunzip >/dev/null' /dev/null
                """);
        assertTrue(outcome.out().matches("(?s).*not written to a terminal.*not read from a terminal.*"), outcome.out());
    }

    @Test
    void longWorkShowsABarAtATerminalAndWipesIt() {
        Shell.assumeInstalled("script");
        String screen = shell.check("""
                feed='until grep -q MiB screen || [ $((++i)) = 600 ]; do echo data; sleep 0.05; done'
                TERM=xterm SHELL=bash script -qfec "$feed"' | "$PLEAT" gzip >out.gz' screen; gzip -t out.gz
                """);
        assertTrue(screen.matches("(?s)\rstdin .* MiB.*\r\u001b\\[K"), screen);
    }

    @Test
    @Tag("slow")
    void streamsFiveGibibytesEachWayInASmallHeap() {
        String listed = shell.check("""
                data() { head -c 5G < <(yes "$(seq 3000)" 2>/dev/null); }
                export JAVA_OPTS=-Xmx64m
                data | "$PLEAT" gzip >big.gz; "$PLEAT" zcat big.gz | cmp - <(data)
                gzip -t big.gz; "$PLEAT" gzip -lq big.gz
                """);
        assertTrue(listed.contains(" " + (5L << 30) + " "), listed);
    }
}
