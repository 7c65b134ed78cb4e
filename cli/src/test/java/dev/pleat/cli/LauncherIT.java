package dev.pleat.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pleat.cli.testing.Outcome;
import dev.pleat.cli.testing.Shell;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@EnabledOnOs(OS.LINUX)
class LauncherIT {
    /** A checkout whose "mvn" is noisy, reads its input, counts its runs and delivers the real jar. */
    private static final String CHECKOUT = """
            home="$PWD/my pléat"; mkdir -p "$home/cli/src/main" bin; cp "$PLEAT" "$home"
            cp -r "$ROOT/cli/src/main/dist" "$home/cli/src/main"
            touch "$home/pom.xml" "$home/cli/src/main/Old.java"; find "$home" -exec touch -t 202001010000 {} +
            cat >bin/mvn <<END
            #!/bin/sh
            echo chatter; cat >/dev/null; echo run >>"$PWD/builds"
            [ -e cli/src/main/Old.java ] && mkdir cli/target && cp "$JAR" cli/target
            END
            chmod +x bin/mvn; PATH=$PWD/bin:$PATH
            """;

    private Shell shell;

    @BeforeEach
    void enter(@TempDir Path folder) {
        shell = new Shell(folder);
    }

    @Test
    void buildsOnceForTwoLaunchersAndAgainWhenStale() {
        Shell.assumeInstalled("flock");
        Outcome outcome = shell.run(CHECKOUT + """
                echo data | "$home/pleat" gzip | "$home/pleat" gunzip
                JAVA_OPTS=-Xlog:class+load:file=loaded "$home/pleat" -V >/dev/null; wc -l <builds
                grep -c 'cli.Main source: shared objects file' loaded
                rm "$home/cli/src/main/Old.java"
                "$home/pleat" -V; echo $?; wc -l <builds
                """);
        assertEquals(new Outcome(0, "data\n1\n1\n1\n2\n", "chatter\npleat: the build failed\n"), outcome);
    }

    @Test
    void worksThroughAChainOfLinksFromAnyFolder() {
        String version = shell.check("""
                mkdir 'a b' c; ln -s "$PLEAT" 'a b/first'; ln -s '../a b/first' c/second
                cd c; sh second --version
                """);
        assertTrue(version.matches("pleat \\d+\\.\\d+.*\n"), version);
    }

    @Test
    void javaOptionsOverrideOursAndStayOffStandardOutput() {
        Outcome outcome = shell.run("""
                echo data | "$PLEAT" gzip |
                    JAVA_OPTS='-XX:+UseParallelGC -Xmx48m -XX:-UseCompressedOops -XX:+PrintCommandLineFlags' "$PLEAT" zcat
                """);
        assertEquals("data\n", outcome.out());
        assertTrue(outcome.err().matches("(?s).*MaxHeapSize=50331648.*\\+UseParallelGC.*"), outcome.err());
    }

    @Test
    void startsFromItsArchiveAndLoadsNoBar() {
        shell.check("""
                JAVA_OPTS=-Xlog:class+load:file=loaded "$PLEAT" gzip >/dev/null
                grep -q 'GzipCommand source: shared objects file' loaded
                [ "$(grep -c tongfei loaded)" = 0 ]
                """);
    }

    @Test
    @Tag("long")
    void buildsAFreshCheckoutAndChangesNothingInIt() {
        Shell.assumeInstalled("git", "mvn", "tar");
        assertEquals("data\n", shell.check("""
                mkdir 'fresh copy'; tar -C "$ROOT" --exclude=target --exclude=.git -c . | tar -C 'fresh copy' -x
                cd 'fresh copy'; git init -q; git add -A
                echo data | ./pleat gzip | ./pleat gunzip
                git diff --name-only; git ls-files --others --exclude-standard
                """));
    }

    /** The JVM says nothing when a name that it is given matches no method. */
    @Test
    void theMethodsNamedForTheJitExist() throws IOException {
        Path root = Path.of(System.getProperty("pleat.root"));
        Matcher named = Pattern.compile("(\\w+)\\.([\\w*]+)::([\\w*]+)")
                .matcher(Files.readString(root.resolve("cli/src/main/dist/lib/start.sh")));
        int count = 0;
        for (; named.find(); count++) {
            Path sources = root.resolve("codec/src/main/java/dev/pleat/internal/" + named.group(1));
            boolean found = false;
            try (DirectoryStream<Path> files = Files.newDirectoryStream(sources, named.group(2) + ".java")) {
                for (Path file : files) {
                    found |=
                            named.group(3).equals("*") || Files.readString(file).contains(" " + named.group(3) + "(");
                }
            }
            assertTrue(found, named.group());
        }
        assertTrue(count > 0);
    }
}
