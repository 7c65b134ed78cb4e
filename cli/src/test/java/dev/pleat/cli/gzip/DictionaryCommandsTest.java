package dev.pleat.cli.gzip;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pleat.Deflate;
import dev.pleat.cli.testing.InProcess;
import dev.pleat.cli.testing.Outcome;
import dev.pleat.corpus.Generator;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Levels 10 to 12, raw DEFLATE, and dictionaries from training to reading. */
class DictionaryCommandsTest {
    private static final byte[] RECORD = Generator.JSON.generate(300, 2);

    @TempDir
    Path folder;

    private InProcess pleat;

    @BeforeEach
    void train() throws IOException {
        Files.write(folder.resolve("samples"), Generator.JSON.generate(20_000, 1));
        Files.write(folder.resolve("a"), RECORD);
        pleat = new InProcess(folder);
        assertEquals(
                Outcome.SILENT_SUCCESS,
                pleat.run("train", "--mode", "dictionary", "--size", "2K", "-o", "dict", "samples"));
    }

    @ParameterizedTest
    @CsvSource({"-10 -c, 10", "-c11, 11", "-12c, 12", "-k12cq, 12", "-12 -c -1, 1", "-c19, 9", "-c -S -12k, 6"})
    void longLevelsWorkAloneAndJoined(String flags, int level) {
        byte[] expected = Deflate.raw().level(level).compress(Generator.JSON.generate(20_000, 1));
        assertArrayEquals(
                expected,
                pleat.run(("gzip --raw " + flags + " samples").split(" ")).outBytes());
    }

    @Test
    void anyZlibReadsWithTheTrainedFile() throws IOException, DataFormatException {
        assertEquals(2048, Files.size(folder.resolve("dict")));
        int without = pleat.run("gzip", "-zc", "a").outBytes().length;
        assertEquals(Outcome.SILENT_SUCCESS, pleat.run("gzip", "-z", "--dictionary", "dict", "a"));
        byte[] packed = Files.readAllBytes(folder.resolve("a.zz"));
        assertTrue(packed.length < without * 3 / 4);

        Inflater inflater = new Inflater();
        byte[] back = new byte[RECORD.length];
        inflater.setInput(packed);
        assertEquals(0, inflater.inflate(back));
        inflater.setDictionary(Files.readAllBytes(folder.resolve("dict")));
        assertEquals(back.length, inflater.inflate(back));
        inflater.end();
        assertArrayEquals(RECORD, back);

        assertTrue(pleat.run("gzip", "-dz", "a.zz").err().contains("needs the preset dictionary with id"));
        assertEquals(Outcome.SILENT_SUCCESS, pleat.run("gzip", "-dz", "--dictionary", "dict", "a.zz"));
        assertArrayEquals(RECORD, Files.readAllBytes(folder.resolve("a")));
    }

    @Test
    void rawInputIsKeptSinceNothingChecksTheResult() throws IOException {
        assertEquals(Outcome.SILENT_SUCCESS, pleat.run("gzip", "--raw", "--dictionary", "dict", "a"));
        assertFalse(Files.exists(folder.resolve("a")));
        assertTrue(pleat.run("gunzip", "--raw", "a.deflate").err().contains("lacks its preset dictionary"));
        assertEquals(Outcome.SILENT_SUCCESS, pleat.run("gunzip", "--raw", "--dictionary", "dict", "a.deflate"));
        assertArrayEquals(RECORD, Files.readAllBytes(folder.resolve("a")));
        assertTrue(Files.exists(folder.resolve("a.deflate")));
    }

    @Test
    void wholeFilesAreSamples() throws IOException {
        Files.writeString(folder.resolve("b"), "two\r\nlines\n", UTF_8);
        assertEquals(
                "two\r\nlines\n",
                pleat.run("train", "--mode", "dictionary", "--files", "-o", "-", "b", "b")
                        .out());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            gzip --dictionary dict a                              | gzip has no place for a dictionary
            gzip -z --dictionary nothing a                        | nothing: No such file or directory
            gzip -z --raw a                                       | cannot be combined
            train --mode dictionary --files -o dict nothing       | nothing: No such file or directory
            train --mode dictionary --files --column 1 -o dict a  | --files takes files as they are
            train --mode dictionary --size 0 -o dict a            | must be positive
            """)
    void whatCannotWorkIsRefused(String command, String message) throws IOException {
        Outcome outcome = pleat.run(command.split(" "));
        assertEquals(1, outcome.status());
        assertTrue(outcome.err().contains(message), outcome.err());
        assertArrayEquals(RECORD, Files.readAllBytes(folder.resolve("a")));
        assertEquals(2048, Files.size(folder.resolve("dict")));
    }
}
