package dev.pleat.cli.zip;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pleat.cli.io.FileNames;
import dev.pleat.cli.testing.InProcess;
import dev.pleat.cli.testing.Outcome;
import dev.pleat.corpus.Generator;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ZipCommandsTest {
    private static final byte[] TEXT = Generator.LOGS.generate(20_000, 1);

    @TempDir
    Path folder;

    @BeforeEach
    void makeTree() throws IOException {
        Files.createDirectories(folder.resolve("d/sub"));
        for (String name : List.of("d/a.txt", "d/b.o", "d/sub/c.txt")) {
            Files.write(folder.resolve(name), TEXT);
        }
    }

    private Outcome run(String line) {
        return new InProcess(folder).run(line.split(" ", -1));
    }

    private String names(String archive) throws IOException {
        try (var zip = new ZipFile(folder.resolve(archive).toFile())) {
            return String.join(" ", zip.stream().map(ZipEntry::getName).toList());
        }
    }

    @ParameterizedTest
    @CsvSource({
        "-q z d, d/",
        "-rq12 z d, d/ d/a.txt d/b.o d/sub/ d/sub/c.txt",
        "-q0 z d/b.o ./d/a.txt d/b.o d/sub/../a.txt, d/b.o d/a.txt a.txt",
        "-q --reproducible z.zip d/b.o d/a.txt, d/a.txt d/b.o",
        "-qr -x *.o -x */sub/* z d, d/ d/a.txt",
        "-qr z d -x *.o */sub/*, d/ d/a.txt",
        "-x *.o */sub/* @ z d -qrp2, d/ d/a.txt",
        "-qrD --exclude=./d/[!a].? z ., d/a.txt d/sub/c.txt",
        "-qrj -p 1 z d, a.txt b.o c.txt"
    })
    void theFlagsPickTheEntries(String arguments, String expected) throws IOException {
        assertEquals(Outcome.SILENT_SUCCESS, run("zip " + arguments));
        assertEquals(expected, names("z.zip"));
    }

    @ParameterizedTest
    @CsvSource({
        "zip z, give an archive and the files",
        "zip -13 z d, no level -13",
        "zip -u z d, Unknown option",
        "zip -p 0 z d, -p takes a number",
        "zip z d -x, -x needs a value",
        "zip z absent, nothing to add",
        "zip d/a.txt d/b.o, already exists",
        "zip --recompress -r z, takes no -x",
        "zip --recompress d/a.txt, not a ZIP archive",
        "unzip z, No such file",
        "unzip d/a.txt, not a ZIP archive",
        "unzip -lt z, cannot be combined",
        "unzip -on z, cannot be combined"
    })
    void aRefusalNamesItsCauseAndChangesNothing(String line, String cause) throws IOException {
        Outcome outcome = run(line);
        assertEquals(1, outcome.status());
        assertTrue(outcome.err().contains(cause), outcome.err());
        assertEquals(List.of("d"), FileNames.list(folder));
        assertArrayEquals(TEXT, Files.readAllBytes(folder.resolve("d/a.txt")));
    }

    @Test
    void aMissingFileIsAWarning() throws IOException {
        assertEquals(
                new Outcome(2, "  adding: d/ (stored 0%)\n", "pleat: absent: No such file or directory\n"),
                run("zip z absent d"));
        assertEquals("d/", names("z.zip"));
    }

    @Test
    void aFileIsOverwrittenOnlyWhenAskedFor() throws IOException {
        run("zip -r z d");
        Path a = Files.writeString(folder.resolve("d/a.txt"), "mine");
        Path b = Files.writeString(folder.resolve("d/b.o"), "mine");
        assertEquals(
                new Outcome(2, "", "pleat: d/a.txt already exists; not overwritten without -o\n"),
                run("unzip -q z d/a*"));
        assertEquals(Outcome.SILENT_SUCCESS, run("unzip -qn z"));
        new InProcess(folder)
                .withTerminals("0")
                .reading("n\ny\nN\n".getBytes(UTF_8))
                .run("unzip", "z");
        assertEquals("mine", Files.readString(a));
        assertArrayEquals(TEXT, Files.readAllBytes(b));
        assertEquals(new Outcome(0, "Archive:  z.zip\n  inflating: d/a.txt\n", ""), run("unzip -o z *.txt -x */sub/*"));
        assertArrayEquals(TEXT, Files.readAllBytes(a));
    }

    @Test
    void aDamagedEntryIsReportedAndTheOthersAreExtracted() throws IOException {
        byte[] archive = run("zip -0 - d/a.txt d/b.o").outBytes();
        archive[1000]++;
        Files.write(folder.resolve("z.zip"), archive);
        for (String line : List.of("unzip -tq z", "unzip -q z -d out")) {
            Outcome outcome = run(line);
            assertEquals(new Outcome(1, "", outcome.err()), outcome);
            assertTrue(outcome.err().matches("pleat: z.zip: d/a.txt: CRC is \\w+, expected \\w+\n"), outcome.err());
        }
        assertEquals(List.of("b.o"), FileNames.list(folder.resolve("out/d")));
        assertArrayEquals(TEXT, run("unzip -p z d/b.o").outBytes());
        assertEquals(new Outcome(1, "", "pleat: z.zip: no entry matches x\n"), run("unzip -q z x"));
        assertTrue(run("unzip -p --max-output 30K z").err().contains("limit of 30720 bytes"));
        assertTrue(run("unzip -l --max-entries 1 z").err().contains("limit of 1"));
    }

    @Test
    void takesTheTimeFromSourceDateEpoch() throws IOException {
        new InProcess(folder)
                .withVariable("SOURCE_DATE_EPOCH", "1700000001")
                .run("zip", "--reproducible", "z", "d/a.txt");
        run("unzip z -d out");
        assertEquals(
                1_700_000_001_000L,
                Files.getLastModifiedTime(folder.resolve("out/d/a.txt")).toMillis());
    }
}
