package dev.pleat.cli.train;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pleat.cli.testing.InProcess;
import dev.pleat.cli.testing.Outcome;
import dev.pleat.dictionaries.StringTrainer;
import dev.pleat.strings.StringMode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class TrainCommandTest {
    private static final List<String> VALUES = IntStream.range(0, 300)
            .mapToObj(i -> "user" + i * 7919 + "@example.org")
            .toList();

    @TempDir
    Path folder;

    @BeforeEach
    void writeSamples() throws IOException {
        Files.write(folder.resolve("a"), VALUES.subList(0, 100));
        Files.write(folder.resolve("b"), VALUES.subList(100, 300));
    }

    @ParameterizedTest
    @EnumSource
    void savesTheLibrarysModelOfAllFiles(StringMode mode) throws IOException {
        String name = mode.name().toLowerCase(Locale.ROOT);
        Outcome outcome = new InProcess(folder)
                .redirectedFrom("b")
                .run("train", "--mode", name, "--size", "1K", "-o", "model", "a", "-");
        assertEquals(Outcome.SILENT_SUCCESS, outcome);
        List<byte[]> samples = VALUES.stream().map(text -> text.getBytes(UTF_8)).toList();
        assertArrayEquals(
                StringTrainer.train(mode, samples, 1024).toBytes(), Files.readAllBytes(folder.resolve("model")));
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void modelGetsUsualPermissionsAndIsReplacedThroughALink() throws IOException {
        Path model = folder.resolve("model");
        assertEquals(Outcome.SILENT_SUCCESS, train("-o", "model", "a"));
        assertEquals(Files.getPosixFilePermissions(folder.resolve("a")), Files.getPosixFilePermissions(model));
        Files.createSymbolicLink(folder.resolve("link"), model);
        assertEquals(Outcome.SILENT_SUCCESS, train("-o", "link", "b"));
        assertArrayEquals(train("-o", "-", "b").outBytes(), Files.readAllBytes(model));
    }

    @Test
    void neverWritesOverAnInput() throws IOException {
        Outcome refusal = new Outcome(1, "", "pleat: ./a: is one of the inputs; give another name\n");
        assertEquals(refusal, train("-o", "./a", "b", "a"));
        assertEquals(refusal, new InProcess(folder).redirectedFrom("a").run("train", "--mode=codebook", "-o", "./a"));
        assertEquals(VALUES.subList(0, 100), Files.readAllLines(folder.resolve("a")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            -o b a missing       | missing: No such file or directory
            -o b -               | stdin: no values to learn from
            -o b --size 5 a      | --size:
            -o b --size lots a   | number of bytes
            -o b --mode best a   | codebook, successor, context or dictionary
            -o b --json a        | a: line 1: not valid JSON
            -o . a               | .: Is a directory
            -o no/model a        | no/model: No such file or directory
            a                    | give -o
            """)
    void failureIsOneLineAndChangesNothing(String arguments, String cause) throws IOException {
        Outcome outcome = train(arguments.split(" "));
        assertEquals(1, outcome.status());
        assertTrue(outcome.err().contains(cause) && outcome.err().lines().count() == 1, outcome.err());
        assertEquals(VALUES.subList(100, 300), Files.readAllLines(folder.resolve("b")));
        try (Stream<Path> files = Files.list(folder)) {
            assertEquals(2, files.count());
        }
    }

    private Outcome train(String... arguments) {
        return new InProcess(folder)
                .run(Stream.concat(Stream.of("train", "--mode", "successor"), Stream.of(arguments))
                        .toArray(String[]::new));
    }
}
