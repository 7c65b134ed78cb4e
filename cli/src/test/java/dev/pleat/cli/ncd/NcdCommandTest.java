package dev.pleat.cli.ncd;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pleat.Deflate;
import dev.pleat.cli.testing.InProcess;
import dev.pleat.cli.testing.Outcome;
import dev.pleat.ncd.Ncd;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NcdCommandTest {
    private static final String ROWS =
            "en,the cat is here\nfr,le chat est ici\nen,the dog is there\nfr,le chien est la\n";

    @TempDir
    Path folder;

    private InProcess pleat;

    @BeforeEach
    void writeFiles() throws IOException {
        Files.createDirectory(folder.resolve("pets"));
        write("pets/=cat.txt", "the cat sat on the mat");
        write("pets/.hidden", "x");
        Files.write(
                folder.resolve("pets/my dog.txt.gz"),
                Deflate.gzip().compress("the cat sat on the mat".getBytes(UTF_8)));
        write("names", "Maria Gonzalez\nJonathon Smith\n");
        write("train.csv", ROWS);
        pleat = new InProcess(folder);
    }

    @Test
    void labelsInTheSecondColumnAreReadFromAPipe() {
        String rows = "text,label\nthe cat is here,en\n,en\nle chat est ici,fr\n";
        Outcome outcome = pleat.reading(rows.getBytes(UTF_8)).run("ncd", "classify", "--train", "-", "names");
        assertEquals("", outcome.err());
        assertTrue(outcome.out().matches("((en|fr)\\b.*\n){2}"), outcome.out());
    }

    @Test
    void distanceIsTheLibrarys() {
        double expected = Ncd.lz().distance("red apple".getBytes(UTF_8), "red apples".getBytes(UTF_8));
        assertEquals(
                Distances.number(expected) + "\n",
                pleat.run("ncd", "distance", "--measure=lz", "--text", "red apple", "red apples")
                        .out());
        assertEquals("0.000000\n", ncd("distance names names").out());
    }

    @Test
    void labelsStayTextInEveryFormat() throws IOException {
        assertEquals(
                "label,'=cat,my dog\n'=cat,0.000000,0.000000\nmy dog,0.000000,0.000000\n",
                ncd("matrix pets --svg map.svg").out());
        assertEquals(
                "2\n=cat       0.000000 0.000000\nmy_dog     0.000000 0.000000\n",
                ncd("matrix --phylip pets").out());
        assertEquals(
                "{\"labels\":[\"=cat\",\"my dog\"],\"distances\":[[0.0,0.0],[0.0,0.0]]}\n",
                ncd("matrix --json pets").out());
        assertEquals(
                "('=cat':0.000000,'my dog':0.000000);\n",
                ncd("tree pets --svg tree.svg").out());
        for (String picture : List.of("map.svg", "tree.svg")) {
            assertTrue(Files.readString(folder.resolve(picture)).contains(">my dog</text>"));
        }
    }

    @Test
    void nearestSearchesTheValuesOfOneFile() {
        assertTrue(ncd("nearest -k1 --text Jonathan names").out().matches("0\\.\\d{6}  Jonathon Smith\n"));
        assertTrue(ncd("nearest -k1 --json --text chien --no-header --column 2 --label-column 1 train.csv")
                .out()
                .contains("{\"index\":3,\"label\":\"fr\""));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "Label,Text\n", "language,sentence\n"})
    void classifyTakesATableWithOrWithoutAHeader(String header) throws IOException {
        write("train.csv", header + ROWS);
        write("test.csv", header + "fr,le chat\nfr,the dog\nen,the cat is here\n");
        Outcome outcome = ncd("classify --train train.csv test.csv");
        assertEquals("fr\nen\nen\n", outcome.out());
        assertTrue(outcome.err().contains("Accuracy 0.6667 on 3 texts"), outcome.err());
        assertTrue(outcome.err().contains("1 of the 3 texts also occur in training"), outcome.err());
        assertTrue(ncd("classify -k 1 --json --train train.csv test.csv")
                .out()
                .endsWith("\"confusion\":[[1,0],[1,1]]}\n"));
    }

    @Test
    void aSavedClassifierLabelsLines() throws IOException {
        write("train.csv", "text,label\nthe cat,en\nle chat,fr\n");
        assertEquals(Outcome.SILENT_SUCCESS, ncd("classify --train train.csv --save saved"));
        pleat.reading("le chien\nthe dog\n".getBytes(UTF_8));
        assertEquals(new Outcome(0, "fr\nen\n", ""), ncd("classify --model saved"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            distance names                              | give two files
            distance names nothing                      | nothing: No such file or directory
            matrix --measure zip names                  | --measure is context, lz or gzip
            nearest -k 0 --text a names                 | -k is a positive number
            tree names --svg names                      | is one of the inputs
            classify names                              | give --train
            classify --model names names                | names: not a classifier
            classify --train train.csv --save train.csv | is one of the inputs
            """)
    void failureIsOneLine(String command, String message) {
        Outcome outcome = ncd(command);
        assertEquals(1, outcome.status());
        assertTrue(outcome.err().contains(message) && outcome.err().lines().count() == 1, outcome.err());
    }

    private Outcome ncd(String command) {
        return pleat.run(("ncd " + command).split(" "));
    }

    private void write(String name, String text) throws IOException {
        Files.writeString(folder.resolve(name), text);
    }
}
