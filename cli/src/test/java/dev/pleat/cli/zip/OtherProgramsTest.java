package dev.pleat.cli.zip;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pleat.cli.testing.InProcess;
import dev.pleat.cli.testing.Outcome;
import dev.pleat.cli.testing.Shell;
import dev.pleat.corpus.Generator;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Both ways against Info-ZIP and the JDK's jar. */
@EnabledOnOs(OS.LINUX)
class OtherProgramsTest {
    @TempDir
    Path folder;

    private Shell shell;

    @BeforeEach
    void makeTree() throws IOException {
        Shell.assumeInstalled("zip", "unzip");
        shell = new Shell(folder);
        Files.write(Files.createDirectory(folder.resolve("d")).resolve("large"), Generator.LOGS.generate(1_200_000, 1));
        shell.check("""
                cd d; mkdir empty Größe; seq 999 >'Größe/é x'; : >nothing; ln -s large link
                chmod 751 large; chmod 700 empty; find . -exec touch -hd @1600000001 {} +
                """);
    }

    private String pleat(String line) {
        Outcome outcome = new InProcess(folder).run(line.split(" ", -1));
        assertEquals(new Outcome(0, outcome.out(), ""), outcome);
        return outcome.out();
    }

    private void assertSameTree(String copy) {
        String list = "; find . -type l -printf '%p %l\\n' -o -printf '%p %M %Ts\\n' | sort";
        assertEquals(shell.check("cd d" + list), shell.check("diff -r d " + copy + "/d; cd " + copy + "/d" + list));
    }

    @Test
    void infoZipExtractsOurArchive() {
        pleat("zip -ry a d");
        shell.check("LC_ALL=C.UTF-8 unzip -q a -d out");
        assertSameTree("out");
    }

    /** Plain, with ZIP64, with data descriptors, and behind a script that the offsets include or not. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "zip -qry1 a d",
                "zip -qry1 -fz a d",
                "rm d/link; touch -d @1600000001 d; zip -qr1 - d | cat >a.zip",
                "zip -qry1 b d; echo script | cat - b.zip >a.zip; zip -qA a.zip"
            })
    void weExtractAndRecompressInfoZipsArchive(String command) {
        shell.check(command);
        pleat("unzip a -d ours");
        assertSameTree("ours");
        assertTrue(pleat("zip --recompress -6 a.zip").endsWith("% saved\n"));
        shell.check("LC_ALL=C.UTF-8 unzip -q a -d theirs");
        assertSameTree("theirs");
    }

    @Test
    void aZip64ArchiveMayFollowAScriptThatItsOffsetsLeaveOut() {
        shell.check("zip -qry1 -fz b d; echo script | cat - b.zip >a.zip");
        pleat("zip --recompress -6 a.zip");
        pleat("unzip a -d ours");
        assertSameTree("ours");
        shell.check("tail -c +8 a.zip >c.zip; unzip -tq c.zip");
    }

    @Test
    void theListingIsInfoZips() {
        shell.check("zip -q a d d/large d/nothing");
        // Builds of Info-ZIP differ in the order of day, month and year.
        String date = "\\d+-\\d+-\\d+";
        for (String flags : List.of("-l", "-ql", "-qql")) {
            assertEquals(
                    shell.check("unzip " + flags + " a.zip").replaceAll(date, "DATE"),
                    pleat("unzip " + flags + " a.zip").replaceAll(date, "DATE"));
        }
    }

    @Test
    void encryptionIsNamed() {
        shell.check("zip -qP throwaway a d/large");
        assertEquals(
                new Outcome(1, "", "pleat: a.zip: d/large: is encrypted, which is not supported\n"),
                new InProcess(folder).run("unzip", "-tq", "a"));
    }

    @Test
    void jarAndPleatReadEachOthersArchives() {
        ToolProvider jar = ToolProvider.findFirst("jar").orElseThrow();
        shell.check("rm -r d/Größe; mkdir theirs");
        assertEquals(0, jar.run(System.out, System.err, "cf", folder + "/a.jar", "-C", folder.toString(), "d"));
        pleat("unzip a.jar -d ours");
        assertEquals(
                0,
                new InProcess(folder.resolve("ours"))
                        .run("zip", "-r", "../b.jar", "d", "META-INF")
                        .status());
        assertEquals("META-INF/\nMETA-INF/MANIFEST.MF\n", shell.check("""
                cd theirs; "$JAVA_HOME/bin/jar" xf ../b.jar; diff -r d ../d; unzip -Z1 ../b.jar | sed -n 1,2p
                """));
    }
}
