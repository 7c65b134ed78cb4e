package dev.pleat.cli.ncd;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pleat.cli.testing.InProcess;
import dev.pleat.cli.testing.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** In a row's pattern, ID, LABEL and TEXT stand for its cells. */
class ClassifyColumnsTest {
    private static final List<String> TEXTS =
            List.of("the cat is here", "le chat est ici", "the dog is there", "le chien est la");
    private static final String ANSWERS = "fr\nen\n";

    @TempDir
    Path folder;

    @BeforeEach
    void writeFiles() throws IOException {
        write("ask.txt", "le chat, le chien\nthe cat, the dog\n");
        write("train.csv", table("label,text", "LABEL,TEXT"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            id,label,text         | ID,LABEL,TEXT                      | 'text' and the labels from 'label'
            Text;Class;Label      | TEXT;x;LABEL                       | 'Text' and the labels from 'Label'
            ,a,b                  | ID,TEXT,LABEL                      | 'a' and the labels from 'b'
            v1,v2,,               | LABEL,TEXT,,                       | 'v2' and the labels from 'v1'
            key,a,split,b         | 550e8400-e29b-41d4-ID,LABEL,x,TEXT | 'b' and the labels from 'a'
            review,phrase,tongue  | 1ID,TEXT,LABEL                     | 'phrase' and the labels from 'tongue'
            ``                    | ID,TEXT,LABEL                      | column 2 and the labels from column 3
            ``                    | {"n":ID,"en":"LABEL","s":"TEXT"}   | 's' and the labels from 'en'
            """)
    void columnsAreFoundAndNamed(String header, String row, String taken) throws IOException {
        write("data", table(header, row));
        Outcome outcome = classify("--train data ask.txt");
        assertEquals(ANSWERS, outcome.out(), outcome.err());
        assertTrue(outcome.err().contains("data: taking the texts from " + taken), outcome.err());

        Outcome piped = new InProcess(folder)
                .reading(table(header, row).getBytes(UTF_8))
                .run("ncd", "classify", "--train", "data");
        assertEquals("en\nfr\nen\nfr\n", piped.out(), piped.err());
        assertTrue(piped.err().contains("Accuracy 1.0000 on 4 texts"), piped.err());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a,b,text   | LABEL,xLABEL,TEXT | the labels
            id,text    | ID,TEXT           | the labels
            label,a,b  | LABEL,TEXT,TEXT!  | the texts
            id,label   | ID,LABEL          | the texts
            """)
    void doubtIsRefused(String header, String row, String what) throws IOException {
        write("data.csv", table(header, row));
        Outcome outcome = classify("--train data.csv ask.txt");
        assertEquals(1, outcome.status());
        assertTrue(outcome.err().contains("holds " + what + "; give --label-column and --column"), outcome.err());
    }

    @Test
    void nothingIsLearnedFromEmptyTexts() throws IOException {
        write("data.csv", table("id,label,text", "ID,LABEL,"));
        assertTrue(classify("--train data.csv ask.txt").err().contains("all the texts are empty"));
    }

    @Test
    void flagsForTheTrainingSetLeaveLinesAlone() throws IOException {
        write("data.csv", table("a;b;c", "LABEL;xLABEL;TEXT"));
        assertEquals(
                ANSWERS,
                classify("--train data.csv --separator ; --label-column a --column c ask.txt")
                        .out());
        assertEquals(
                ANSWERS, classify("--train data.csv --label-column 1 ask.txt").out());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ask.csv  | id,text    | ID,TEXT
            ask.csv  | text       | TEXT
            ask.csv  | n,phrase   | ID,TEXT
            ask.csv  | ``         | ID,TEXT
            ask.csv  | label,text | ,TEXT
            ask      | id,text    | ID,TEXT
            ask.json | ``         | {"text":"TEXT"}
            """)
    void aTableWithoutLabelsIsSimplyClassified(String name, String header, String row) throws IOException {
        write(name, table(header, row));
        Outcome outcome = classify("--train train.csv " + name);
        assertEquals("en\nfr\nen\nfr\n", outcome.out(), outcome.err());
        assertFalse(outcome.err().contains("Accuracy"), outcome.err());
    }

    @Test
    void doubtfulLabelsAreNamed() throws IOException {
        write("data.csv", table("label,text", "LABEL,TEXT") + "EN,a bird\n,no label\n");
        assertTrue(classify("--train data.csv ask.txt").err().contains("line 7: the label is empty"));
        String twins = classify("--train data.csv --skip-missing ask.txt").err();
        assertTrue(twins.contains("'en' and 'EN'") && twins.contains("skipped 1 row"), twins);
        String unknown = classify("--train train.csv --skip-missing data.csv").err();
        assertTrue(unknown.contains("no training text has the label 'EN'"), unknown);
    }

    private static String table(String header, String row) {
        StringBuilder table = new StringBuilder(header.isEmpty() ? "" : header + "\n");
        for (int i = 0; i < TEXTS.size(); i++) {
            table.append(row.replace("ID", Integer.toString(i + 1))
                            .replace("LABEL", i % 2 == 0 ? "en" : "fr")
                            .replace("TEXT", TEXTS.get(i)))
                    .append('\n');
        }
        return table.toString();
    }

    private Outcome classify(String arguments) {
        return new InProcess(folder).run(("ncd classify " + arguments).split(" "));
    }

    private void write(String name, String text) throws IOException {
        Files.writeString(folder.resolve(name), text);
    }
}
