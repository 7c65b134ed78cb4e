package dev.pleat.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.pleat.cli.testing.Outcome;
import dev.pleat.cli.testing.Shell;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** strace fails each system call of a command in turn, or kills the command in it. */
@EnabledOnOs(OS.LINUX)
class FaultsIT {
    private static final String FILES = """
            mkdir start; cd start
            seq 3000 >in; seq 9000 | gzip -n >packed.gz; printf 'label,text\\na,one\\nb,two\\na,uno\\n' >table.csv
            """;

    /** Calls that succeed as a whole only if each of them does. A failed link is not among them: a rename stands in. */
    private static final List<String> FAULTS = List.of(
            "read,pread64:error=EIO",
            "write:error=ENOSPC",
            "fsync:error=EIO",
            "?rename,renameat,renameat2:error=EIO",
            "write:signal=KILL",
            "fsync:signal=KILL");

    @TempDir
    Path folder;

    @Test
    void gzipLosesNothing() throws IOException {
        aCommandThatWritesLosesNothing("gzip -p1 in");
    }

    @ParameterizedTest
    @Tag("long")
    @ValueSource(
            strings = {
                "gunzip packed.gz",
                "gzip --bgzf --index in",
                "gzip --index-only packed.gz",
                "train --mode codebook -o out in",
                "column pack -o out in",
                "trie build -o out in",
                "ncd tree --svg out in packed.gz table.csv",
                "ncd classify --train table.csv --save out"
            })
    void aCommandThatWritesLosesNothing(String command) throws IOException {
        Shell.assumeInstalled("strace", "gzip");
        Shell shell = new Shell(folder);
        assumeTrue(shell.run("strace -o /dev/null true").status() == 0, "tracing is not allowed here");
        shell.check(FILES);
        Map<String, ByteBuffer> before = filesIn("start");
        shell.check("cp -a start good; cd good; \"$PLEAT\" " + command);
        Map<String, ByteBuffer> after = filesIn("good");
        int planted = 0;
        for (String fault : FAULTS) {
            for (int call = 1; ; call++) {
                String only = fault.startsWith("read") ? "-P $PWD/in -P $PWD/packed.gz -P $PWD/table.csv" : "";
                Outcome outcome = shell.run(
                        "rm -rf run; cp -a start run; cd run; strace -f -o ../log %s -e 'trace=%s' -e 'inject=%s:when=%s' \"$JAVA_HOME/bin/java\" -XX:TieredStopAtLevel=1 -XX:-UsePerfData -XX:+UnlockDiagnosticVMOptions -XX:-DumpPrivateMappingsInCore -XX:-DumpSharedMappingsInCore -jar \"$JAR\" %s"
                                .formatted(only, fault.split(":", -1)[0], fault, call, command));
                String log = Files.readString(folder.resolve("log"), ISO_8859_1);
                boolean killed = log.contains("killed by SIGKILL");
                if (!killed && !log.contains("(INJECTED)")) {
                    assertEquals(after, filesIn("run"));
                    break;
                }
                planted++;
                String place = fault + " in call " + call + ": " + outcome;
                assertTrue(killed || (outcome.status() != 0 && outcome.err().matches("pleat: [^\n]*\n")), place);
                Map<String, ByteBuffer> left = filesIn("run");
                left.keySet().removeIf(name -> killed && name.startsWith(".pleat-"));
                left.forEach((name, content) ->
                        assertEquals(before.getOrDefault(name, after.get(name)), content, name + " after " + place));
                // An input may go only once all that takes its place is there.
                assertTrue(
                        left.keySet().containsAll(before.keySet())
                                || left.keySet()
                                        .containsAll(after.keySet().stream()
                                                .filter(name -> !name.endsWith(".gzi"))
                                                .toList()),
                        place);
            }
        }
        assertTrue(planted >= 6, planted + " faults");
    }

    private Map<String, ByteBuffer> filesIn(String name) throws IOException {
        Map<String, ByteBuffer> files = new TreeMap<>();
        try (Stream<Path> paths = Files.list(folder.resolve(name))) {
            for (Path path : paths.toList()) {
                files.put(path.getFileName().toString(), ByteBuffer.wrap(Files.readAllBytes(path)));
            }
        }
        return files;
    }
}
